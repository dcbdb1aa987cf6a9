import { once } from 'node:events';
import { access, constants, stat } from 'node:fs/promises';
import { Worker } from 'node:worker_threads';
import type { FileFinder } from '@hullmark/checks';
import { builtFile } from '@hullmark/installation';
import type { Attachments } from './attachments';
import { sha256OfFile } from './file-hash';
import { fileRefused } from './refuse';
import { unreadable, type NamedFile } from './text-file';

/** Below this, hashing takes less time than starting a thread. */
const THREAD_FROM_BYTES = 2 ** 24;

async function sha256InThread(path: string, signal: AbortSignal): Promise<string> {
  const worker = new Worker(builtFile('file-hash.worker.js'), { workerData: path });
  try {
    const [hash] = (await once(worker, 'message', { signal })) as [string];
    return hash;
  } finally {
    void worker.terminate();
  }
}

async function stateOf({ name, path }: NamedFile) {
  try {
    await access(path, constants.R_OK);
    return await stat(path);
  } catch (error) {
    throw unreadable(name, error);
  }
}

/** Finds the files that a check reads for itself, and hashes a large one on another thread meanwhile. */
export const dataFilesAmong =
  (attachments: Attachments): FileFinder =>
  async (name) => {
    const file = attachments.find(name);
    const { path } = file;
    const before = await stateOf(file);
    if (!before.isFile()) throw fileRefused(name, 'file-missing', `${name} is not an ordinary file.`);
    if (before.size === 0) throw fileRefused(name, 'empty', `${name} is empty.`);
    return {
      path,
      beginHash(signal) {
        const hash = before.size < THREAD_FROM_BYTES ? sha256OfFile(path) : sha256InThread(path, signal);
        // Nobody asks for the hash where the check has stopped.
        hash.catch(() => undefined);
        return async () => {
          const sha256 = await hash;
          const { size, mtimeMs, ino } = await stateOf(file);
          if (size !== before.size || mtimeMs !== before.mtimeMs || ino !== before.ino)
            throw fileRefused(name, 'file-changed', `${name} changed while it was being read.`);
          return sha256;
        };
      },
    };
  };

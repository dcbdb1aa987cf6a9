import { createHash, randomUUID } from 'node:crypto';
import { createReadStream } from 'node:fs';
import { mkdir, open, readdir, rename, rm, stat } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { Readable } from 'node:stream';
import { invalid, Refusal } from '@hullmark/refusal';
import type { FileStore, PutOptions, StoredContent } from './file-store';

const ABANDONED_AFTER_MS = 24 * 60 * 60 * 1000;

async function syncFolder(path: string): Promise<void> {
  if (process.platform === 'win32') return;
  const folder = await open(path, 'r');
  await folder.sync().finally(() => folder.close());
}

async function receive(
  chunks: AsyncIterable<Uint8Array>,
  path: string,
  maxBytes: number,
): Promise<StoredContent> {
  const hash = createHash('sha256');
  const file = await open(path, 'wx', 0o400);
  let size = 0;
  try {
    for await (const chunk of chunks) {
      size += chunk.length;
      if (size > maxBytes)
        throw new Refusal('too-large', 'file-too-large', `The file is over the limit of ${maxBytes} bytes.`);
      hash.update(chunk);
      await file.writeFile(chunk);
    }
    await file.sync();
  } finally {
    await file.close();
  }
  if (size === 0) throw invalid('file-empty', 'The file is empty.');
  return { sha256: hash.digest('hex'), size };
}

export class DiskFileStore implements FileStore {
  private readonly incoming: string;

  private constructor(private readonly folder: string) {
    this.incoming = join(folder, 'incoming');
  }

  static async open(folder: string): Promise<DiskFileStore> {
    const store = new DiskFileStore(folder);
    await mkdir(store.incoming, { recursive: true, mode: 0o700 });
    await store.sweep();
    return store;
  }

  async put(
    content: Readable | Uint8Array,
    { maxBytes = Infinity, accept }: PutOptions = {},
  ): Promise<StoredContent> {
    const partial = join(this.incoming, randomUUID());
    // The source is left open on a refusal, so that a request can still be answered.
    const chunks =
      content instanceof Readable ? content.iterator({ destroyOnReturn: false }) : Readable.from([content]);
    try {
      const stored = await receive(chunks, partial, maxBytes);
      await accept?.(partial);
      const path = this.pathOf(stored.sha256);
      if (await mkdir(dirname(path), { recursive: true })) await syncFolder(this.folder);
      await rename(partial, path);
      await syncFolder(dirname(path));
      return stored;
    } finally {
      await rm(partial, { force: true });
    }
  }

  async read(sha256: string): Promise<Readable> {
    return (await open(this.pathOf(sha256))).createReadStream();
  }

  async localPath(sha256: string): Promise<string> {
    const path = this.pathOf(sha256);
    await stat(path);
    return path;
  }

  async inspect(sha256: string): Promise<string | undefined> {
    const hash = createHash('sha256');
    try {
      for await (const chunk of createReadStream(this.pathOf(sha256))) hash.update(chunk as Buffer);
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code === 'ENOENT') return 'is missing';
      throw error;
    }
    return hash.digest('hex') === sha256 ? undefined : 'has been altered';
  }

  private pathOf(sha256: string): string {
    if (!/^[0-9a-f]{64}$/.test(sha256)) throw new Error(`"${sha256}" is not a SHA-256.`);
    return join(this.folder, sha256.slice(0, 2), sha256);
  }

  /** Removes what killed processes left half received. Another process may be at work on the younger ones. */
  private async sweep(): Promise<void> {
    for (const name of await readdir(this.incoming)) {
      const path = join(this.incoming, name);
      const found = await stat(path).catch(() => undefined);
      if (found && Date.now() - found.mtimeMs > ABANDONED_AFTER_MS) await rm(path, { force: true });
    }
  }
}

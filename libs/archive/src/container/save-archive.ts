import { randomUUID } from 'node:crypto';
import { existsSync } from 'node:fs';
import { open, rename, rm, writeFile } from 'node:fs/promises';
import { dirname } from 'node:path';
import type { Readable } from 'node:stream';
import { syncFolder } from '@hullmark/file-store';
import { conflict, invalid, messageOf } from '@hullmark/refusal';

/** Only its owner can read the file, and it has its name only once it is whole and on the disk. */
export async function writeWhole(path: string, content: () => Readable | Uint8Array): Promise<void> {
  const partial = `${path}.${randomUUID().slice(0, 8)}.partial`;
  const file = await open(partial, 'wx', 0o600).catch((error: unknown) => {
    throw invalid('file-unwritable', `Cannot write ${path}: ${messageOf(error)}.`);
  });
  try {
    await writeFile(file, content())
      .then(() => file.sync())
      .finally(() => file.close());
    await rename(partial, path);
  } finally {
    await rm(partial, { force: true });
  }
  await syncFolder(dirname(path));
}

/** Never replaces a file, which may be the only copy of an earlier state. */
export async function saveArchive(path: string, pack: () => Readable): Promise<void> {
  if (existsSync(path)) throw conflict('file-exists', `${path} exists already. Choose another name.`);
  await writeWhole(path, pack);
}

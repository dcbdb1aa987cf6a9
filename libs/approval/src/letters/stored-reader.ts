import { buffer } from 'node:stream/consumers';
import type { FileStore } from '@hullmark/file-store';
import type { ReadStored } from '@hullmark/letters';

/** For the small files that a letter prints. */
export const storedReader =
  (files: FileStore): ReadStored =>
  async (sha256) =>
    buffer(await files.read(sha256));

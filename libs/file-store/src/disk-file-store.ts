import { randomUUID } from 'node:crypto';
import { mkdir, open, rename, rm, stat } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import type { Readable } from 'node:stream';
import { removeAbandoned } from './abandoned';
import { placeOf, receive } from './content';
import { FileStore, type PutOptions, type StoredContent } from './file-store';
import { syncFolder } from './sync-folder';

const ABANDONED_AFTER_MS = 24 * 60 * 60 * 1000;

export class DiskFileStore extends FileStore {
  private readonly incoming: string;

  private constructor(private readonly folder: string) {
    super();
    this.incoming = join(folder, 'incoming');
  }

  static async open(folder: string): Promise<DiskFileStore> {
    const store = new DiskFileStore(folder);
    await mkdir(store.incoming, { recursive: true, mode: 0o700 });
    await removeAbandoned(store.incoming, ABANDONED_AFTER_MS);
    return store;
  }

  async put(content: Readable | Uint8Array, options: PutOptions = {}): Promise<StoredContent> {
    const partial = join(this.incoming, randomUUID());
    try {
      const stored = await receive(content, partial, { ...options, durable: true });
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

  close(): Promise<void> {
    return Promise.resolve();
  }

  private pathOf(sha256: string): string {
    return join(this.folder, placeOf(sha256));
  }
}

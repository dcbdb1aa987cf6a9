import { createHash } from 'node:crypto';
import { setMaxListeners } from 'node:events';
import type { Readable } from 'node:stream';

export interface StoredContent {
  sha256: string;
  size: number;
}

export interface PutOptions {
  maxBytes?: number;
  /** Looks at the whole file before it is kept. If this throws, nothing is stored. */
  accept?: (path: string) => Promise<void>;
}

/** Paths on this machine at which files can be read, for as long as the work that was handed this goes on. */
export interface LocalFiles {
  localPath(sha256: string): Promise<string>;
}

/** Files by the SHA-256 of their content. Nothing in it ever changes. A missing file fails with the code ENOENT. */
export abstract class FileStore {
  /** Resolves once the file is durable. */
  abstract put(content: Readable | Uint8Array, options?: PutOptions): Promise<StoredContent>;
  abstract read(sha256: string): Promise<Readable>;
  /** A path that is good until `done` is aborted, or else until the store is closed. `locally` sees to that. */
  abstract localPath(sha256: string, done?: AbortSignal): Promise<string>;
  abstract close(): Promise<void>;

  /** For work that needs paths. A store that makes local copies removes none of them until the work has ended. */
  async locally<Result>(work: (local: LocalFiles) => Promise<Result>): Promise<Result> {
    const done = new AbortController();
    setMaxListeners(0, done.signal);
    try {
      return await work({ localPath: (sha256) => this.localPath(sha256, done.signal) });
    } finally {
      done.abort();
    }
  }

  /** Says what is wrong with a file, or nothing where it is whole. It fails where the store cannot be reached. */
  async inspect(sha256: string): Promise<string | undefined> {
    const hash = createHash('sha256');
    try {
      for await (const chunk of await this.read(sha256)) hash.update(chunk as Buffer);
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      if (code === 'ENOENT') return 'is missing';
      if (code === 'EIO') return 'cannot be read from the disk';
      throw error;
    }
    return hash.digest('hex') === sha256 ? undefined : 'has been altered';
  }
}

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

/** Files by the SHA-256 of their content. Nothing in it ever changes. */
export abstract class FileStore {
  /** Resolves once the file is durable. */
  abstract put(content: Readable | Uint8Array, options?: PutOptions): Promise<StoredContent>;
  abstract read(sha256: string): Promise<Readable>;
  /** A path on this machine at which the content can be read. */
  abstract localPath(sha256: string): Promise<string>;
  /** Says what is wrong with a file, or nothing where it is whole. */
  abstract inspect(sha256: string): Promise<string | undefined>;
}

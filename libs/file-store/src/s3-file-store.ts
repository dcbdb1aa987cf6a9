import { createReadStream } from 'node:fs';
import { rm } from 'node:fs/promises';
import { Readable } from 'node:stream';
import { messageOf } from '@hullmark/refusal';
import { placeOf, receive } from './content';
import { FileStore, type PutOptions, type StoredContent } from './file-store';
import { LocalCopies } from './local-copies';
import { elementOf, S3Bucket, S3Error } from './s3-bucket';
import type { S3Settings } from './s3-settings';

const PART_BYTES = 16 * 2 ** 20;
/** S3's limit. */
const MOST_PARTS = 10_000;

/** A service stores this at each start. It is always the same object, which nothing names. */
const TRIAL = Buffer.from('Hullmark writes this file to try its key.\n');

const ADVICE: [RegExp, string][] = [
  [/NoSuchBucket/, 'Create the bucket, or check S3_BUCKET.'],
  [/InvalidAccessKeyId/, 'Check S3_ACCESS_KEY_ID.'],
  [/SignatureDoesNotMatch/, 'Check S3_SECRET_ACCESS_KEY.'],
  [
    /AccessDenied/,
    'Check S3_ACCESS_KEY_ID and S3_SECRET_ACCESS_KEY, and that the key may list the bucket and read its objects. A service must also write them.',
  ],
  [/AuthorizationHeaderMalformed|Redirect/, 'Check S3_REGION and S3_ENDPOINT.'],
  [/RequestTimeTooSkewed/, "Check this machine's clock."],
  [/certificate/, 'Its certificate must name this host, and come from the authority in S3_TLS_CA.'],
];

/** Files in a bucket. One passes through `cacheFolder` on its way in, since its hash is its name. */
export class S3FileStore extends FileStore {
  private readonly bucket: S3Bucket;
  private readonly copies: LocalCopies;

  private constructor(
    private readonly settings: S3Settings,
    cacheFolder: string,
  ) {
    super();
    this.bucket = new S3Bucket(settings);
    this.copies = new LocalCopies(cacheFolder, settings.cacheBytes, (sha256) => this.read(sha256));
  }

  /**
   * Lists the bucket. That tries the keys, and without the right to do so S3 would not say that a file is missing.
   * Without `tryWriting`, a key that can only read will do, as it should for a backup.
   */
  static async open(
    settings: S3Settings,
    cacheFolder: string,
    { tryWriting = false } = {},
  ): Promise<S3FileStore> {
    const store = new S3FileStore(settings, cacheFolder);
    try {
      // The first version of the listing, which more servers get right.
      const query = `?max-keys=1&prefix=${encodeURIComponent(settings.prefix)}`;
      const { xml } = await store.bucket.call('GET', query);
      if (!xml.includes('<ListBucketResult')) throw new Error('the answer is not a listing of a bucket');
      if (tryWriting) {
        const problem = await store.inspect((await store.put(TRIAL)).sha256);
        if (problem) throw new Error(`a file that was just written ${problem}`);
      }
      return store;
    } catch (error) {
      await store.close();
      const reason = messageOf(error);
      const advice = ADVICE.find(([sign]) => sign.test(reason))?.[1] ?? '';
      throw new Error(`Cannot open the file store at ${settings.bucketUrl}: ${reason}. ${advice}`.trim(), {
        cause: error,
      });
    }
  }

  async put(content: Readable | Uint8Array, options?: PutOptions): Promise<StoredContent> {
    const path = await this.copies.freePath();
    try {
      const stored = await receive(content, path, options);
      const key = this.keyOf(stored.sha256);
      if (stored.size > PART_BYTES) await this.putInParts(key, path, stored.size);
      else await this.bucket.call('PUT', key, () => createReadStream(path));
      return stored;
    } finally {
      await rm(path, { force: true });
    }
  }

  async read(sha256: string): Promise<Readable> {
    try {
      return await this.bucket.stream(this.keyOf(sha256));
    } catch (error) {
      if (!(error instanceof S3Error && error.reason === 'NoSuchKey')) throw error;
      throw Object.assign(new Error(`The stored file ${sha256} is missing.`), { code: 'ENOENT' });
    }
  }

  localPath(sha256: string, done?: AbortSignal): Promise<string> {
    return this.copies.hold(sha256, done);
  }

  close(): Promise<void> {
    this.bucket.close();
    return this.copies.close();
  }

  private keyOf(sha256: string): string {
    return this.settings.prefix + placeOf(sha256);
  }

  private async putInParts(key: string, path: string, size: number): Promise<void> {
    const id = elementOf((await this.bucket.call('POST', `${key}?uploads`)).xml, 'UploadId');
    if (!id) throw new Error('S3 gave no id for an upload in parts.');
    const upload = `${key}?uploadId=${encodeURIComponent(id)}`;
    const partBytes = Math.max(PART_BYTES, Math.ceil(size / MOST_PARTS));
    try {
      const parts: string[] = [];
      for (let start = 0; start < size; start += partBytes) {
        const number = parts.length + 1;
        const part = () => createReadStream(path, { start, end: start + partBytes - 1 });
        const { etag = '' } = await this.bucket.call('PUT', `${upload}&partNumber=${number}`, part);
        parts.push(`<Part><PartNumber>${number}</PartNumber><ETag>${etag}</ETag></Part>`);
      }
      const list = Buffer.from(`<CompleteMultipartUpload>${parts.join('')}</CompleteMultipartUpload>`);
      const { xml } = await this.bucket.call('POST', upload, () => Readable.from([list]));
      if (!xml.includes('<CompleteMultipartUploadResult'))
        throw new Error('S3 did not say that it joined the parts.');
    } catch (error) {
      await this.bucket.call('DELETE', upload).catch(() => undefined);
      throw error;
    }
  }
}

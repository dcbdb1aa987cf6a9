import { createHash } from 'node:crypto';
import { Readable } from 'node:stream';
import { createGzip } from 'node:zlib';
import type { FileStore } from '@hullmark/file-store';
import { conflict, type Refusal } from '@hullmark/refusal';
import { createTarPacker, type TarPackController } from 'modern-tar';
import { describeFile, type NamedFile } from '../verification/chains';
import { MANIFEST, partPath, README, sumLine, SUMS } from './layout';
import type { Manifest } from './manifest';

/** A tar header needs the size first, so lines are written in parts of about this many characters. */
const PART_LENGTH = 2 ** 21;

type Content = AsyncIterable<Uint8Array> | Iterable<Uint8Array>;

export const storeDamaged = (cause: string, code = 'store-damaged'): Refusal =>
  conflict(code, `The record is not whole, so no archive was made of it. ${cause}`);

async function sizeOf(content: Content): Promise<number> {
  let size = 0;
  for await (const chunk of content) size += chunk.length;
  return size;
}

export class Packer {
  private readonly sums: string[] = [];

  constructor(
    private readonly tar: TarPackController,
    private readonly mode: number,
  ) {}

  async begin(manifest: Manifest, readme: string): Promise<void> {
    await this.addText(MANIFEST, `${JSON.stringify(manifest, null, 2)}\n`);
    await this.addText(README, readme);
  }

  async addText(path: string, text: string): Promise<void> {
    const bytes = Buffer.from(text);
    await this.add(path, bytes.length, [bytes]);
  }

  async addLines(folder: string, lines: AsyncIterable<string>): Promise<void> {
    let [text, parts] = ['', 0];
    for await (const line of lines) {
      text += `${line}\n`;
      if (text.length < PART_LENGTH) continue;
      await this.addText(partPath(folder, ++parts), text);
      text = '';
    }
    if (text) await this.addText(partPath(folder, parts + 1), text);
  }

  /** A file whose size no event gives is read twice. */
  async addFile(path: string, files: FileStore, file: NamedFile): Promise<void> {
    const { sha256, size } = file;
    try {
      const length = size ?? (await sizeOf(await files.read(sha256)));
      const content = await files.read(sha256);
      if ((await this.add(path, length, content).finally(() => content.destroy())) !== sha256)
        throw storeDamaged(`The file ${describeFile(file)} did not match its hash as it was read.`);
    } catch (error) {
      const problem = await files.inspect(sha256);
      throw problem ? storeDamaged(`The file ${describeFile(file)} ${problem}.`, 'file-damaged') : error;
    }
  }

  async end(): Promise<void> {
    await this.addText(SUMS, this.sums.join(''));
    this.tar.finalize();
  }

  private async add(path: string, size: number, content: Content): Promise<string> {
    const hash = createHash('sha256');
    const writer = this.tar.add({ name: path, size, mode: this.mode }).getWriter();
    for await (const chunk of content) {
      hash.update(chunk);
      await writer.write(chunk);
    }
    await writer.close();
    const sha256 = hash.digest('hex');
    this.sums.push(sumLine(sha256, path));
    return sha256;
  }
}

/** A gzipped tar that is filled only as fast as it is read. If `fill` fails, so does the stream, before its end. */
export function packArchive(mode: number, fill: (packer: Packer) => Promise<void>): Readable {
  const { readable, controller } = createTarPacker();
  const packer = new Packer(controller, mode);
  const gzip = createGzip();
  fill(packer)
    .then(() => packer.end())
    .catch((error: unknown) => gzip.destroy(error as Error));
  // A size that does not match stops the tar too. The reader is told the cause that `fill` finds for it.
  const tar = Readable.from(readable, { objectMode: false }).on('error', () => undefined);
  return tar.pipe(gzip).on('close', () => {
    controller.error(new Error('The archive is no longer being read.'));
    tar.destroy();
  });
}

import { createHash } from 'node:crypto';
import { createReadStream } from 'node:fs';
import { stat } from 'node:fs/promises';
import { buffer } from 'node:stream/consumers';
import type { SourceReport, TableOptions, TableSource } from '@hullmark/checks';
import { isUsersToMend } from '../file-errors';
import { dialectOf, type Dialect } from '../dialect';
import { decoderFor } from '../encoding';
import { fileRefused } from '../refuse';
import { readTableFile } from '../table-file';
import type { NamedFile } from '../text-file';
import { isWorkbook } from '../workbook';
import { LINE_FEED, LineCursor, RETURN } from './text-lines';

/** A file of up to one block is read whole, and no line of a longer one may be longer than a block. */
const BLOCK_BYTES = 2 ** 18;
const ROWS_IN_A_BATCH = 5000;

/** The first bytes of an ordinary file. None of any other, whose reading will say what is wrong with it. */
export async function headOf({ path }: NamedFile, bytes: number): Promise<Buffer> {
  try {
    if ((await stat(path)).isFile()) return await buffer(createReadStream(path, { end: bytes - 1 }));
  } catch (error) {
    if (!isUsersToMend(error)) throw error;
  }
  return Buffer.alloc(0);
}

/** A last carriage return may be the first half of a line's end. */
const wholeLinesIn = (bytes: Buffer): number =>
  Math.max(bytes.lastIndexOf(LINE_FEED), bytes.subarray(0, -1).lastIndexOf(RETURN)) + 1;

async function* blocksOf(
  file: NamedFile,
  dialect: Dialect,
  report: Pick<SourceReport, 'file'>,
  blockBytes: number,
) {
  const { name, path } = file;
  const hash = createHash('sha256');
  const cursor = new LineCursor(name, dialect);
  const decoder = dialect.encoding === 'utf-8' ? undefined : await decoderFor(dialect.encoding);
  let rest: Buffer | undefined;
  for await (const chunk of createReadStream(path, { highWaterMark: blockBytes }) as AsyncIterable<Buffer>) {
    hash.update(chunk);
    const read = decoder ? Buffer.from(decoder.write(chunk)) : chunk;
    const bytes = rest ? Buffer.concat([rest, read]) : read.subarray(read.indexOf('\ufeff') === 0 ? 3 : 0);
    const end = wholeLinesIn(bytes);
    rest = bytes.subarray(end);
    yield cursor.load(bytes.subarray(0, end));
    if (rest.length > BLOCK_BYTES) {
      throw fileRefused(
        name,
        'too-large',
        `${name}, line ${cursor.line} is longer than the limit of ${BLOCK_BYTES / 1024} kB.`,
      );
    }
  }
  const last = `${rest?.toString() ?? ''}${decoder?.end() ?? ''}`;
  // DOS programs end a file with Ctrl-Z.
  yield cursor.load(Buffer.from(`${last.endsWith('\x1a') ? last.slice(0, -1) : last}\n`));
  report.file(name, hash.digest('hex'));
}

/** Opens a table: text of any length a block at a time, and a workbook or a short file as any table is read. */
export async function openTable(
  file: NamedFile,
  stated: TableOptions,
  report: Pick<SourceReport, 'file'>,
  blockBytes = BLOCK_BYTES,
): Promise<TableSource> {
  const head = await headOf(file, blockBytes + 1);
  if (head.length > blockBytes && !isWorkbook(head) && stated.sheet === undefined) {
    // A number that is cut short could show the wrong decimal mark.
    const dialect = await dialectOf(file.name, head.subarray(0, wholeLinesIn(head) || undefined), stated);
    return { style: dialect, batches: blocksOf(file, dialect, report, blockBytes) };
  }
  const { lines, sha256, ...layout } = await readTableFile(file, stated);
  report.file(file.name, sha256);
  const batches = Array.from({ length: Math.ceil(lines.length / ROWS_IN_A_BATCH) }, (_, index) =>
    lines.slice(index * ROWS_IN_A_BATCH, (index + 1) * ROWS_IN_A_BATCH),
  );
  return { ...layout, batches };
}

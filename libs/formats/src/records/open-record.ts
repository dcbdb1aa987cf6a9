import { dialectOf } from '../dialect';
import { decoderFor, encodingOf } from '../encoding';
import type { NamedFile } from '../text-file';
import { isWorkbook } from '../workbook';
import { NPY_MAGIC, npyRecord, rawRecord } from './array-record';
import { BinaryFile } from './binary-file';
import { csvRecord } from './csv-record';
import { LVM_MAGIC, lvmDialect, lvmRecord } from './lvm-record';
import type { RecordOptions, SampledRecord } from './record';
import { BLANKS, RecordText } from './record-text';
import { tdmsRecord } from './tdms-record';
import { TDMS_MAGIC } from './tdms-segments';

const HEAD_BYTES = 2 ** 16;

async function textRecord(file: BinaryFile, head: Buffer, options: RecordOptions): Promise<SampledRecord> {
  if (isWorkbook(head))
    throw file.refused('unsupported', 'is a workbook or an archive. Save the record as CSV or .npy.');
  // A number that is cut short could show the wrong decimal mark.
  const whole = file.size > head.length ? head.subarray(0, head.lastIndexOf('\n') + 1 || undefined) : head;
  const beginning = (await decoderFor(await encodingOf(file.name, whole, 'utf-8'))).write(whole);
  if (
    options.format === 'lvm' ||
    (options.format === undefined && beginning.trimStart().startsWith(LVM_MAGIC))
  ) {
    // LabVIEW writes in the computer's code page, on which only names and units depend.
    const stated = options.encoding ?? (beginning.includes('\ufffd') ? 'windows-1252' : undefined);
    const dialect = lvmDialect(beginning, await encodingOf(file.name, whole, stated));
    return lvmRecord(new RecordText(file, dialect, await decoderFor(dialect.encoding)));
  }
  const dialect = await dialectOf(file.name, whole, options);
  const last =
    beginning
      .trimEnd()
      .split(/[\r\n]/)
      .at(-1) ?? '';
  if (!last.includes(dialect.delimiter) && /\d +[-+.\d]/.test(last)) dialect.delimiter = BLANKS;
  return csvRecord(new RecordText(file, dialect, await decoderFor(dialect.encoding)), options.timeColumn);
}

function formatOf(name: string, head: Buffer, { type }: RecordOptions): RecordOptions['format'] {
  const beginning = head.toString('latin1', 0, 6);
  if (beginning === NPY_MAGIC) return 'npy';
  if (beginning.startsWith(TDMS_MAGIC)) return 'tdms';
  if (type !== undefined || /\.(bin|raw)$/i.test(name)) return 'raw';
  return (['npy', 'tdms'] as const).find((format) => name.toLowerCase().endsWith(`.${format}`));
}

function recordIn(file: BinaryFile, options: RecordOptions): SampledRecord | Promise<SampledRecord> {
  if (file.size === 0) throw file.refused('empty', 'is empty.');
  const head = file.bytes(0, HEAD_BYTES);
  switch (options.format ?? formatOf(file.name, head, options)) {
    case 'npy':
      return npyRecord(file);
    case 'tdms':
      return tdmsRecord(file);
    case 'raw':
      return rawRecord(file, options);
    default:
      return textRecord(file, head, options);
  }
}

/** Opens a record of any length for as long as `use` runs. Its format is told from its first bytes, unless stated. */
export async function withRecord<Result>(
  named: NamedFile,
  options: RecordOptions,
  use: (record: SampledRecord) => Result | Promise<Result>,
): Promise<Result> {
  const file = new BinaryFile(named);
  try {
    return await use(await recordIn(file, options));
  } finally {
    file.close();
  }
}

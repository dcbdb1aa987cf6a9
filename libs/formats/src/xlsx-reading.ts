import { Readable } from 'node:stream';
import { promisify } from 'node:util';
import { crc32, inflateRaw } from 'node:zlib';
import type { Cell, CellValue, Workbook } from '@cj-tech-master/excelts';
import { messageOf, Refusal } from '@hullmark/refusal';
import { fileRefused } from './refuse';
import { refuseTooManyCells } from './xlsx-extent';
import { mergedCellsIn, type MergedCells } from './xlsx-merges';

export interface XlsxCell {
  /** A formula gives its stored result, and a date its ISO 8601 text. */
  value?: string | number | boolean;
  /** As the spreadsheet shows it, so that 0.5 formatted as a percentage is "50%". */
  text: string;
  /** Why the cell has no value: an error, or a formula that was never worked out. */
  fault?: string;
}

export interface XlsxRow {
  /** As the spreadsheet numbers it, from 1. */
  number: number;
  /** Column A first. An empty cell is undefined. */
  cells: (XlsxCell | undefined)[];
}

export interface XlsxSheet {
  name: string;
  hidden: boolean;
  /** Only those that hold something. */
  rows: XlsxRow[];
  /** Only the top cell of each holds the value. */
  merged: MergedCells[];
}

export interface XlsxLimits {
  /** Of the workbook's parts once unpacked, which is what takes memory. */
  unpackedBytes: number;
  /** Of each sheet. */
  rows: number;
}

const MEGABYTE = 1024 ** 2;
/** A zip's compression method for a part that is not compressed. */
const STORED = 0;
/** A range in any of these can name every cell of a sheet, and would be expanded cell by cell. */
const IGNORED_NODES = ['mergeCells', 'dataValidations', 'conditionalFormatting', 'cols'];

/** The library would inflate a part whole, whatever size it declares. Here it is held to that size. */
async function unpack(name: string, content: Uint8Array, most: number): Promise<Record<string, Uint8Array>> {
  const { RemoteZipReader } = await import('@cj-tech-master/excelts/archive');
  const archive = await RemoteZipReader.fromReader({
    size: content.length,
    read: (start, end) => Promise.resolve(content.subarray(start, end)),
  });
  const entries = archive.getEntries().filter(({ uncompressedSize }) => uncompressedSize > 0);
  if (entries.reduce((size, { uncompressedSize }) => size + uncompressedSize, 0) > most) {
    const message = `${name} unpacks to more than ${most / MEGABYTE} MB. Remove pictures and other sheets.`;
    throw fileRefused(name, 'file-too-large', message);
  }
  const parts = new Map<string, Uint8Array>();
  for (const entry of entries) {
    const packed = (await archive.getRawCompressedData(entry)) ?? new Uint8Array();
    const part =
      entry.compressionMethod === STORED
        ? packed
        : await promisify(inflateRaw)(packed, { maxOutputLength: entry.uncompressedSize });
    if (part.length !== entry.uncompressedSize || crc32(part) !== entry.crc32)
      throw new Error(`${entry.path} fails its checksum`);
    parts.set(entry.path, part);
  }
  return Object.fromEntries(parts);
}

/**
 * The library knows only date1904="1". LibreOffice writes "true", which would put every date four years early.
 * It would also expand each named range cell by cell, and no name is needed here.
 */
function prepareBook(parts: Record<string, Uint8Array>): void {
  const book = parts['xl/workbook.xml'];
  if (!book) return;
  const text = Buffer.from(book)
    .toString('latin1')
    .replace(/(<\/?(?:\w+:)?)definedName/g, '$1unreadName');
  parts['xl/workbook.xml'] = Buffer.from(text.replace(/\bdate1904=["']true["']/, 'date1904="1"'), 'latin1');
}

/** Without that part, the library gives each text's place in it as the cell's number. */
function requireSharedStrings(parts: Record<string, Uint8Array>, sheets: readonly string[]): void {
  if (!('xl/sharedStrings.xml' in parts) && sheets.some((sheet) => /\st=["']s["']/.test(sheet)))
    throw new Error('the part that holds its texts is missing');
}

function vet(name: string, parts: Record<string, Uint8Array>): void {
  const sheets = Object.entries(parts)
    .filter(([path]) => path.includes('worksheets/'))
    .map(([, part]) => Buffer.from(part.buffer, part.byteOffset, part.length).toString('latin1'));
  refuseTooManyCells(name, sheets);
  requireSharedStrings(parts, sheets);
}

/** The library's XML parser goes on to the end of a piece after a fault, slowly, and would take a part as one piece. */
function createTextStream(part: string): Readable {
  function* pieces() {
    for (const [piece] of part.matchAll(/[^]{1,2048}/gu)) yield piece;
  }
  return Readable.from(pieces());
}

function plainCell(value: CellValue, shown: () => string): XlsxCell | undefined {
  if (value === null || value === undefined || value === '') return undefined;
  if (typeof value === 'string') return { value, text: value };
  if (typeof value === 'number') return { value, text: shown() };
  if (typeof value === 'boolean') return { value, text: String(value).toUpperCase() };
  if (value instanceof Date) {
    // A fraction of a day is rarely a whole second, and the cell's time has no zone.
    const text = new Date(Math.round(value.getTime() / 1000) * 1000)
      .toISOString()
      .replace(/(T00:00:00)?\.000Z$/, '');
    return { value: text, text };
  }
  if ('error' in value) return { text: '', fault: `holds the error ${value.error}` };
  if ('richText' in value && value.richText)
    return plainCell(value.richText.map(({ text }) => text).join(''), shown);
  if ('formula' in value || 'sharedFormula' in value) {
    return value.result === undefined
      ? { text: '', fault: 'holds a formula with no result' }
      : plainCell(value.result, shown);
  }
  return 'text' in value
    ? plainCell(value.text, shown)
    : { text: '', fault: 'holds neither text nor a number' };
}

function sheetsOf(
  workbook: Workbook,
  shown: (cell: Cell) => string,
  merged: Map<number, MergedCells[]>,
): XlsxSheet[] {
  return workbook.worksheets.map((sheet) => {
    const rows: XlsxRow[] = [];
    sheet.eachRow((row, number) => {
      const cells: XlsxRow['cells'] = [];
      row.eachCell((cell, column) => {
        cells[column - 1] = plainCell(cell.value, () => shown(cell));
      });
      if (cells.some(Boolean)) rows.push({ number, cells });
    });
    return { name: sheet.name, hidden: sheet.state !== 'visible', rows, merged: merged.get(sheet.id) ?? [] };
  });
}

/** Where a part or a number is not what the library expects, it trips, and says so in a programmer's words. */
const causeOf = (error: unknown): string =>
  /^(Type|Range)Error|undefined/.test(String(error))
    ? 'a worksheet, style or text that it refers to is missing or malformed'
    : messageOf(error).slice(0, 200);

/** Every sheet of a workbook. The library is slow to load, so it is loaded at the first call. */
export async function readXlsx(name: string, content: Uint8Array, limits: XlsxLimits): Promise<XlsxSheet[]> {
  const unreadable = (why: string): Refusal =>
    fileRefused(
      name,
      'xlsx-unreadable',
      `${name} ${why}. Save it as an Excel workbook (.xlsx) with no password.`,
    );
  if (content[0] !== 0x50 || content[1] !== 0x4b) throw unreadable('is not an xlsx file, or is encrypted');

  const { Workbook, getCellDisplayText } = await import('@cj-tech-master/excelts');
  let sheets: XlsxSheet[];
  try {
    const workbook = new Workbook();
    const parts = await unpack(name, content, limits.unpackedBytes);
    vet(name, parts);
    const merged = mergedCellsIn(parts);
    prepareBook(parts);
    await Object.assign(workbook.xlsx, { createTextStream }).loadFromFiles(parts, {
      ignoreNodes: IGNORED_NODES,
    });
    sheets = sheetsOf(workbook, getCellDisplayText, merged);
  } catch (error) {
    if (error instanceof Refusal) throw error;
    throw unreadable(`is damaged (${causeOf(error)})`);
  }
  if (sheets.length === 0) throw unreadable('holds no worksheet');
  const long = sheets.find(({ rows }) => rows.length > limits.rows);
  if (long) {
    const message = `${name}, sheet ${long.name}: ${long.rows.length} rows; expected at most ${limits.rows}.`;
    throw fileRefused(name, 'too-many-rows', message);
  }
  return sheets;
}

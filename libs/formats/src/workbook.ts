import type { TableOptions } from '@hullmark/checks';
import { showsDecimalMark } from './dialect';
import { fileRefused } from './refuse';
import type { Line, TableLines } from './table-file';
import { sha256Of, type NamedFile } from './text-file';
import { readXlsx, type XlsxCell, type XlsxSheet } from './xlsx-reading';

const LIMITS = { unpackedBytes: 40 * 2 ** 20, rows: 100_000 };
const MOST_COLUMNS = 1000;
const MOST_MERGED_CELLS = 1_000_000;

export interface Workbook {
  sha256: string;
  sheets: XlsxSheet[];
}

export const isWorkbook = (bytes: Uint8Array): boolean =>
  bytes[0] === 0x50 && bytes[1] === 0x4b && bytes[2] === 3;

/** An input that is a workbook is asked for each of its tables in turn. */
const opened = new WeakMap<NamedFile, Workbook>();

export async function readWorkbook(file: NamedFile, bytes: Uint8Array): Promise<Workbook> {
  const sha256 = sha256Of(bytes);
  const known = opened.get(file);
  const workbook =
    known?.sha256 === sha256 ? known : { sha256, sheets: await readXlsx(file.name, bytes, LIMITS) };
  opened.set(file, workbook);
  return workbook;
}

export const worksheetNamed = ({ sheets }: Workbook, name: string): XlsxSheet | undefined =>
  sheets.find((sheet) => sheet.name === name) ??
  sheets.find((sheet) => sheet.name.trim().toLowerCase() === name.trim().toLowerCase());

function cellOf(cell: XlsxCell | undefined, decimal: string): Line['cells'][number] {
  if (cell?.fault !== undefined)
    return { fault: `${cell.fault}. Mend it, let the spreadsheet recalculate, and save` };
  if (typeof cell?.value !== 'number') return String(cell?.value ?? '');
  // A cell that shows 50% holds 0.5, unless its format merely appends the sign.
  const [percent, shown] = [
    Number((cell.value * 100).toPrecision(15)),
    parseFloat(cell.text.replaceAll(',', '')),
  ];
  if (!cell.text.includes('%')) return cell.value;
  const meant =
    Math.abs(shown - cell.value) < Math.abs(shown - percent) && shown !== 0 ? cell.value : percent;
  return `${String(meant).replace('.', decimal)}%`;
}

/** A worksheet's rows. A cell merged down over several rows counts in each of them. */
export function linesOfWorksheet(
  name: string,
  { name: sheet, rows, merged }: XlsxSheet,
  decimal = '.',
): Line[] {
  const mergedCells = merged.reduce((count, { top, bottom }) => count + bottom - top, 0);
  if (mergedCells > MOST_MERGED_CELLS || rows.some(({ cells }) => cells.length > MOST_COLUMNS)) {
    const message = `${name}, sheet ${sheet} has more than the limit of ${MOST_COLUMNS} columns or ${MOST_MERGED_CELLS} merged cells.`;
    throw fileRefused(name, 'too-large', message);
  }
  const lines = new Map(
    rows.map(({ number, cells }) => [number, Array.from(cells, (cell) => cellOf(cell, decimal))]),
  );
  for (const { column, top, bottom } of merged) {
    const value = lines.get(top)?.[column];
    for (let row = top + 1; value !== undefined && row <= bottom; row++) {
      const cells = lines.get(row) ?? [];
      while (cells.length < column) cells.push('');
      cells[column] = value;
    }
  }
  return [...lines]
    .map(([line, cells]) => ({ line, cells }))
    .filter(({ cells }) => cells.some((cell) => typeof cell !== 'string' || cell.trim() !== ''));
}

/** The worksheet that is stated, or else the only one that holds something. */
export function worksheetTable(name: string, workbook: Workbook, stated: TableOptions): TableLines {
  const filled = workbook.sheets.filter(({ rows }) => rows.length > 0);
  const names = filled.map((each) => JSON.stringify(each.name)).join(', ');
  if (filled.length === 0) throw fileRefused(name, 'empty', `${name} is empty.`);
  if (stated.sheet === undefined && filled.length > 1) {
    const message = `${name} has the worksheets ${names}. Say which holds the table, with "sheet" beside "file".`;
    throw fileRefused(name, 'ambiguous', message);
  }
  const sheet = stated.sheet === undefined ? filled[0] : worksheetNamed(workbook, stated.sheet);
  if (!sheet) {
    const message = `${name} has no worksheet ${JSON.stringify(stated.sheet?.slice(0, 100))}; expected one of ${names}.`;
    throw fileRefused(name, 'no-such-sheet', message);
  }
  // Only numbers stored as text have a decimal mark.
  const hasCommas = sheet.rows.some(({ cells }) =>
    cells.some((cell) => typeof cell?.value === 'string' && showsDecimalMark(',', cell.value)),
  );
  return {
    sha256: workbook.sha256,
    sheet: sheet.name,
    style: {
      decimal: stated.decimal ?? (hasCommas ? undefined : '.'),
      decimalStated: stated.decimal !== undefined,
    },
    lines: linesOfWorksheet(name, sheet, stated.decimal),
  };
}

import { appendFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { FullRow, FullTableWriter } from '@hullmark/checks';

/** Tells Excel that the text is UTF-8. */
const BYTE_ORDER_MARK = '\ufeff';

/** A spreadsheet may be set to part cells at a semicolon or a tab, so a formula could begin there too. */
const FORMULA_START = /(^|[;\t\r\n])(?=[ "]*[=+\-@])/g;

function cellText(cell: FullRow[number]): string {
  if (typeof cell !== 'string') return Number.isFinite(cell) ? String(cell) : '';
  if (!/[=+\-@",;\t\r\n]/.test(cell)) return cell;
  const text = cell.replace(FORMULA_START, "$1'");
  return /[",;\t\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

const lineOf = (row: FullRow): string => `${row.map(cellText).join(',')}\r\n`;

/** Writes each full table to NAME.csv in `folder`, with its numbers unrounded. */
export const csvFilesIn =
  (folder: string): FullTableWriter =>
  async (table, columns) => {
    const path = join(folder, `${table}.csv`);
    const headings = columns.map(({ name, unit }) => (unit ? `${name} [${unit}]` : name));
    await writeFile(path, BYTE_ORDER_MARK + lineOf(headings));
    return (rows) => appendFile(path, rows.map(lineOf).join(''));
  };

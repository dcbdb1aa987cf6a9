import type { FullRow } from './building/bulk/bulk-spec';
import type { SheetColumn } from './sheet';

/** Tells Excel that the text is UTF-8. */
const BYTE_ORDER_MARK = '\ufeff';

/**
 * A spreadsheet may be set to part cells at a semicolon or a tab, so a formula could begin there too.
 * Text that has an apostrophe there already gets another, so that reading can always take one off.
 */
const FORMULA_START = /(^|[;\t\r\n])(?='*[ "]*[=+\-@])/g;
const GUARDED_FORMULA = /(^|[;\t\r\n])'(?='*[ "]*[=+\-@])/g;

function cellText(cell: FullRow[number]): string {
  if (typeof cell !== 'string') return Number.isFinite(cell) ? String(cell) : '';
  if (!/[=+\-@",;\t\r\n]/.test(cell)) return cell;
  const text = cell.replace(FORMULA_START, "$1'");
  return /[",;\t\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

/** With its numbers unrounded. */
export const csvLine = (row: FullRow): string => `${row.map(cellText).join(',')}\r\n`;

export const csvHeader = (columns: readonly Pick<SheetColumn, 'name' | 'unit'>[]): string =>
  BYTE_ORDER_MARK + csvLine(columns.map(({ name, unit }) => (unit ? `${name} [${unit}]` : name)));

/** Reads back exactly what `csvLine` wrote, and nothing else: people's files go through libs/formats. */
export function* csvCells(text: string): Generator<string[]> {
  let cells: string[] = [];
  for (const [, quoted, plain = '', end] of text.matchAll(/(?:"((?:[^"]|"")*)"|([^,\r]*))(,|\r\n)/gy)) {
    cells.push((quoted?.replaceAll('""', '"') ?? plain).replace(GUARDED_FORMULA, '$1'));
    if (end === ',') continue;
    yield cells;
    cells = [];
  }
}

import { fileRefused } from './refuse';

const MOST_CELLS = 1_000_000;
const MOST_SPANNED = 5_000_000;

/** From 0, for letters such as AB. */
export const columnNumber = (letters: string): number =>
  Array.from(letters).reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0) - 1;

/**
 * Counts in the worksheets' XML before the library starts. It takes hundreds of bytes for each cell and row, even
 * an empty one, and walks every gap before a row's last cell.
 */
export function refuseTooManyCells(name: string, sheets: readonly string[]): void {
  let [cells, rows, spanned, column] = [0, 0, 0, -1];
  const refusal = (limit: string) =>
    fileRefused(name, 'too-large', `${name} has more than the limit of ${limit}.`);
  for (const sheet of sheets) {
    for (const [tag, kind] of sheet.matchAll(/<(?:\w+:)?(c|row)(?=[\s/>])[^<>]*/g)) {
      if (kind === 'row') {
        column = -1;
        if (++rows > MOST_CELLS) throw refusal(`${MOST_CELLS} rows, counting those that are only formatted`);
        continue;
      }
      if (++cells > MOST_CELLS) throw refusal(`${MOST_CELLS} cells, counting those that are only formatted`);
      const next = Math.max(column + 1, columnNumber(/\sr=["']\$?([A-Z]{1,3})/.exec(tag)?.[1] ?? ''));
      spanned += next - column;
      column = next;
      if (spanned > MOST_SPANNED) throw refusal(`${MOST_SPANNED} cells, counting the gaps in its rows`);
    }
  }
}

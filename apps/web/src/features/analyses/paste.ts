import { type ScalarField, squashed } from '@hullmark/checks';
import { headingOf, type Values } from './input-values';

const unquoted = (cell: string): string => /^"(.*)"$/.exec(cell)?.[1]?.replaceAll('""', '"') ?? cell;

/** A unit must be the column's own, letter for letter: "Force (kN)" is not a column of newtons. */
const columnHeaded = (columns: readonly ScalarField[], heading: string) =>
  columns.find(({ name }) => squashed(name) === squashed(heading)) ??
  columns.find(
    (column) => headingOf(column) === heading || column.label.toLowerCase() === heading.toLowerCase(),
  );

/**
 * The rows after a spreadsheet's cells are pasted at a place. Cells under a line of headings replace the whole
 * table. It throws where a cell would be lost or land in the wrong column.
 */
export function withPaste(
  columns: readonly ScalarField[],
  rows: readonly Values[],
  at: { row: number; column: number },
  text: string,
): Values[] {
  const lines = text
    .replace(/[\r\n]+$/, '')
    .split(/\r\n?|\n/)
    .map((line) => line.split('\t').map((cell) => unquoted(cell).trim()));
  const [first = [], ...below] = lines;
  const ragged = lines.findIndex((cells) => cells.length !== first.length);
  if (ragged >= 0) throw new Error(`line ${ragged + 1} does not have the ${first.length} cells of line 1.`);
  const rowOf = (into: readonly (ScalarField | undefined)[], cells: string[]): Values =>
    Object.fromEntries(cells.map((cell, index) => [into[index]?.name ?? '', cell]));

  const headed = first.map((heading) => columnHeaded(columns, heading));
  if (headed.filter(Boolean).length >= Math.min(2, columns.length)) {
    const odd = first.find((_, index) => !headed[index] || headed.indexOf(headed[index]) < index);
    if (odd === undefined) return below.map((cells) => rowOf(headed, cells));
    throw new Error(
      `the heading "${odd}" is unknown or repeated. The columns are ${columns.map(headingOf).join(', ')}.`,
    );
  }

  const into = columns.slice(at.column);
  if (first.length > into.length)
    throw new Error(`it has ${first.length} columns, and there is room for ${into.length} from here.`);
  const next = [...rows];
  lines.forEach(
    (cells, index) => (next[at.row + index] = { ...next[at.row + index], ...rowOf(into, cells) }),
  );
  return next;
}

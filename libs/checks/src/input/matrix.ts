import { invalid } from '@hullmark/refusal';
import type { ScalarField, TableField } from './field';
import type { RawRow, TableFile } from './file-rows';
import type { Findings } from './findings';
import {
  cellText,
  HEADER_LINES,
  readCell,
  type HeaderColumn,
  type TableCell,
  type TableLine,
} from './header';
import { isTotal, matchName } from './names';
import { conversionOf, unchanged } from './units';
import { isBlank, quoted } from './values';

const isFigure = (cell: TableCell | undefined): boolean =>
  /^[+\-−]?[.,]?\d/.test(cellText(cell).normalize('NFKC'));
const isEdge = (cell: TableCell | undefined): boolean => isTotal(cell) || /^all:?$/i.test(cellText(cell));

/** The line of figures that heads a matrix. There is none where a line above it names columns, as rows have. */
function topLineOf({ columns }: TableField, lines: readonly TableLine[]): TableLine | undefined {
  for (const line of lines.slice(0, HEADER_LINES)) {
    if (line.cells.filter((cell) => matchName(columns, cellText(cell))).length > 1) return undefined;
    if (line.cells.filter(isFigure).length > 1) return line;
  }
  return undefined;
}

function columnNamed(fields: readonly ScalarField[], heading: string): HeaderColumn | undefined {
  const match = matchName(fields, heading);
  if (match?.field.kind !== 'quantity') return undefined;
  const convert = match.unit === undefined ? unchanged : conversionOf(match.unit, match.field.unit);
  return convert && { field: match.field, convert };
}

/**
 * A row for each filled cell of a matrix, or nothing where the file is not laid out as one.
 * The corner must say what runs down the side and along the top: a guess could swap them or mistake the period.
 */
export function rowsOfMatrix(
  field: TableField,
  file: TableFile,
  source: string,
  hasUnit: boolean,
  findings: Findings,
): RawRow[] | undefined {
  const { matrix, columns } = field;
  const top = matrix && topLineOf(field, file.lines);
  if (!matrix || !top) return undefined;
  const placeOf = (line: number) => `${source}, ${file.sheet === undefined ? 'line' : 'row'} ${line}`;
  const refusal = (line: number, problem: string) => invalid('input-refused', `${placeOf(line)}: ${problem}`);
  const among = (names: readonly string[]) => columns.filter(({ name }) => names.includes(name));

  const corner = top.cells.findIndex((_, index) => isFigure(top.cells[index + 1]));
  const [sideName = '', topName = '', ...more] = cellText(top.cells[corner]).split(/[\\/]/);
  const side = columnNamed(among([matrix.side]), sideName);
  const along = columnNamed(among(matrix.top), topName);
  const [filled] = among([matrix.cells]);
  if (!side || !along || !filled || more.length > 0) {
    const corners = matrix.top.map((name) => `${matrix.side}/${name}`).join(' or ');
    throw refusal(
      top.line,
      `this reads as the top of a matrix, whose corner is ${quoted(cellText(top.cells[corner]))}; expected ${corners} there, with ${matrix.side} down the side, or else a line that names the columns.`,
    );
  }
  if (hasUnit) throw refusal(top.line, 'a matrix takes no "unit": write units in its corner or its cells.');

  for (const { line } of file.lines.filter(({ line }) => line < top.line))
    findings.fileNotes.add(`${placeOf(line)} stands above the matrix and was not read.`);
  if ([...top.cells, ...file.lines.map(({ cells }) => cells[corner])].some(isEdge))
    findings.fileNotes.add(`${source}: the totals at the edge of the matrix were not read.`);
  const body = file.lines.filter(({ line, cells }) => line > top.line && !isEdge(cells[corner]));
  const rows = body.flatMap(({ line, cells }) => {
    if (file.sheet === undefined && cells.length !== top.cells.length)
      throw refusal(line, `there are ${cells.length} cells; expected ${top.cells.length}, as along the top.`);
    return cells.flatMap((cell, index) => {
      if (index <= corner || isBlank(cell) || isEdge(top.cells[index])) return [];
      const read = {
        [side.field.name]: readCell(side, cells[corner], file.style) ?? 'nothing',
        [along.field.name]: readCell(along, top.cells[index], file.style) ?? 'nothing',
        [filled.name]: readCell({ field: filled, convert: unchanged }, cell, file.style),
      };
      return [{ words: `${placeOf(line)}, column ${index + 1}`, cells: read }];
    });
  });
  const empty = body.length * top.cells.slice(corner + 1).filter(isFigure).length - rows.length;
  if (empty > 0)
    findings.fileNotes.add(`${source}: ${empty} of the matrix's cells are empty, and count as nothing.`);
  if (rows.length === 0) throw refusal(top.line, 'the matrix below this line is empty.');
  return rows;
}

import {
  cellText,
  Choice,
  conversionOf,
  didYouMean,
  isBlank,
  readCell,
  squashed,
  Text,
  unchanged,
  Unreadable,
  type HeaderColumn,
  type InputFile,
  type TableCell,
  type TableFile,
  type TableLine,
} from '@hullmark/checks';
import { fileRefused, readTableFile } from '@hullmark/formats';

export class PeakColumns {
  @Text({
    label: 'Columns',
    list: true,
    optional: true,
    description:
      'Their headings or their numbers from 1, or "all". Several are pooled. Needed where the file has more than one.',
  })
  columns?: string;

  @Text({ label: 'Worksheet', optional: true })
  sheet?: string;

  @Text({ label: 'Encoding', optional: true })
  encoding?: string;

  @Choice({ label: 'Decimal mark', options: ['.', ','], optional: true })
  decimal?: '.' | ',';
}

const PRESSURE: HeaderColumn = {
  field: { kind: 'quantity', name: 'pressure', label: 'Pressure', unit: '' },
  convert: unchanged,
};

/** By its start alone, so that a mistyped first row is refused and never taken for a heading. "1st peak" is none. */
const isFigure = (cell: TableCell): boolean =>
  typeof cell !== 'string' || /^[+\-−]?[.,]?\d(?!\d*(st|nd|rd|th)\b)/i.test(cell.trim());

const widthOf = (line?: TableLine): number => (line?.cells.findLastIndex((cell) => !isBlank(cell)) ?? -1) + 1;

const isRow = ({ cells }: TableLine): boolean =>
  2 * cells.filter(isFigure).length >= cells.filter((cell) => !isBlank(cell)).length;

const wordsOf = (cell: TableCell): string[] =>
  cellText(cell)
    .split(/[\s,;:_[\]()]+/)
    .filter(Boolean);

const isPressureUnit = (word: string): boolean => conversionOf(word, 'Pa') !== undefined;

const isUnitsLine = ({ cells }: TableLine): boolean => {
  const words = cells.flatMap(wordsOf);
  return (
    words.some(isPressureUnit) &&
    words.every((word) => isPressureUnit(word) || conversionOf(word, 's') !== undefined)
  );
};

function chosenColumns({ name, options }: InputFile<PeakColumns>, headings: string[]): number[] {
  const all = headings.map((_, at) => at);
  const offer = `Its columns are ${headings.map((heading) => `"${heading}"`).join(', ')}.`;
  if (options.columns === undefined && all.length > 1)
    throw fileRefused(
      name,
      'ambiguous',
      `${name} has ${all.length} columns: name those with the peaks as "columns", or pool them with "all". ${offer}`,
    );
  if (options.columns === undefined || squashed(options.columns) === 'all') return all;
  const chosen = options.columns.split(',').map((column) => {
    const named = all.filter((at) => squashed(headings[at] ?? '') === squashed(column));
    const [at, other] = named.length > 0 ? named : all.filter((each) => each + 1 === Number(column));
    if (at !== undefined && other === undefined) return at;
    const cause = at === undefined ? 'no column' : 'more than one column';
    throw fileRefused(
      name,
      'missing',
      `${name} has ${cause} "${column.trim()}". ${offer} ${didYouMean(column, headings)}`.trim(),
    );
  });
  return [...new Set(chosen)].sort((a, b) => a - b);
}

function pressuresIn(
  name: string,
  file: TableFile,
  rows: TableLine[],
  columns: number[],
  width: number,
): number[] {
  const faults: string[] = [];
  const pressures = rows.flatMap(({ line, cells }) => {
    const isShort = file.sheet === undefined && cells.length < width;
    if (isShort || cells.slice(width).some((cell) => !isBlank(cell)))
      faults.push(`${name}, line ${line} has ${cells.length} cells; expected ${width}.`);
    return columns.flatMap((at) => {
      const value = readCell(PRESSURE, cells[at], file.style);
      if (typeof value === 'number') return value;
      const cause = value instanceof Unreadable ? `, ${value.cause}` : '; expected a number';
      if (value !== undefined)
        faults.push(`${name}, line ${line}, column ${at + 1} is "${cellText(cells[at])}"${cause}.`);
      return [];
    });
  });
  if (faults.length > 0) throw fileRefused(name, 'wrong-value', ...faults);
  return pressures;
}

/** The peaks of the chosen columns, any units of pressure that the lines above them name, and what was read. */
export async function readPeakColumns(
  source: InputFile<PeakColumns>,
): Promise<{ pressures: number[]; units: string[]; account: string }> {
  const { name } = source;
  const file = await readTableFile(source, source.options);
  const first = file.lines.findIndex(isRow);
  if (first < 0) throw fileRefused(name, 'missing', `${name} has no row of numbers.`);
  const [above, rows] = [file.lines.slice(0, first), file.lines.slice(first)];
  const header = above.findLast((line) => !isUnitsLine(line));
  // A header's width holds, so that a decimal comma cannot pass for two columns.
  const width = widthOf(header ?? rows[0]);
  const headings = Array.from(
    { length: width },
    (_, at) => cellText(header?.cells[at]) || `column ${at + 1}`,
  );
  const columns = chosenColumns(source, headings);
  const pressures = pressuresIn(name, file, rows, columns, width);
  const units = above.flatMap((line) =>
    line.cells.flatMap((cell, at) =>
      widthOf(line) === 1 || columns.includes(at) ? wordsOf(cell).filter(isPressureUnit) : [],
    ),
  );
  const read = columns.map((at) => `"${headings[at] ?? ''}"`).join(', ');
  return {
    pressures,
    units,
    account: `${name}: ${pressures.length} peaks were read from ${read}, from line ${rows[0]?.line ?? 1} on.`,
  };
}

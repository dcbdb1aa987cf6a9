import { invalid, type Fault } from '@hullmark/refusal';
import { isRequired, type ScalarField } from './field';
import { lookalikeOf, matchName } from './names';
import { readNumber, Unreadable, type NumberStyle } from './numbers';
import { conversionOf, isKnownUnit, unchanged, type Conversion } from './units';
import { isBlank, isRecord, quoted, readValue } from './values';

/** Text, a workbook's number, or why a workbook's cell has no value. */
export type TableCell = string | number | { fault: string };

export interface TableLine {
  line: number;
  cells: readonly TableCell[];
}

export interface HeaderColumn {
  field: ScalarField;
  /** Among a line's cells. Undefined for an optional column that the file lacks. */
  index?: number;
  /** From the file's unit to the declared one. It is `unchanged` itself where they are the same. */
  convert: Conversion;
  /** What every row holds, where the header itself says so. */
  constant?: string;
}

export interface Header {
  /** Every declared column, in the declared order. */
  columns: HeaderColumn[];
  headings: string[];
  /** How many of the lines come before the first row: any title, the header and any row of units. */
  length: number;
  /** For the sheet: the lines and columns that were not used, and the units that were converted. */
  notes: string[];
}

/** The header is looked for among this many lines that hold something. */
export const HEADER_LINES = 50;

export const cellText = (cell: TableCell | undefined): string =>
  typeof cell === 'object' ? '' : String(cell ?? '').trim();

const wordsOf = ({ cells }: TableLine): string => quoted(cells.map(cellText).filter(Boolean).join(', '));

const bare = (cell: TableCell | undefined): string => cellText(cell).replace(/^[[(]\s*(.*?)\s*[\])]$/, '$1');

const isNumber = (cell: TableCell | undefined): boolean =>
  typeof cell === 'number' || /^[+\-−]?[.,]?\d(?!\/)/.test(cellText(cell));

const NO_UNIT = /^[-–—]+$/;

/** Units and nothing else, so that a row of data can never be taken for it. */
function isUnitsRow({ cells }: TableLine, columns: readonly HeaderColumn[]): boolean {
  let units = 0;
  for (const { field, index = -1 } of columns) {
    const text = bare(cells[index]);
    if (typeof cells[index] === 'object' || isNumber(cells[index])) return false;
    if (text === '') continue;
    if (NO_UNIT.test(text)) units++;
    else if (field.kind !== 'quantity') {
      if (!/^units?:?$/i.test(text)) return false;
    } else if (isKnownUnit(text) || text === field.unit) units++;
  }
  return units > 0;
}

/** The unit that the input states for each column: one for all columns of its kind, or one by name for each. */
function statedUnits(fields: readonly ScalarField[], stated: unknown, fault: (message: string) => void) {
  const quantities = fields.filter((field) => field.kind === 'quantity');
  const units = new Map<ScalarField, string>();
  if (typeof stated === 'string') {
    const fitting = quantities.filter(({ unit }) => conversionOf(stated, unit));
    const kinds = new Set(fitting.map(({ unit }) => unit)).size;
    if (kinds === 1) fitting.forEach((field) => units.set(field, stated));
    else {
      const cause =
        kinds === 0
          ? 'fits no column'
          : `may be meant for any of ${fitting.map(({ name }) => name).join(', ')}`;
      fault(`the unit ${quoted(stated)} ${cause}. State it as "unit": { COLUMN: UNIT }.`);
    }
  } else if (isRecord(stated)) {
    for (const [key, unit] of Object.entries(stated)) {
      const field = matchName(quantities, key)?.field;
      if (field && typeof unit === 'string') units.set(field, unit);
      else fault(`"unit" has ${quoted(key)}: ${quoted(unit)}; expected a column of numbers and its unit.`);
    }
  } else if (!isBlank(stated)) fault(`"unit" is ${quoted(stated)}; expected a unit, or one for each column.`);
  return units;
}

/**
 * Finds the header among a file's first lines (without the empty ones), and each column's place and unit.
 * `unit` is what the table's reference states. Throws a `Refusal` with every fault.
 */
export function findHeader(
  name: string,
  fields: readonly ScalarField[],
  lines: readonly TableLine[],
  unit?: unknown,
): Header {
  const faults: Fault[] = [];
  const refusal = () => invalid('input-refused', `${name} cannot be read.`, faults);
  const candidates = lines.slice(0, HEADER_LINES).map((line, position) => {
    const matches = line.cells.map((cell) =>
      isNumber(cell) ? undefined : matchName(fields, cellText(cell)),
    );
    return { line, position, matches, score: new Set(matches.flatMap((match) => match?.field ?? [])).size };
  });
  const [best] = candidates.toSorted((a, b) => b.score - a.score);
  if (!best?.score) {
    const start = lines[0] ? `begins with ${wordsOf(lines[0])}` : 'is empty';
    const message = `${name} ${start}; expected a line that names the columns: ${fields.map((field) => field.name).join(', ')}.`;
    faults.push({ path: name, code: 'missing', message });
    throw refusal();
  }
  const { line, position, matches } = best;
  const fault = (code: string, problem: string) =>
    faults.push({ path: name, code, message: `${name}, line ${line.line}: ${problem}` });
  const headings = Array.from(line.cells, cellText);
  const notes: string[] = [];

  const columns = fields.map((field): HeaderColumn => {
    const all = headings.flatMap((_, index) => (matches[index]?.field === field ? [index] : []));
    const own = all.filter((index) => matches[index]?.byName);
    const found = field.kind !== 'quantity' && own.length > 0 ? own : all;
    if (found.length > 1) {
      const which = found.slice(0, 5).map((index) => `${quoted(headings[index])} in column ${index + 1}`);
      fault(
        'duplicate',
        `the column ${field.name} is there ${found.length} times (${which.join(', ')}). Keep one.`,
      );
    }
    if (found.length === 0 && isRequired(field))
      fault('missing', `there is no column ${field.name} (${field.label}) among ${wordsOf(line)}.`);
    return { field, index: found[0], convert: unchanged };
  });

  const absent = columns.filter(({ index }) => index === undefined).map(({ field }) => field);
  const unused = headings.filter(
    (heading, at) => heading !== '' && !columns.some(({ index }) => index === at),
  );
  for (const heading of unused.filter((each) => !matchName(fields, each))) {
    const meant = lookalikeOf(heading, absent);
    if (meant)
      fault(
        'unknown-field',
        `the column ${quoted(heading)} is not known. Did you mean "${meant.name}"? Rename or remove it.`,
      );
  }
  if (unused.length > 0)
    notes.push(`${name}: columns that this check does not use: ${unused.map(quoted).join(', ')}.`);

  const [above, below] = [lines[position - 1], lines[position + 1]];
  const unitsRow = [below, above].find((row) => row && isUnitsRow(row, columns));
  const stated = statedUnits(fields, unit, (problem) =>
    faults.push({ path: name, code: 'wrong-unit', message: `${name}: ${problem}` }),
  );
  for (const column of columns) {
    const { field, index } = column;
    if (field.kind !== 'quantity' || index === undefined) continue;
    const inRow = bare(unitsRow?.cells[index]).replace(NO_UNIT, '');
    const [given, ...others] = [matches[index]?.unit, inRow, stated.get(field)].filter(
      (each): each is string => Boolean(each),
    );
    if (given === undefined) continue;
    let convert = conversionOf(given, field.unit);
    const named = columns.find((each) => each.field.name === field.unitColumn && each.index === undefined);
    if (named && !convert && isKnownUnit(given)) [named.constant, convert] = [given, unchanged];
    const other = others.find((each) => conversionOf(each, given) !== unchanged);
    const where = `column ${index + 1} (${field.name}) is in ${quoted(given)}`;
    if (!convert)
      fault('wrong-unit', `${where}, which cannot be converted to ${field.unit || 'a plain number'}.`);
    else if (other) fault('ambiguous', `${where} and also in ${quoted(other)}. State one unit.`);
    else column.convert = convert;
    if (column.convert !== unchanged)
      notes.push(`${name}: ${field.name} was converted from ${given} to ${field.unit || 'a ratio'}.`);
  }

  const numeric = columns.filter(
    ({ field, index }) => field.kind === 'quantity' && index !== undefined && isRequired(field),
  );
  for (const title of lines.slice(0, position).filter((row) => row !== unitsRow)) {
    if (
      numeric.length > 0 &&
      numeric.every(({ index = -1 }) => isNumber(title.cells[index])) &&
      title.cells.length >= headings.length
    )
      fault(
        'ambiguous',
        `this is the header, but line ${title.line} above it looks like a row. Move that below, or remove it.`,
      );
    notes.push(`${name}, line ${title.line} stands above the header and was not read: ${wordsOf(title)}.`);
  }
  if (faults.length > 0) throw refusal();
  return { columns, headings, length: position + (unitsRow && unitsRow === below ? 2 : 1), notes };
}

/**
 * A cell in its column's type and declared unit, or undefined where it is blank. It is not yet held against
 * the declaration (`accepts`), and text that is no number comes back as it is.
 */
export function readCell(
  { field, convert, constant }: HeaderColumn,
  cell: TableCell | undefined,
  style: NumberStyle,
): unknown {
  if (typeof cell === 'object') return new Unreadable('', 'wrong-value', cell.fault);
  if (isBlank(cell)) return constant;
  return field.kind === 'quantity'
    ? (readNumber(cell, field.unit, style, convert) ?? cell)
    : readValue(field, cell, style);
}

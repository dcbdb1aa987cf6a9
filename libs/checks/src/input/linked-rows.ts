import { invalid, type Refusal } from '@hullmark/refusal';
import type { Sheet, SheetColumn, SheetRow } from '../sheet';
import { writtenRowsOf } from '../written-tables';
import type { TableField } from './field';
import { unitOf } from './findings';
import { didYouMean, isBlank, quoted, type ValueField } from './values';

type Values = Record<string, unknown>;

/** What a link to a table may state besides `from` and `table`. */
export interface RowChoice {
  /** The other sheet's name for a column of ours. */
  columns: Values;
  /** By the other sheet's column: the value, or the values, of the rows to keep. */
  where: Values;
  /** By our column: a value for every row. */
  with: Values;
}

export const badLink = (message: string): Refusal => invalid('bad-link', message);

export function named<T>(all: Record<string, T>, name: string, what: string): T {
  const found = Object.hasOwn(all, name) ? all[name] : undefined;
  if (!found)
    throw badLink(`that sheet has no ${what} ${quoted(name)}. ${didYouMean(name, Object.keys(all))}`);
  return found;
}

export function refuseOtherUnit(name: string, unit: string, field: ValueField): void {
  if (unit !== unitOf(field))
    throw badLink(`${name} is in ${unit || 'no unit'}; expected ${unitOf(field) || 'no unit'}.`);
}

async function wholeTable(sheet: Sheet, name: string): Promise<{ columns: SheetColumn[]; rows: SheetRow[] }> {
  const table = named({ ...sheet.tables, ...sheet.writtenTables }, name, 'table');
  if ('sha256' in table) return { columns: table.columns, rows: await writtenRowsOf(sheet, name) };
  const { rows, totalRows = rows.length } = table;
  if (totalRows > rows.length)
    throw badLink(`that sheet keeps only ${rows.length} of the ${totalRows} rows of ${name}.`);
  return table;
}

/** A calculated figure may differ in its last digits from the one that a person writes for it. */
function isSame(cell: SheetRow[string] | undefined, wanted: unknown): boolean {
  if (isBlank(wanted) || (typeof wanted !== 'string' && typeof wanted !== 'number')) return false;
  if (typeof cell !== 'number') return cell === String(wanted).trim();
  return Math.abs(cell - Number(wanted)) <= 1e-9 * Math.abs(cell);
}

function rowsWhere(all: SheetRow[], offered: Record<string, SheetColumn>, where: Values): SheetRow[] {
  const conditions = Object.entries(where).map(([column, value]) => ({
    column: named(offered, column, 'column').name,
    values: Array.isArray(value) && value.length > 0 ? (value as unknown[]) : [value],
  }));
  const kept = all.filter((row) =>
    conditions.every(({ column, values }) => values.some((value) => isSame(row[column], value))),
  );
  for (const rows of [all, kept]) {
    for (const { column, values } of conditions) {
      const absent = values.findIndex((value) => !rows.some((row) => isSame(row[column], value)));
      if (absent < 0) continue;
      const held = [...new Set(all.flatMap((row) => row[column] ?? []))];
      const advice =
        rows === all
          ? `. That column holds ${held.slice(0, 12).map(quoted).join(', ') || 'nothing'}${held.length > 12 ? ' and more' : ''}`
          : ' and that meets its other conditions';
      throw badLink(`"where" keeps no row whose ${column} is ${quoted(values[absent])}${advice}.`);
    }
  }
  return kept;
}

/** Columns go by name, unless they are renamed. Those that the input has no use for are left. */
export async function linkedRows(field: TableField, sheet: Sheet, name: string, choice: RowChoice) {
  const { columns: renamed, where, with: constants } = choice;
  const table = await wholeTable(sheet, name);
  const offered = Object.fromEntries(table.columns.map((column) => [column.name, column]));
  const wanted = field.columns.map((column) => column.name);
  const stray = Object.keys({ ...renamed, ...constants }).find((column) => !wanted.includes(column));
  if (stray !== undefined)
    throw badLink(`this table has no column ${quoted(stray)}. ${didYouMean(stray, wanted)}`);
  const rows = rowsWhere(table.rows, offered, where);
  const pairs = field.columns
    .filter((column) => column.name in renamed || column.name in offered)
    .flatMap((column) => {
      const theirs = column.name in renamed ? String(renamed[column.name]) : column.name;
      const source = named(offered, theirs, 'column');
      if (column.name in constants) {
        // A row may be given a new name, but a result may not be passed off as the other sheet's.
        const isName = column.kind === 'id' || column.name === 'id';
        if (isName || rows.every((row) => row[theirs] === undefined)) return [];
        throw badLink(`"with" gives ${column.name}, which that table has already.`);
      }
      refuseOtherUnit(source.name, source.unit, column);
      return [[column.name, source.name] as const];
    });
  return rows.map((row) => ({
    ...Object.fromEntries(pairs.map(([ours, theirs]) => [ours, row[theirs]])),
    ...constants,
  }));
}

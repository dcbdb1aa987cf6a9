import type { SheetRow } from '../sheet';
import { declarationOf, type InputClass } from './declaration';
import { expectationOf, type Scalar, type TableField } from './field';
import { rowsOfFile, type RawRow, type TableReader } from './file-rows';
import { headingOf, shown, type Findings, type PlaceOf } from './findings';
import { keyReaderFor } from './keys';
import { isTotal } from './names';
import { readTableReference } from './table-reference';
import { accepts, isRecord, quoted } from './values';

const MOST_ROWS_SHOWN = 2000;

/** Validates each cell against its column's declaration, without a pass of class-validator for every row. */
export function validatedRows(
  type: InputClass,
  field: TableField,
  path: string,
  raw: RawRow[],
  findings: Findings,
  firstIndex = 0,
) {
  const { rules } = declarationOf(type);
  const known = field.columns.map(({ name }) => name);
  const idName = field.columns.find(({ kind }) => kind === 'id')?.name;
  const naming = idName ?? field.columns.find(({ kind }) => kind === 'text')?.name;
  const readKeys = keyReaderFor(field.columns, findings);
  const firstUse = new Map<string, string>();
  const rows = raw.map(({ words, cells, label }, offset) => {
    const index = firstIndex + offset;
    const row = Object.create(type.prototype as object) as Record<string, unknown>;
    if (!isRecord(cells)) {
      findings.misfit({ path: `${path}[${index}]`, words }, cells, `a row with ${known.join(', ')}`);
      return row;
    }
    const idOf = () => (idName !== undefined && typeof row[idName] === 'string' ? row[idName] : undefined);
    const placeOf: PlaceOf = (name) => {
      const id = name === idName ? undefined : idOf()?.slice(0, 100);
      return { path: `${path}[${index}].${name}`, words: `${words}${id ? ` (${id})` : ''}: ${name}` };
    };
    const before = findings.faultCount;
    const given = readKeys(cells, placeOf);
    // Sums can pass for one more mass or member. Among FE results, "Total" is a fair name for a load case.
    const total = field.streamed ? undefined : [label, given[naming ?? '']].find(isTotal);
    if (total !== undefined) {
      const message = `${words} is called ${quoted(total)}, and so reads as a row of totals. Remove it, or rename it.`;
      findings.fault(`${path}[${index}]`, 'wrong-value', message);
      return row;
    }
    for (const column of field.columns) {
      const value = findings.take(column, given[column.name], placeOf);
      if (!accepts(column, value)) findings.misfit(placeOf(column.name), value, expectationOf(column));
      else if (value !== undefined) row[column.name] = value;
    }
    if (findings.faultCount === before) findings.applyRules(rules, row, placeOf);
    const id = idOf();
    if (idName !== undefined && id !== undefined) {
      const other = firstUse.get(id);
      if (other === undefined) firstUse.set(id, words);
      else findings.misfit(placeOf(idName), id, `a name of its own, but ${other} has the same`);
    }
    return row;
  });
  if (field.judged) findings.rowsToJudge.push({ table: field.name, ids: [...firstUse.keys()] });
  return rows;
}

const shownRow = (row: object): SheetRow =>
  Object.fromEntries(Object.entries(row).map(([name, value]) => [name, shown(value as Scalar)]));

export async function readTableField(
  type: InputClass,
  field: TableField,
  path: string,
  given: unknown,
  findings: Findings,
  readTable: TableReader,
): Promise<object[]> {
  let raw: RawRow[] = [];
  const reference = readTableReference(given, path, findings);
  if (Array.isArray(given) && (given.length > 0 || field.optional)) {
    raw = given.map((cells: unknown, index) => ({ words: `${path}, row ${index + 1}`, cells }));
  } else if (reference) {
    raw = await rowsOfFile(field, path, reference, findings, readTable);
  } else {
    findings.misfit({ path, words: path }, given, expectationOf(field));
  }
  const rows = validatedRows(type, field, path, raw, findings);
  const kept = field.keptWhole ? rows : rows.slice(0, MOST_ROWS_SHOWN);
  findings.givenTables[path] = {
    title: field.label,
    columns: field.columns.map((column) => ({ name: column.name, ...headingOf(column) })),
    rows: kept.map(shownRow),
    ...(rows.length > kept.length && { totalRows: rows.length }),
  };
  return rows;
}

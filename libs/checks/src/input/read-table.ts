import { Refusal } from '@hullmark/refusal';
import type { SheetRow } from '../sheet';
import { declarationOf, type InputClass } from './declaration';
import { expectationOf, isRequired, type Scalar, type TableField } from './field';
import { headingOf, shown, type Findings, type PlaceOf } from './findings';
import { accepts, didYouMean, isRecord, quoted, squashed } from './values';

/** A table as a file holds it. Every row has as many cells as the header. */
export interface TableFile {
  sha256: string;
  header: string[];
  rows: { line: number; cells: string[] }[];
}

/** Fetches the table that an input names as `{ "file": NAME }`, or rejects with a `Refusal`. */
export type TableReader = (name: string) => Promise<TableFile>;

interface RawRow {
  words: string;
  cells: unknown;
}

const MOST_ROWS_SHOWN = 2000;

/** The column that each heading stands for, or undefined where the header is at fault. */
function matchHeader(field: TableField, path: string, name: string, header: string[], findings: Findings) {
  const known = field.columns.map((column) => column.name);
  if (!header.some((heading) => known.map(squashed).includes(squashed(heading)))) {
    const message = `${name} begins with ${quoted(header.join(', '))}; expected a first line that names the columns: ${known.join(', ')}.`;
    findings.fault(path, 'missing', message);
    return undefined;
  }
  const before = findings.faultCount;
  const names = header.map((heading) => {
    const alike = known.filter((column) => squashed(column) === squashed(heading));
    const column = alike.length === 1 ? alike[0] : known.find((candidate) => candidate === heading);
    if (column === undefined) {
      const message = `${name}: the column ${quoted(heading)} is not known. ${didYouMean(heading, known)}`;
      findings.fault(path, 'unknown-field', message);
    }
    return column ?? '';
  });
  for (const column of field.columns) {
    const count = names.filter((candidate) => candidate === column.name).length;
    if (count > 1) findings.fault(path, 'duplicate', `${name} has the column ${column.name} ${count} times.`);
    if (count === 0 && isRequired(column)) {
      findings.fault(path, 'missing', `${name} has no column ${column.name} (${column.label}).`);
    }
  }
  return findings.faultCount === before ? names : undefined;
}

async function rowsOfFile(
  field: TableField,
  path: string,
  name: string,
  findings: Findings,
  readTable: TableReader,
): Promise<RawRow[]> {
  let file: TableFile;
  try {
    file = await readTable(name);
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    const faults = error.faults.length > 0 ? error.faults : [error];
    for (const { code, message } of faults) findings.fault(path, code ?? 'unreadable', message);
    return [];
  }
  findings.fileHashes.set(name, file.sha256);
  const names = matchHeader(field, path, name, file.header, findings);
  if (!names) return [];
  if (file.rows.length === 0) findings.fault(path, 'missing', `${name} has no rows below its header.`);
  return file.rows.map(({ line, cells }) => ({
    words: `${name}, line ${line}`,
    cells: Object.fromEntries(names.map((column, index) => [column, cells[index]])),
  }));
}

/** Validates each cell against its column's declaration, without a pass of class-validator for every row. */
function validatedRows(type: InputClass, field: TableField, path: string, raw: RawRow[], findings: Findings) {
  const { rules } = declarationOf(type);
  const known = field.columns.map(({ name }) => name);
  const idName = field.columns.find(({ kind }) => kind === 'id')?.name;
  const firstUse = new Map<string, string>();
  const rows = raw.map(({ words, cells }, index) => {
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
    for (const column of field.columns) {
      const value = findings.take(column, cells[column.name], placeOf);
      if (!accepts(column, value)) findings.misfit(placeOf(column.name), value, expectationOf(column));
      else if (value !== undefined) row[column.name] = value;
    }
    findings.refuseUnknown(cells, known, placeOf);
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
  if (Array.isArray(given) && (given.length > 0 || field.optional)) {
    raw = given.map((cells: unknown, index) => ({ words: `${path}, row ${index + 1}`, cells }));
  } else if (isRecord(given) && typeof given.file === 'string') {
    findings.refuseUnknown(given, ['file'], (name) => ({
      path: `${path}.${name}`,
      words: `${path}.${name}`,
    }));
    raw = await rowsOfFile(field, path, given.file, findings, readTable);
  } else {
    findings.misfit({ path, words: path }, given, expectationOf(field));
  }
  const rows = validatedRows(type, field, path, raw, findings);
  findings.givenTables[path] = {
    title: field.label,
    columns: field.columns.map((column) => ({ name: column.name, ...headingOf(column) })),
    rows: rows.slice(0, MOST_ROWS_SHOWN).map(shownRow),
    ...(rows.length > MOST_ROWS_SHOWN && { totalRows: rows.length }),
  };
  return rows;
}

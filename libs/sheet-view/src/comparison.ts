import type { Criterion, Sheet, SheetColumn, SheetRow, SheetTable, SheetValue } from '@hullmark/checks';

/** A side is missing where only the other sheet has it. */
export interface Change<T> {
  before?: T;
  after?: T;
}

export interface ValueChange extends Change<number | string> {
  /** An input's path, a value's name, or a row's key. */
  name: string;
  label: string;
  unit: string;
}

export interface TableChanges {
  title: string;
  added: string[];
  removed: string[];
  cells: ValueChange[];
  /** One of the sheets holds only some of its rows, so a row may have come or gone only from that selection. */
  partial: boolean;
}

export interface SheetComparison {
  verdict: Required<Change<Sheet['verdict']>>;
  utilisation: Required<Change<Sheet['utilisation']>>;
  /** By the hashes, which also cover what a sheet does not print. */
  sameInput: boolean;
  /** What changed apart from the input: the check's revision, the guideline, the seed, the files read. */
  basis: ValueChange[];
  inputs: ValueChange[];
  inputTables: TableChanges[];
  values: ValueChange[];
  tables: TableChanges[];
  /** Changes of verdict first, then criteria that came or went, then the largest change of utilisation. */
  criteria: Change<Criterion>[];
}

function paired<T>(
  before: Iterable<[string, T]>,
  after: Iterable<[string, T]>,
): (Change<T> & { name: string })[] {
  const [earlier, later] = [new Map(before), new Map(after)];
  return [...new Set([...later.keys(), ...earlier.keys()])].map((name) => ({
    name,
    before: earlier.get(name),
    after: later.get(name),
  }));
}

type Quantity = Pick<SheetValue, 'label' | 'unit'> & Partial<Pick<SheetValue, 'value'>>;

/** Figures are compared unrounded. Where the unit itself changed, each side carries its own. */
function valueChanges(earlier: Record<string, Quantity>, later: Record<string, Quantity>): ValueChange[] {
  return paired(Object.entries(earlier), Object.entries(later)).flatMap(({ name, before, after }) => {
    const { label = name, unit = '' } = after ?? before ?? {};
    if (before?.value !== undefined && after?.value !== undefined && before.unit !== after.unit) {
      return {
        name,
        label,
        unit: '',
        before: `${before.value} ${before.unit}`,
        after: `${after.value} ${unit}`,
      };
    }
    return before?.value === after?.value
      ? []
      : { name, label, unit, before: before?.value, after: after?.value };
  });
}

/** By their first column. Rows that share it are matched in order. */
function keyedRows({ columns, rows }: SheetTable): [string, SheetRow][] {
  const counts = new Map<string, number>();
  return rows.map((row) => {
    const key = String(row[columns[0]?.name ?? ''] ?? '');
    const count = (counts.get(key) ?? 0) + 1;
    counts.set(key, count);
    return [count === 1 ? key : `${key} (${count})`, row];
  });
}

const cellsOf = (columns: SheetColumn[], row: SheetRow): Record<string, Quantity> =>
  Object.fromEntries(columns.map(({ name, label, unit }) => [name, { label, unit, value: row[name] }]));

const noTable: SheetTable = { title: '', columns: [], rows: [] };

function tableChanges(
  earlier: Record<string, SheetTable>,
  later: Record<string, SheetTable>,
): TableChanges[] {
  return paired(Object.entries(earlier), Object.entries(later))
    .map(({ before: old = noTable, after: now = noTable }) => {
      const rows = paired(keyedRows(old), keyedRows(now));
      return {
        title: now.title || old.title,
        added: rows.filter(({ before }) => !before).map(({ name }) => name),
        removed: rows.filter(({ after }) => !after).map(({ name }) => name),
        cells: rows.flatMap(({ name, before, after }) =>
          before && after
            ? valueChanges(cellsOf(old.columns, before), cellsOf(now.columns, after)).map((cell) => ({
                ...cell,
                name,
              }))
            : [],
        ),
        partial: [old, now].some(({ rows, totalRows = 0 }) => totalRows > rows.length),
      };
    })
    .filter(({ added, removed, cells }) => added.length + removed.length + cells.length > 0);
}

/** A criterion that stopped passing, or that vanished without ever passing, matters most. */
function weightOf({ before, after }: Change<Criterion>): number {
  if (before?.verdict === after?.verdict) return 0;
  if ((after ?? before)?.verdict !== 'pass') return 3;
  return before && after ? 2 : 1;
}

const shiftOf = ({ before, after }: Change<Criterion>): number =>
  Math.abs((after?.utilisation ?? 0) - (before?.utilisation ?? 0));

function criterionChanges(earlier: Criterion[], later: Criterion[]): Change<Criterion>[] {
  const byId = (criteria: Criterion[]) => criteria.map((each): [string, Criterion] => [each.id, each]);
  const compared = ['verdict', 'demand', 'limit', 'utilisation', 'relation'] as const;
  return paired(byId(earlier), byId(later))
    .filter(({ before, after }) => compared.some((field) => before?.[field] !== after?.[field]))
    .sort((a, b) => weightOf(b) - weightOf(a) || shiftOf(b) - shiftOf(a));
}

function basisOf({ check, checkRevision, pack, seed, hashes }: Sheet): Record<string, Quantity> {
  const entries: [string, Quantity['value']][] = [
    ['Check', `${check}, revision ${checkRevision}`],
    ['Guideline', `${pack.title}, ${pack.edition}`],
    ['Random seed', seed],
    ...Object.entries(hashes.files).map(([file, hash]): [string, string] => [`SHA-256 of ${file}`, hash]),
  ];
  return Object.fromEntries(entries.map(([label, value]) => [label, { label, unit: '', value }]));
}

/** What differs between an earlier sheet and a later one. Rows and criteria are matched by name, not by place. */
export function compareSheets(before: Sheet, after: Sheet): SheetComparison {
  const fileHashes = ({ hashes }: Sheet) => Object.values(hashes.files).sort().join();
  return {
    verdict: { before: before.verdict, after: after.verdict },
    utilisation: { before: before.utilisation, after: after.utilisation },
    sameInput: before.hashes.input === after.hashes.input && fileHashes(before) === fileHashes(after),
    basis: valueChanges(basisOf(before), basisOf(after)),
    inputs: valueChanges(before.given, after.given),
    inputTables: tableChanges(before.givenTables, after.givenTables),
    values: valueChanges(before.values, after.values),
    tables: tableChanges(before.tables, after.tables),
    criteria: criterionChanges(before.criteria, after.criteria),
  };
}

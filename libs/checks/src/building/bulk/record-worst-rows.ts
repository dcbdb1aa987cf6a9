import { headingOf, shown } from '../../input/findings';
import type { RowStream } from '../../streaming/row-stream';
import type { Ledger } from '../ledger';
import type { SheetBuilder } from '../sheet-builder';
import type { Cells, Columns, ColumnSpec } from '../table-builder';
import type { BulkCriterion, BulkSpec } from './bulk-spec';
import { rowName, uniqueNames, worstGroups } from './record-counts';
import { FAILED } from './row-outcome';
import type { Tally } from './tally';
import { cellOf, compareCells, type KeptRow } from './worst-rows';

export const criterionColumns = (criteria: Record<string, BulkCriterion>): [string, ColumnSpec][] =>
  Object.entries(criteria).flatMap(([id, { label, clause, unit, demand, limit }]): [string, ColumnSpec][] => [
    [id, { label, unit, clause, ...demand }],
    [`${id}Limit`, { label: 'Limit', unit, clause, ...limit }],
  ]);

/** The worst of all, of each criterion and of each group, worst first. */
function rowsToShow<Row extends object>(tally: Tally<Row>): KeptRow<Row>[] {
  const lists = [tally.all, ...tally.criteria, ...worstGroups(tally).map(([, count]) => count)];
  return [...new Set(lists.flatMap(({ worst }) => worst.rows))].sort(
    (a, b) =>
      Number(b.severity === FAILED) - Number(a.severity === FAILED) ||
      compareCells(b.utilisation, a.utilisation) ||
      tally.keeper.compare(a.row, b.row),
  );
}

/** The rows shown carry ordinary criteria, and so decide the verdict: if any row fails, one of them does. */
export function recordWorstRows<Row extends object>(
  sheet: SheetBuilder,
  ledger: Ledger,
  name: string,
  rows: RowStream<Row>,
  tally: Tally<Row>,
  spec: BulkSpec<Row>,
): void {
  const kept = rowsToShow(tally);
  const filled = rows.columns.filter((column) =>
    kept.some(({ row }) => cellOf(row, column.name) !== undefined),
  );
  const keys = spec.key.flatMap((key) => filled.filter((column) => column.name === key));
  const given = filled.filter((column) => !keys.includes(column));
  const columns: Columns = Object.fromEntries<ColumnSpec>([
    ['row', { label: keys.map(({ label }) => label).join(' / ') || 'Row' }],
    ...given.map((column) => [column.name, headingOf(column)] as const),
    ...criterionColumns(spec.criteria),
    ['utilisation', { label: 'Utilisation', unit: '' }],
  ]);
  const clash = Object.keys(spec.criteria).find((id) => rows.columns.some((column) => column.name === id));
  if (clash !== undefined) throw new Error(`The criterion "${clash}" has the name of a column.`);

  const title = kept.length < tally.all.read ? `${spec.title}: the worst rows` : spec.title;
  const table = sheet.table(name, { title, columns, totalRows: tally.all.read });
  const unique = uniqueNames();
  const listedBefore = ledger.criteria.size;
  for (const { row, figures, gap } of kept) {
    const cells: Record<string, number | string> = {};
    for (const column of given) {
      const cell = cellOf(row, column.name);
      if (cell !== undefined) cells[column.name] = shown(cell);
    }
    for (const [id, { demand, limit }] of figures) {
      if (Number.isFinite(demand)) cells[id] = demand;
      if (Number.isFinite(limit)) cells[`${id}Limit`] = limit;
    }
    const line = table.row(unique(rowName(row, spec)), cells as Cells<Columns>);
    const working = figures.size > 0 ? spec.working?.(row, line) : undefined;
    for (const [id, criterion] of Object.entries(spec.criteria)) {
      const figure = figures.get(id);
      if (figure) line.criterion({ ...criterion, ...figure, id, working: working?.[id] });
    }
    if (gap !== undefined) line.leaveOpen();
  }

  const listed = [...ledger.criteria.values()].slice(listedBefore);
  ledger.unlisted.met += tally.criteriaMet - listed.filter(({ verdict }) => verdict === 'pass').length;
  ledger.unlisted.failed += tally.criteriaFailed - listed.filter(({ verdict }) => verdict === 'fail').length;
}

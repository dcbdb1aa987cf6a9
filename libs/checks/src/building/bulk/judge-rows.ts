import { shown, unitOf } from '../../input/findings';
import type { RowStream } from '../../streaming/row-stream';
import type { Ledger } from '../ledger';
import type { SheetBuilder } from '../sheet-builder';
import type { BulkSpec, BulkSummary, FullRow } from './bulk-spec';
import { recordCounts } from './record-counts';
import { criterionColumns, recordWorstRows } from './record-worst-rows';
import { RowOutcome, rowVerdicts } from './row-outcome';
import { Tally } from './tally';
import { cellOf } from './worst-rows';

function fullRow(rows: Pick<RowStream, 'columns'>, row: object, outcome: RowOutcome): FullRow {
  const cells: FullRow = [];
  for (const { name } of rows.columns) {
    const cell = cellOf(row, name);
    cells.push(cell === undefined ? undefined : shown(cell));
  }
  for (const { isGiven, demand, limit } of outcome.criteria) {
    cells.push(isGiven ? demand : undefined, isGiven ? limit : undefined);
  }
  const { utilisation, severity, gap, exemption } = outcome;
  cells.push(
    gap === undefined && utilisation >= 0 ? utilisation : undefined,
    rowVerdicts[severity],
    gap ?? exemption,
  );
  return cells;
}

export async function judgeRows<Row extends object>(
  sheet: SheetBuilder,
  ledger: Ledger,
  name: string,
  rows: RowStream<Row>,
  spec: BulkSpec<Row>,
): Promise<BulkSummary> {
  const outcome = new RowOutcome(spec.criteria);
  const tally = new Tally(rows, outcome, spec.groupBy);
  const columns = [
    ...rows.columns.map((column) => ({ name: column.name, unit: unitOf(column) })),
    ...criterionColumns(spec.criteria).map(([column, { unit = '' }]) => ({ name: column, unit })),
    ...['utilisation', 'verdict', 'remark'].map((column) => ({ name: column, unit: '' })),
  ];
  const write = await ledger.writeFullTable?.(name, columns);
  const pending: FullRow[] = [];

  await rows.scan(
    (row) => {
      outcome.begin();
      spec.judge(row, outcome);
      outcome.end();
      tally.add(row);
      if (write) pending.push(fullRow(rows, row, outcome));
    },
    async () => {
      await write?.(pending.splice(0));
      return true;
    },
  );
  rows.isJudged = true;

  const summary = recordCounts(sheet, name, tally, spec);
  recordWorstRows(sheet, ledger, name, rows, tally, spec);
  return summary;
}

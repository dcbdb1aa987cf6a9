import type { Scalar } from '../../input/field';
import type { RowStream } from '../../streaming/row-stream';
import type { RowOutcome, Severity } from './row-outcome';

export interface KeptRow<Row> {
  row: Row;
  severity: Severity;
  utilisation: number;
  gap: string | undefined;
  figures: Map<string, { demand: number; limit: number }>;
}

/** Shorter texts come first, so that element 9 stands before element 10. */
export function compareCells(a: Scalar | undefined, b: Scalar | undefined): number {
  if (a === b) return 0;
  if (a === undefined || b === undefined) return a === undefined ? -1 : 1;
  if (typeof a === 'string' && typeof b === 'string' && a.length !== b.length) return a.length - b.length;
  return a < b ? -1 : 1;
}

export const cellOf = (row: object, name: string) => (row as Record<string, Scalar | undefined>)[name];

/** Copies the row in hand when it is first asked for, so that every list that keeps it holds the same copy. */
export class RowKeeper<Row extends object> {
  kept: KeptRow<Row> | undefined = undefined;

  constructor(
    private readonly rows: RowStream<Row>,
    private readonly outcome: RowOutcome,
  ) {}

  keep(row: Row): KeptRow<Row> {
    const { severity, utilisation, gap, criteria } = this.outcome;
    return (this.kept ??= {
      row: this.rows.copyOf(row),
      severity,
      utilisation,
      gap,
      figures: new Map(
        criteria.filter(({ isGiven }) => isGiven).map(({ id, demand, limit }) => [id, { demand, limit }]),
      ),
    });
  }

  compare(a: Row, b: Row): number {
    for (const { name } of this.rows.columns) {
      const order = compareCells(cellOf(a, name), cellOf(b, name));
      if (order !== 0) return order;
    }
    return 0;
  }
}

/** The worst few of the rows offered. Their cells break a tie, so that the order of the rows does not matter. */
export class WorstRows<Row extends object> {
  private readonly entries: { severity: number; utilisation: number; kept: KeptRow<Row> }[] = [];
  private leastSeverity = -1;
  private leastUtilisation = NaN;

  constructor(
    private readonly keeper: RowKeeper<Row>,
    private readonly size: number,
  ) {}

  get rows(): KeptRow<Row>[] {
    return this.entries.map(({ kept }) => kept);
  }

  offer(row: Row, severity: number, utilisation: number): void {
    if (severity < this.leastSeverity) return;
    if (severity === this.leastSeverity && utilisation < this.leastUtilisation) return;
    this.insert(row, severity, utilisation);
  }

  private insert(row: Row, severity: number, utilisation: number): void {
    const { entries, keeper, size } = this;
    const place =
      entries.findLastIndex(
        (other) =>
          (other.severity - severity ||
            compareCells(other.utilisation, utilisation) ||
            keeper.compare(row, other.kept.row)) >= 0,
      ) + 1;
    if (place >= size) return;
    entries.splice(place, 0, { severity, utilisation, kept: keeper.keep(row) });
    entries.splice(size);
    const last = entries[size - 1];
    if (!last) return;
    this.leastSeverity = last.severity;
    this.leastUtilisation = last.utilisation;
  }
}

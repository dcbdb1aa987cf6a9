import type { Scalar } from '../../input/field';
import type { RowStream } from '../../streaming/row-stream';
import { EXEMPT, FAILED, OPEN, PASSED, type CriterionOutcome, type RowOutcome } from './row-outcome';
import { cellOf, RowKeeper, WorstRows } from './worst-rows';

const WORST_ROWS = 10;
const MOST_REASONS = 10;
export const MOST_GROUPS = 20_000;
export const BINS_TO_THE_LIMIT = 20;
/** The last holds all from a utilisation of 2 up. */
const BINS = 2 * BINS_TO_THE_LIMIT + 1;

export class Count<Row extends object> {
  read = 0;
  passed = 0;
  failed = 0;
  open = 0;
  /** -1 while no row has one. */
  highest = -1;

  constructor(readonly worst: WorstRows<Row>) {}

  add(row: Row, { severity, utilisation }: RowOutcome): void {
    this.read++;
    if (severity === EXEMPT) return;
    if (severity === PASSED) this.passed++;
    else if (severity === FAILED) this.failed++;
    else this.open++;
    if (utilisation > this.highest) this.highest = utilisation;
    // A row with no figure must not push the worst of those that have one off the sheet.
    this.worst.offer(row, severity === OPEN ? PASSED : severity, utilisation);
  }
}

/** Counts rows by reason. Of many reasons it keeps the first in the alphabet, whatever the order of the rows. */
class Reasons<Row extends object> {
  total = 0;
  private readonly byText = new Map<string, { count: number; example: WorstRows<Row> }>();

  constructor(private readonly keeper: RowKeeper<Row>) {}

  get listed() {
    return [...this.byText].sort(([a], [b]) => (a < b ? -1 : 1));
  }

  add(reason: string, row: Row): void {
    this.total++;
    const entry = this.byText.get(reason) ?? { count: 0, example: new WorstRows(this.keeper, 1) };
    if (entry.count++ === 0) this.byText.set(reason, entry);
    entry.example.offer(row, 0, 0);
    if (this.byText.size > MOST_REASONS) {
      this.byText.delete([...this.byText.keys()].reduce((a, b) => (a > b ? a : b)));
    }
  }
}

/** All that the sheet keeps of a table, in memory that does not grow with its rows. */
export class Tally<Row extends object> {
  readonly keeper: RowKeeper<Row>;
  readonly all: Count<Row>;
  /** Undefined where the rows are not grouped, or have too many groups. */
  groups: Map<Scalar | undefined, Count<Row>> | undefined;
  readonly criteria: { outcome: CriterionOutcome; worst: WorstRows<Row> }[];
  readonly gaps: Reasons<Row>;
  readonly exemptions: Reasons<Row>;
  readonly histogram = new Float64Array(BINS);
  criteriaMet = 0;
  criteriaFailed = 0;

  constructor(
    rows: RowStream<Row>,
    private readonly outcome: RowOutcome,
    private readonly groupBy: string | undefined,
  ) {
    this.keeper = new RowKeeper(rows, outcome);
    this.all = new Count(new WorstRows(this.keeper, WORST_ROWS));
    this.groups = groupBy === undefined ? undefined : new Map();
    this.criteria = outcome.criteria.map((each) => ({ outcome: each, worst: new WorstRows(this.keeper, 1) }));
    this.gaps = new Reasons(this.keeper);
    this.exemptions = new Reasons(this.keeper);
  }

  add(row: Row): void {
    const { outcome } = this;
    const { severity, utilisation, gap, exemption } = outcome;
    this.keeper.kept = undefined;
    this.all.add(row, outcome);
    this.groupOf(row)?.add(row, outcome);
    for (const { outcome: each, worst } of this.criteria) {
      if (!each.isGiven) continue;
      if (each.severity === PASSED) this.criteriaMet++;
      else if (each.severity === FAILED) this.criteriaFailed++;
      worst.offer(row, each.severity, each.utilisation);
    }
    if (gap !== undefined) this.gaps.add(gap, row);
    if (exemption !== undefined) this.exemptions.add(exemption, row);
    if (severity === PASSED || severity === FAILED) {
      // A row exactly at its limit is counted on the side of its verdict.
      const bin = Math.min(Math.floor(utilisation * BINS_TO_THE_LIMIT), BINS - 1);
      const sided = severity === PASSED ? Math.min(bin, BINS_TO_THE_LIMIT - 1) : bin;
      this.histogram[sided] = (this.histogram[sided] ?? 0) + 1;
    }
  }

  private groupOf(row: Row): Count<Row> | undefined {
    const { groups, groupBy } = this;
    if (!groups || groupBy === undefined) return undefined;
    const name = cellOf(row, groupBy);
    let group = groups.get(name);
    if (!group) {
      groups.set(name, (group = new Count(new WorstRows(this.keeper, 1))));
      if (groups.size > MOST_GROUPS) this.groups = undefined;
    }
    return group;
  }
}

import { outcomeOf } from '../criterion';
import type { BulkCriterion, RowJudgement } from './bulk-spec';

/** From the least to the most severe. */
export const rowVerdicts = ['not-applicable', 'pass', 'incomplete', 'fail'] as const;
export const [EXEMPT, PASSED, OPEN, FAILED] = [0, 1, 2, 3] as const;
export type Severity = 0 | 1 | 2 | 3;

export class CriterionOutcome {
  isGiven = false;
  demand = NaN;
  limit = NaN;
  /** Infinite where it fails with no figure, and -1 where it cannot be judged. */
  utilisation = NaN;
  severity: Severity = EXEMPT;
  readonly isCeiling: boolean;

  constructor(
    readonly id: string,
    readonly spec: BulkCriterion,
  ) {
    this.isCeiling = spec.relation.startsWith('<');
  }
}

/** The judgement of the row in hand. One object serves every row. */
export class RowOutcome implements RowJudgement {
  readonly criteria: CriterionOutcome[];
  severity: Severity = EXEMPT;
  /** The highest of its criteria, or -1. */
  utilisation = NaN;
  gap: string | undefined = undefined;
  exemption: string | undefined = undefined;

  constructor(criteria: Record<string, BulkCriterion>) {
    this.criteria = Object.entries(criteria).map(([id, spec]) => new CriterionOutcome(id, spec));
  }

  begin(): void {
    for (const each of this.criteria) each.isGiven = false;
    this.severity = EXEMPT;
    this.utilisation = -1;
    this.gap = this.exemption = undefined;
  }

  end(): void {
    if (this.severity === EXEMPT && this.exemption === undefined) this.incomplete('No result.');
  }

  criterion(id: string, demand: number, limit: number): void {
    const each = this.unjudged(id);
    each.isGiven = true;
    each.demand = demand;
    each.limit = limit;
    // Only the plainest pass is settled here. All else goes the way of any other criterion.
    if (each.isCeiling && demand >= 0 && demand < limit && limit < Infinity) {
      each.severity = PASSED;
      each.utilisation = demand / limit;
    } else {
      this.judgeInFull(each);
    }
    if (each.severity > this.severity) this.severity = each.severity;
    if (each.utilisation > this.utilisation) this.utilisation = each.utilisation;
  }

  incomplete(reason: string): void {
    this.gap ??= reason;
    if (this.severity < OPEN) this.severity = OPEN;
  }

  notApplicable(reason: string): void {
    this.exemption ??= reason;
  }

  private unjudged(id: string): CriterionOutcome {
    for (const each of this.criteria) if (each.id === id && !each.isGiven) return each;
    throw new Error(`The criterion "${id}" is not declared, or is judged twice in one row.`);
  }

  private judgeInFull(each: CriterionOutcome): void {
    const { demand, limit, spec } = each;
    const { verdict, utilisation, reason = '' } = outcomeOf({ demand, limit, relation: spec.relation });
    each.severity = verdict === 'pass' ? PASSED : verdict === 'fail' ? FAILED : OPEN;
    each.utilisation = utilisation ?? (verdict === 'fail' ? Infinity : -1);
    if (verdict === 'incomplete') {
      this.incomplete(`${spec.label} (${spec.clause}) cannot be judged. ${spec.reason ?? reason}`);
    }
  }
}

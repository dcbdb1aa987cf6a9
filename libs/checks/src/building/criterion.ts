import type { Criterion, Working } from '../sheet';

export interface CriterionSpec {
  /** Unique on the sheet; in a row, unique within that row. */
  id: string;
  label: string;
  clause: string;
  /** A magnitude: take the absolute value of a signed stress or force first. */
  demand: number;
  /** The guideline's own, read as "demand relation limit". */
  relation: Criterion['relation'];
  limit: number;
  unit: string;
  /** For a scale with no natural zero, such as °C: figures of any sign, and a margin in this unit for a utilisation. */
  marginUnit?: string;
  working?: Working;
  /** Shown where the criterion is not met, or cannot be judged. */
  reason?: string;
}

const holds: Record<Criterion['relation'], (demand: number, limit: number) => boolean> = {
  '<': (demand, limit) => demand < limit,
  '<=': (demand, limit) => demand <= limit,
  '>': (demand, limit) => demand > limit,
  '>=': (demand, limit) => demand >= limit,
};

const finiteOrNull = (value: number): number | null => (Number.isFinite(value) ? value + 0 : null);

type Outcome = Pick<Criterion, 'verdict' | 'utilisation' | 'margin' | 'reason'>;

export function outcomeOf({
  demand,
  limit,
  relation,
  marginUnit,
}: Pick<CriterionSpec, 'demand' | 'limit' | 'relation' | 'marginUnit'>): Outcome {
  const unjudged = (reason: string): Outcome => ({ verdict: 'incomplete', utilisation: null, reason });
  if (!Number.isFinite(limit)) return unjudged('The limit could not be worked out.');
  const isCeiling = relation.startsWith('<');
  if (marginUnit !== undefined && Number.isFinite(demand)) {
    return {
      verdict: holds[relation](demand, limit) ? 'pass' : 'fail',
      utilisation: null,
      margin: { value: isCeiling ? limit - demand : demand - limit, unit: marginUnit },
    };
  }
  if (limit <= 0) return unjudged('The limit is not above zero.');
  if (isCeiling && demand === Infinity) {
    return { verdict: 'fail', utilisation: null, reason: 'The demand is beyond any finite figure.' };
  }
  if (!Number.isFinite(demand)) return unjudged('The demand could not be worked out.');
  if (isCeiling && demand < 0) return unjudged('The demand is negative, where a magnitude is needed.');
  const verdict = holds[relation](demand, limit) ? 'pass' : 'fail';
  const utilisation = finiteOrNull(isCeiling ? demand / limit : limit / Math.max(demand, 0));
  return {
    verdict,
    utilisation,
    ...(utilisation === null && { reason: 'The utilisation has no finite figure.' }),
  };
}

export function judge(spec: CriterionSpec, at?: Criterion['at']): Criterion {
  const { id, label, clause, relation, unit, working } = spec;
  const outcome = outcomeOf(spec);
  return {
    id: at ? `${at.table}/${at.row}/${id}` : id,
    label,
    clause,
    ...(at && { at }),
    demand: finiteOrNull(spec.demand),
    limit: finiteOrNull(spec.limit),
    relation,
    unit,
    ...(working && { working }),
    ...outcome,
    ...(outcome.verdict !== 'pass' && spec.reason !== undefined && { reason: spec.reason }),
  };
}

/** Null unless every criterion has a figure: the highest of only some would understate the whole. */
export function highestUtilisation(criteria: readonly Criterion[]): number | null {
  if (criteria.length === 0) return null;
  return criteria.reduce<number | null>(
    (highest, { utilisation }) =>
      highest === null || utilisation === null ? null : Math.max(utilisation, highest),
    0,
  );
}

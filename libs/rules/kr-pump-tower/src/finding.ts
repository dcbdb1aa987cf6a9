/** One criterion of one member or joint: its figures, or why it has none. */
export type Finding<Id extends string = string> =
  | { id: Id; verdict: 'pass' | 'fail'; demand: number; limit: number; utilisation: number }
  | { id: Id; verdict: 'fail' | 'incomplete'; reason: string };

export interface Outcome<Id extends string = string> {
  findings: Finding<Id>[];
  verdict: Finding['verdict'];
  /** The highest of the findings. Undefined unless each has a figure, since a partial highest would flatter. */
  utilisation: number | undefined;
  /** The finding that decides the verdict. */
  governing: Id | undefined;
}

export const outsideFormula = <Id extends string>(id: Id, reason: string): Finding<Id> => ({
  id,
  verdict: 'incomplete',
  reason,
});

/** Every criterion of 301 and 302 is written with ≤. */
export function atMost<Id extends string>(id: Id, demand: number, limit: number): Finding<Id> {
  if (!(Number.isFinite(demand) && Number.isFinite(limit) && demand >= 0 && limit > 0)) {
    return outsideFormula(id, `A demand of ${demand} cannot be held against a limit of ${limit}.`);
  }
  return { id, verdict: demand <= limit ? 'pass' : 'fail', demand, limit, utilisation: demand / limit };
}

const severity = (finding: Finding): number => ('utilisation' in finding ? finding.utilisation : Infinity);

export function outcomeOf<Id extends string>(findings: Finding<Id>[]): Outcome<Id> {
  const ranked = findings.toSorted(
    (a, b) => Number(severity(a) < severity(b)) - Number(severity(a) > severity(b)),
  );
  const [highest] = ranked;
  const governing = ranked.find(({ verdict }) => verdict === 'fail') ?? highest;
  return {
    findings,
    verdict: governing?.verdict ?? 'incomplete',
    utilisation: highest && 'utilisation' in highest ? highest.utilisation : undefined,
    governing: governing?.id,
  };
}

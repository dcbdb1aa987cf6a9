import type { Outcome } from '../finding';

const RANK = { pass: 0, incomplete: 1, fail: 2 } as const;

/** Closer utilisations are a tie, so that rounding does not choose between like members. */
const TIE = 1e-9;

/** Negative where `a` is the worse: a failure, then what cannot be judged, then the higher utilisation. */
function worstFirst(a: Outcome, b: Outcome): number {
  const lead = (b.utilisation ?? Number.MAX_VALUE) - (a.utilisation ?? Number.MAX_VALUE);
  return RANK[b.verdict] - RANK[a.verdict] || (Math.abs(lead) > TIE ? lead : 0);
}

export const worstOf = <Result extends { assessment: Outcome }>(results: readonly Result[]): Result =>
  results.reduce((worst, each) => (worstFirst(each.assessment, worst.assessment) < 0 ? each : worst));

/** The worst result of each member or joint, the worst of them first. */
export const ranked = <Result extends { assessment: Outcome }>(results: readonly Result[][]): Result[] =>
  results.map(worstOf).sort((a, b) => worstFirst(a.assessment, b.assessment));

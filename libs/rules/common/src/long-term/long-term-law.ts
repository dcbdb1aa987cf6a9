import { distributions, findRoot } from '@hullmark/numerics';
import { sumOf } from '../lists';
import { type LoadedArea, type Loading } from './scenario';

/** The search for a pressure stops here, short of where the distributions overflow. */
const BEYOND_MEANING = 1e100;

/** How a society adds conditions up, and the probability at which it reads the design pressure. */
export interface LongTermLaw {
  /** A condition's part in the exceedance of `pressure`, up to a factor common to all. */
  part(loading: Loading, pressure: number): number;
  exceedance(loadings: readonly Loading[], pressure: number): number;
  designExceedance: number;
}

export interface Interval {
  lower: number;
  upper: number;
}

/** ln Q_ST(p). */
export const logShortTermExceedance = (loading: Loading, pressure: number): number =>
  distributions[loading.distribution].logSurvival(pressure, loading);

/** 1 − (1 − q)ⁿ. Worked out as written, it has no correct figure below q = 10⁻¹⁶. */
export const atLeastOnce = (q: number, n: number): number => -Math.expm1(n * Math.log1p(-Math.min(q, 1)));

/** The pressure that has this exceedance: NaN if impacts of any pressure are rarer, or if it has no end. */
export function pressureAt(law: LongTermLaw, loadings: readonly Loading[], exceedance: number): number {
  const excess = (pressure: number) => law.exceedance(loadings, pressure) - exceedance;
  if (!(excess(0) > 0)) return NaN;
  let [low, high] = [0, Math.max(...loadings.map(({ location, scale }) => Math.abs(location) + scale))];
  while (high < BEYOND_MEANING && excess(high) > 0) [low, high] = [high, 4 * high];
  return findRoot(excess, low, high);
}

/** Each condition's share of the exceedance of `pressure`. */
export function sharesAt(law: LongTermLaw, loadings: readonly Loading[], pressure: number): number[] {
  const parts = loadings.map((loading) => law.part(loading, pressure));
  const total = sumOf(parts);
  return parts.map((part) => part / total);
}

/**
 * Whole scenarios, each of one replicate from every condition. The tests are independent, but their
 * bootstraps may share a seed, so each condition's replicates are taken from a different start.
 */
export function replicatedScenarios({ replicates }: LoadedArea): Loading[][] {
  const count = Math.min(...replicates.map(({ length }) => length));
  return Array.from({ length: count }, (_, draw) =>
    replicates.flatMap((own, start) => own[(draw + start) % own.length] ?? []),
  );
}

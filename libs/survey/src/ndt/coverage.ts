import type { NdtMethod } from '../plan';
import { withoutNoise } from './indications';
import { endOf, type NdtJudgement, type NdtTest, type Stretch, type TestedWeld } from './judging';

/** Lengths are in mm. */
export interface MethodCoverage {
  method: NdtMethod;
  planned: number;
  /** The planned length, and what rejections have added to it. */
  required: number;
  tested: number;
  rejections: number;
  met: boolean;
}

export interface JudgedTest {
  test: NdtTest;
  judgement: NdtJudgement;
}

/** Stretches that touch or overlap become one. */
function unionOf(stretches: readonly Stretch[]): { start: number; end: number }[] {
  const union: { start: number; end: number }[] = [];
  for (const stretch of stretches.toSorted((a, b) => a.start - b.start)) {
    const last = union.at(-1);
    if (last && stretch.start <= last.end) last.end = Math.max(last.end, endOf(stretch));
    else union.push({ start: stretch.start, end: endOf(stretch) });
  }
  return union;
}

export const lengthOf = (stretches: readonly Stretch[]): number =>
  withoutNoise(unionOf(stretches).reduce((sum, { start, end }) => sum + end - start, 0));

export const covers = (stretches: readonly Stretch[], wanted: Stretch): boolean =>
  unionOf(stretches).some(({ start, end }) => start <= wanted.start && end >= endOf(wanted));

/** At one place. A rejection by a method that the plan does not ask for extends every method that it does. */
export function coverageOf(weld: TestedWeld, tests: readonly JudgedTest[]): MethodCoverage[] {
  const isPlanned = ({ method }: NdtTest) => weld.ndt.some((planned) => planned.method === method);
  const share = (percent: number) => withoutNoise((weld.weldLength * Math.min(percent, 100)) / 100);
  return weld.ndt.map(({ method, extent, extension }) => {
    const rejections = tests.filter(
      ({ test, judgement }) =>
        judgement.verdict === 'rejected' && (test.method === method || !isPlanned(test)),
    ).length;
    const required = share(weld.automaticWeld && rejections > 0 ? 100 : extent + rejections * extension);
    const tested = lengthOf(
      tests
        .filter(({ test, judgement }) => judgement.counts && test.method === method)
        .map(({ test }) => test),
    );
    return {
      method,
      planned: share(extent),
      required,
      tested,
      rejections,
      met: tested > 0 && tested >= required,
    };
  });
}

import { distinct } from '../lists';
import type { ModelTest } from './programme-input';

/** So that 8.3 − 6.3 is a step of 2, and no more. */
export const difference = (a: number, b: number): number => Number((a - b).toFixed(9));

export const fillingsTestedInFull = (tests: readonly ModelTest[]): number[] =>
  distinct(tests.filter(({ screening }) => !screening).map(({ filling }) => filling));

/** Between neighbours. */
export const widestGap = (values: readonly number[]): number =>
  distinct(values).reduce(
    (widest, value, index, all) => Math.max(widest, difference(value, all[index - 1] ?? value)),
    0,
  );

/** From 0° to 360°, or to 180° where one side stands for both. */
export function bearingOf(heading: number, symmetric: boolean): number {
  const turned = difference(((heading % 360) + 360) % 360, 0);
  return symmetric ? Math.min(turned, difference(360, turned)) : turned;
}

/** Round the whole circle, so that head or following seas left out count as a gap. */
export function widestHeadingGap(headings: readonly number[], symmetric: boolean): number {
  const circle = distinct(
    headings
      .flatMap((heading) => (symmetric ? [heading, -heading] : [heading]))
      .map((heading) => bearingOf(heading, false)),
  );
  const [first] = circle;
  return first === undefined ? 360 : widestGap([...circle, first + 360]);
}

/** The step at which `periods` stand for the whole range: each reaches half a step to either side. */
export function periodStep(periods: readonly number[], shortest: number, longest: number): number {
  const sorted = distinct(periods);
  const between = sorted.map((period, index) => {
    const before = sorted[index - 1] ?? period;
    const farthest = Math.min(Math.max((before + period) / 2, shortest), longest);
    return Math.min(difference(2 * farthest, 2 * before), difference(2 * period, 2 * farthest));
  });
  return Math.max(
    ...between,
    2 * difference(Math.min(...sorted), shortest),
    2 * difference(longest, Math.max(...sorted)),
  );
}

interface Grid {
  symmetric: boolean;
  shortestPeriod: number;
  longestPeriod: number;
}

/**
 * The steps of one filling's tests. The period step is the finest that is kept at enough headings to stay
 * within `headingLimit`, so that a lone test at a further heading does not spoil a full grid.
 */
export function stepsOf(tests: readonly ModelTest[], grid: Grid, headingLimit: number) {
  const bearing = ({ heading }: ModelTest) => bearingOf(heading, grid.symmetric);
  const headings = distinct(tests.map(bearing)).map((heading) => {
    const periods = tests.filter((test) => bearing(test) === heading).map(({ tz }) => tz);
    return { heading, step: periodStep(periods, grid.shortestPeriod, grid.longestPeriod) };
  });
  const gapWithin = (most: number) =>
    widestHeadingGap(
      headings.filter(({ step }) => step <= most).map(({ heading }) => heading),
      grid.symmetric,
    );
  const headingStep = gapWithin(Infinity);
  const kept = headings.filter(({ step }) => gapWithin(step) <= Math.max(headingLimit, headingStep));
  const finest = Math.min(...kept.map(({ step }) => step));
  return {
    headingStep,
    periodStep: finest,
    coarsestAt: headings.filter(({ step }) => step === finest).map(({ heading }) => heading),
  };
}

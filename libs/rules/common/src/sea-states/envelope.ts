import { HOURS_A_YEAR, SEA_STATE_HOURS } from '../durations';
import { distinct, sumOf } from '../lists';
import { type Scatter } from './scatter';

export interface EnvelopePoint {
  period: number;
  hs: number;
  /** The highest class that occurs is itself commoner than the return period, so the true height may be greater. */
  atEdge: boolean;
}

/** The probability of a sea state that comes once in `years`. */
export const onceIn = (years: number): number => SEA_STATE_HOURS / (HOURS_A_YEAR * years);

/** A class reaches halfway to its neighbours, and as far on a side that has none. */
export function edgesOf(heights: readonly number[], hs: number): [lower: number, upper: number] {
  const index = heights.indexOf(hs);
  const [below, above] = [heights[index - 1], heights[index + 1]];
  const down = below === undefined ? undefined : (hs - below) / 2;
  const up = above === undefined ? undefined : (above - hs) / 2;
  return [Math.max(0, hs - (down ?? up ?? 0)), hs + (up ?? down ?? 0)];
}

/**
 * For each class of period, the height that sea states of that class exceed with the given probability.
 * Exceedance falls exponentially through a class. A period that is rarer altogether has no point.
 */
export function envelopeOf({ cells, heights }: Scatter, probability: number): EnvelopePoint[] {
  return distinct(cells.map(({ period }) => period)).flatMap((period) => {
    const column = cells.filter((cell) => cell.period === period);
    const exceeding = (index: number) => sumOf(column.slice(index).map((cell) => cell.probability));
    const index = column.findLastIndex((_, at) => exceeding(at) >= probability);
    const crossed = column[index];
    if (!crossed) return [];
    const [lower, upper] = edgesOf(heights, crossed.hs);
    const [from, to] = [exceeding(index), exceeding(index + 1)];
    const share = to === 0 ? 1 : Math.log(from / probability) / Math.log(from / to);
    return [{ period, hs: lower + share * (upper - lower), atEdge: to === 0 }];
  });
}

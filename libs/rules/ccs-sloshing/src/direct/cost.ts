import { columnsFor } from '../sweep/section';
import { finerRows } from '../sweep/sweep-cases';
import { costOn } from '../sweep/sweep-cost';
import type { DirectInput } from './direct-input';
import { durationOf } from './excitation';
import { smoothPeriodOf, wallPointsOf, type Layout } from './layout';

export const MOST_HOURS = 4;
export const MOST_GIGABYTES = 0.5;

/** Of a number in a list that grows. */
const BYTES_A_FIGURE = 12;

export const rowsOfGrids = (input: DirectInput): number[] =>
  input.grids === 2 ? [input.rows, finerRows(input)] : [input.rows];

/** As short as the averaging time, within 50 to 500 samples of the natural period. */
export function historyStepOf({ averagingTime }: DirectInput, layout: Layout): number {
  const period = smoothPeriodOf(layout);
  return Number(Math.max(period / 500, Math.min(averagingTime, period / 50)).toPrecision(1));
}

/** An estimate for violent flow on one core. Every gauge keeps its pressure at every step. */
export function costOf(input: DirectInput, layout: Layout): { hours: number; gigabytes: number } {
  const { tank, direction } = layout;
  const duration = durationOf(input);
  const points = wallPointsOf(input, layout).length;
  const grids = rowsOfGrids(input).map((rows) => {
    const { steps, seconds } = costOn(tank, direction, rows, duration);
    const series = 2 * rows + columnsFor(tank, direction, rows) / 2 + points + 60;
    return { seconds, figures: series * (steps + duration / historyStepOf(input, layout)) };
  });
  return {
    hours: grids.reduce((sum, { seconds }) => sum + seconds, 0) / 3600,
    gigabytes: (BYTES_A_FIGURE * Math.max(...grids.map(({ figures }) => figures))) / 1e9,
  };
}

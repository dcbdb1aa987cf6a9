import { G } from '../constants';
import type { Direction, Tank } from '../tank';
import { columnsFor } from './section';
import { casesOf, finerRows, type SweepCase } from './sweep-cases';
import type { SweepInput } from './sweep-input';

export const MOST_HOURS = 12;

/** Both as measured on the tank of Appendix 2, in resonance on 60 and 90 rows. A step is a cell's size over this many times √(g h). */
const PACE = 1.8;
const SECONDS_A_CELL_AND_STEP = 2.8e-7;

/** Of `duration` s of flow on one grid and one core. */
export function costOn(
  tank: Tank,
  direction: Direction,
  rows: number,
  duration: number,
): { steps: number; seconds: number } {
  const steps = (duration * PACE * Math.sqrt(G * tank.height)) / (tank.height / rows);
  return { steps, seconds: steps * rows * columnsFor(tank, direction, rows) * SECONDS_A_CELL_AND_STEP };
}

/** An estimate for one core, with the dearest case taken as the one that is repeated. */
export function sweepCost(input: SweepInput): { cases: number; hours: number } {
  const { tank, cycles } = input;
  const secondsOn =
    (rows: number) =>
    ({ filling, period }: SweepCase) =>
      costOn(tank, filling.direction, rows, cycles * period).seconds;
  const cases = casesOf(input);
  const sweep = cases.map(secondsOn(input.rows)).reduce((a, b) => a + b, 0);
  const repeat = cases.map(secondsOn(finerRows(input))).reduce((a, b) => Math.max(a, b), 0);
  return { cases: cases.length + 1, hours: (sweep + repeat) / 3600 };
}

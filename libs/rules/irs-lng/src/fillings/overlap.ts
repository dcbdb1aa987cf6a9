import { findRoot } from '@hullmark/numerics';
import { sloshingPeriod, type MembraneTank, type SloshingDirection } from '@hullmark/rules-common';

const { max } = Math;

export interface Range {
  from: number;
  to: number;
}

/** 6.2.1: the sloshing periods T for which some wave period lies within T (1 ± margin). */
export const overlappingPeriods = (waves: Range, margin: number): Range => ({
  from: waves.from / (1 + margin),
  to: waves.to / (1 - margin),
});

const STEPS = 1000;

/** The fillings whose period lies in `band`. A chamfer can make the period rise again, so there may be several. */
export function overlappingFills(tank: MembraneTank, direction: SloshingDirection, band: Range): Range[] {
  const period = (fill: number) => sloshingPeriod(tank, direction, fill);
  const crossings = [band.from, band.to].flatMap((edge) =>
    Array.from({ length: STEPS }, (_, step) =>
      findRoot((fill) => period(fill) - edge, step / STEPS, (step + 1) / STEPS),
    ).filter((fill) => !Number.isNaN(fill)),
  );
  const ends = [...new Set([0, ...crossings, 1])].sort((a, b) => a - b);
  return ends
    .map((from, index) => ({ from, to: ends[index + 1] ?? from }))
    .filter(({ from, to }) => {
      const middle = period((from + to) / 2);
      return from < to && middle >= band.from && middle <= band.to;
    });
}

/** The same fillings as ranges that neither touch nor overlap, lowest first. */
export function merged(ranges: readonly Range[]): Range[] {
  const result: Range[] = [];
  for (const range of [...ranges].sort((a, b) => a.from - b.from)) {
    const last = result.at(-1);
    if (last && range.from <= last.to) last.to = max(last.to, range.to);
    else result.push({ ...range });
  }
  return result;
}

/** The parts of `ranges` that lie outside `barred`. */
export const outside = (ranges: readonly Range[], barred: Range): Range[] =>
  ranges
    .flatMap(({ from, to }) => [
      { from, to: Math.min(to, barred.from) },
      { from: max(from, barred.to), to },
    ])
    .filter(({ from, to }) => from < to);

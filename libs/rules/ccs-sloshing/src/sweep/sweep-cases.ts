import type { SectionPoint, SloshingCase } from '@hullmark/numerics';
import { naturalPeriod } from '@hullmark/rules-common';
import { G, radians } from '../constants';
import { level3Periods } from '../level-3-excitation';
import { effectiveHeight, effectiveSpan } from '../liquid-motion';
import { percent } from '../sheet/notation';
import { directions, type Tank } from '../tank';
import { columnsFor, gaugedSection, insideOf } from './section';
import type { SweepInput, SweptFilling } from './sweep-input';

const SAMPLES_A_CYCLE = 50;
const TOWER_POINTS = 10;

export interface SweepCase {
  filling: SweptFilling;
  /** Of the natural period. */
  ratio: number;
  /** In s. */
  period: number;
}

export const fillingName = ({ direction, fill }: SweptFilling): string => `${direction} ${percent(fill)} %`;

export const caseName = ({ filling, ratio }: SweepCase): string =>
  `${fillingName(filling)}, ${ratio.toFixed(3)}`;

/** 2.4.3, as ccs-sloshing/loads has it. */
export function tankPeriodOf(tank: Tank, { direction, fill }: SweptFilling): number {
  const height = fill * tank.height;
  return naturalPeriod(
    effectiveSpan(tank, direction, height).value,
    effectiveHeight(tank, direction, height).value,
  );
}

export const sortedFillings = ({ fillings }: SweepInput): SweptFilling[] =>
  directions.flatMap((direction) =>
    fillings.filter((each) => each.direction === direction).sort((a, b) => a.fill - b.fill),
  );

/** 2.5.4(3): every period at every filling. */
export function casesOf(input: SweepInput): SweepCase[] {
  const [least, most] = level3Periods(1);
  return sortedFillings(input).flatMap((filling) =>
    Array.from({ length: input.periods }, (_, index) => {
      const ratio = Number((least + ((most - least) * index) / (input.periods - 1)).toPrecision(12));
      return { filling, ratio, period: ratio * tankPeriodOf(input.tank, filling) };
    }),
  );
}

export const finerRows = ({ rows, refinement }: Pick<SweepInput, 'rows' | 'refinement'>): number =>
  Math.round(rows * refinement);

/** In m above the tank's bottom, from the floor to the roof. */
export function towerHeights(tank: Tank): number[] {
  const [floor, roof] = insideOf(tank);
  return Array.from(
    { length: TOWER_POINTS + 1 },
    (_, index) => floor + (index * (roof - floor)) / TOWER_POINTS,
  );
}

export function solverCase(input: SweepInput, { filling, period }: SweepCase, rows: number): SloshingCase {
  const { tank, centre, tower, averagingTime } = input;
  const { direction, fill, angle } = filling;
  const along = direction === 'longitudinal' ? 'forward' : 'toPort';
  const { outline, gauges } = gaugedSection(tank, direction, rows);
  return {
    section: { outline },
    columns: columnsFor(tank, direction, rows),
    rows,
    level: fill * tank.height,
    density: 1000 * input.density,
    viscosity: input.viscosity,
    gravity: G,
    excitation: {
      kind: 'harmonic',
      pivot: [centre[along] ?? 0, centre.height],
      period,
      turn: { amplitude: radians(angle) },
      rampTime: period,
    },
    duration: input.cycles * period,
    averagingTime,
    quasiStaticTime: averagingTime,
    historyStep: period / SAMPLES_A_CYCLE,
    gauges,
    probes: tower && towerHeights(tank).map((z): SectionPoint => [tower[along], z]),
  };
}

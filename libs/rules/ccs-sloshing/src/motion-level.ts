import { notOver } from './boundary';
import { ballastCondition, fullLoadCondition } from './loading-conditions';
import { pitchAngle, rollAngle, type Ship } from './ship-motion';
import type { Direction } from './tank';

const { max, min } = Math;

export type Level = 1 | 2 | 3;

/** The ship's motion in one direction: s and degrees. */
export interface Excitation {
  /** T_bal, unless the designer's figures make T_full the shorter. */
  shorterPeriod: number;
  longerPeriod: number;
  /** Whether T_full is the shorter, which 2.2.2 does not foresee. */
  reversed: boolean;
  /** φ or θ. */
  angle: number;
}

export function excitationOf(ship: Ship, direction: Direction): Excitation {
  const period = direction === 'longitudinal' ? 'pitchPeriod' : 'rollPeriod';
  const ballast = ballastCondition(ship)[period];
  const full = fullLoadCondition(ship)[period];
  const shorterPeriod = min(ballast, full);
  return {
    shorterPeriod,
    longerPeriod: max(ballast, full),
    reversed: full < ballast,
    angle: direction === 'longitudinal' ? pitchAngle(ship) : rollAngle(ship, shorterPeriod),
  };
}

/** 2.2.2: the tank periods, in s, between which the liquid resonates. */
export const resonanceRange = ({ shorterPeriod, longerPeriod }: Excitation): [number, number] => [
  0.7 * shorterPeriod,
  1.2 * longerPeriod,
];

/** 2.2.2. The range's ends are outside it. */
export function isResonant(excitation: Excitation, tankPeriod: number): boolean {
  const [from, to] = resonanceRange(excitation);
  return from < tankPeriod && tankPeriod < to;
}

/** 2.2.3: the greatest effective span, in m, of a small tank. */
export const smallTankLimit = (ship: Ship, direction: Direction): number =>
  direction === 'longitudinal' ? 0.13 * ship.length : 0.56 * ship.breadth;

export const isLarge = (ship: Ship, direction: Direction, span: number): boolean =>
  !notOver(span, smallTankLimit(ship, direction));

/** Tables 2.2.3(1) and (2). */
export function motionLevel(large: boolean, resonant: boolean): Level {
  if (large && resonant) return 3;
  return large || resonant ? 2 : 1;
}

/** 2.3.5 and 2.3.6: the ship's period, in s, for the level 2 load. */
export const level2ShipPeriod = (excitation: Excitation, tankPeriod: number, level: Level): number =>
  level === 3 ? tankPeriod : min(max(tankPeriod, excitation.shorterPeriod), excitation.longerPeriod);

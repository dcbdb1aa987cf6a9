import { G } from './constants';
import { isLarge } from './motion-level';
import type { Ship } from './ship-motion';
import type { Direction } from './tank';

const { PI, max } = Math;

export interface Coefficients {
  a: number;
  b: number;
  c: number;
  d: number;
}

/** m, s and degrees. */
export interface Level2Motion {
  /** l_s or b_s. */
  span: number;
  fillingHeight: number;
  tankHeight: number;
  tankPeriod: number;
  shipPeriod: number;
  angle: number;
}

/** Every term of 2.5.2, for the sheet to show. */
export interface Level2Terms extends Coefficients {
  shipPeriod: number;
  alpha: number;
  beta: number;
  gamma: number;
  delta: number;
  /** The two terms in the formula's square bracket. */
  resonanceTerm: number;
  fillingTerm: number;
  /** 1 for transverse sloshing, whose formula has no k_L. */
  kL: number;
  /** h_L2 or h_T2, in m, as the formula gives it. It is no load unless `withinFormula`. */
  head: number;
  withinFormula: boolean;
}

/** 2.5.2(1) and (2). */
export function level2Coefficients(ship: Ship, direction: Direction, span: number): Coefficients {
  const large = isLarge(ship, direction, span);
  if (direction === 'transverse') {
    if (large) return { a: 0.0146, b: 21.24, c: 0.274, d: -4.73 };
    const a = (0.06 * span) / ship.breadth - 0.0104;
    return { a, b: 8.43, c: 26.6 * a, d: -2.32 };
  }
  if (large) return { a: 0.03, b: 20.4, c: 0.34, d: -4.08 };
  const a = (-0.19 * span) / ship.length + 0.044;
  const b = a / (79.7 * a ** 2 - 2.38 * a + 0.0169);
  return { a, b, c: 1608 * a ** 2 - 33.7 * a + 0.35, d: 0.015 * b ** 2 - 0.494 * b - 0.495 };
}

/** 2.5.2(2): k_L. */
export const lengthFactor = (shipLength: number): number =>
  shipLength < 150 ? -0.021 * shipLength + 4.15 : 1;

/** 2.5.2. */
export function level2Terms(ship: Ship, direction: Direction, motion: Level2Motion): Level2Terms {
  const { span, fillingHeight, tankHeight, tankPeriod, shipPeriod, angle } = motion;
  const { a, b, c, d } = level2Coefficients(ship, direction, span);
  const alpha = fillingHeight / span;
  const beta = 0.91 * alpha ** 2 - 2.77 * alpha + 1.05;
  const gamma = (PI ** 2 * span) / (G * shipPeriod ** 2);
  const delta = shipPeriod / tankPeriod;
  const kL = direction === 'longitudinal' ? lengthFactor(ship.length) : 1;
  const fill = fillingHeight / tankHeight;
  const resonanceTerm = (a * (4 * alpha * gamma + beta)) / (b * (delta - 1) ** 2 + d * (delta - 1) + 1);
  const fillingTerm = c * gamma * fill * (1 - fill);
  const head = (angle * span * (resonanceTerm + fillingTerm)) / kL;
  const terms = { a, b, c, d, shipPeriod, alpha, beta, gamma, delta, resonanceTerm, fillingTerm, kL };
  return { ...terms, head, withinFormula: a > 0 && head > 0 };
}

/** 2.5.2: p_s, in kN/m². It is the same at every height (2.5.3). */
export const dynamicPressure = (density: number, head: number): number => density * G * head;

/** 2.5.2: p_2 = p_0 + p_s, in kN/m², at `z` m above the bottom. */
export const level2Pressure = (density: number, fillingHeight: number, head: number, z: number): number =>
  max(density * G * (fillingHeight - z), 0) + dynamicPressure(density, head);

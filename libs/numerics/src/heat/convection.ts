import { ZERO_CELSIUS } from './radiation';

const { abs, cbrt, max, sqrt, tanh } = Math;
const GRAVITY = 9.81;

/** In SI units. The viscosity is kinematic. */
export interface Fluid {
  conductivity: number;
  viscosity: number;
  prandtl: number;
  expansion: number;
}

/** Dry air at one atmosphere and `celsius`, as an ideal gas with Sutherland's laws. */
export function airAt(celsius: number): Fluid {
  const T = celsius + ZERO_CELSIUS;
  const growth = (T / ZERO_CELSIUS) * sqrt(T / ZERO_CELSIUS);
  const dynamic = (1.716e-5 * growth * (ZERO_CELSIUS + 110.4)) / (T + 110.4);
  const conductivity = (0.0241 * growth * (ZERO_CELSIUS + 194)) / (T + 194);
  const density = 101325 / (287.05 * T);
  return {
    conductivity,
    viscosity: dynamic / density,
    prandtl: (1006 * dynamic) / conductivity,
    expansion: 1 / T,
  };
}

/** At 0 °C and a salinity of 35. */
export const COLD_SEA_WATER: Fluid = {
  conductivity: 0.563,
  viscosity: 1.83e-6,
  prandtl: 13.4,
  expansion: 5.3e-5,
};

/** Churchill and Chu. */
export const verticalNusselt = (Ra: number, Pr: number): number =>
  (0.825 + (0.387 * sqrt(cbrt(Ra))) / (1 + (0.492 / Pr) ** (9 / 16)) ** (8 / 27)) ** 2;

/** McAdams. The laws for helping buoyancy change where they cross; the opposed one holds at any size. */
export const horizontalNusselt = (Ra: number, isHelped: boolean): number =>
  isHelped ? max(0.54 * sqrt(sqrt(Ra)), 0.15 * cbrt(Ra)) : 0.27 * sqrt(sqrt(Ra));

/** A flat plate along a stream: laminar, then partly turbulent from where the laws cross, near Re = 5e5. */
export const forcedNusselt = (Re: number, Pr: number): number =>
  max(0.664 * sqrt(Re), 0.037 * Re ** 0.8 - 871) * cbrt(Pr);

export interface ConvectingFace {
  /** The upward part of its normal: 1 facing up, 0 upright, −1 facing down. */
  upward: number;
  /** The width of the long plate that it is part of, in m. */
  span: number;
  /** In m/s, and the length in m that it blows along. */
  stream?: { speed: number; length: number };
}

/**
 * In W/(m²·K), for a face `excess` kelvins warmer than the fluid. A slope takes the greater of the upright
 * and the level law, each with its part of gravity. A stream adds by cubes. So nothing jumps.
 */
export function convectionCoefficient(
  { upward, span, stream }: ConvectingFace,
  { conductivity: k, viscosity, prandtl: Pr, expansion }: Fluid,
  excess: number,
): number {
  const Ra = (GRAVITY * expansion * abs(excess) * span * span * span * Pr) / (viscosity * viscosity);
  const upright = verticalNusselt(Ra * sqrt(max(1 - upward * upward, 0)), Pr);
  // Area over perimeter is half the span.
  const level = 2 * horizontalNusselt((Ra / 8) * abs(upward), upward * excess > 0);
  const natural = (max(upright, level) * k) / span;
  if (!stream || stream.speed === 0) return natural;
  const forced = (forcedNusselt((stream.speed * stream.length) / viscosity, Pr) * k) / stream.length;
  return cbrt(natural ** 3 + forced ** 3);
}

/** A straight fin, wetted on both sides, with no loss from its tip. In SI units. */
export function finEfficiency(h: number, conductivity: number, thickness: number, height: number): number {
  const mH = sqrt((2 * h) / (conductivity * thickness)) * height;
  return mH === 0 ? 1 : tanh(mH) / mH;
}

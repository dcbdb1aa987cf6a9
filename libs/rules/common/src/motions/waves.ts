import { GRAVITY } from '../sloshing-period';

const { abs, cos, PI, sqrt, tanh } = Math;

/** m/s. */
export const KNOT = 1852 / 3600;
export const DEGREE = PI / 180;

/** From 0 up to 360. Rounded, so that a heading and its mirror image's mirror image are one. */
export const onCircle = (heading: number): number =>
  (Math.round((((heading % 360) + 360) % 360) * 1e6) / 1e6) % 360;

/**
 * To the convention used within: 180° is head seas, and 90° is waves from starboard.
 * It is its own inverse, so it also turns a heading back for the sheet.
 */
export const standardHeading = (heading: number, headSeas: 0 | 180): number =>
  onCircle(headSeas === 180 ? heading : 180 - heading);

/** k in 1/m, from ω² = g k tanh(k h), by Newton's method from Eckart's estimate. No depth is deep water. */
export function waveNumber(frequency: number, depth = Infinity): number {
  const deep = frequency ** 2 / GRAVITY;
  const y = deep * depth;
  if (!(y < 20)) return deep;
  let x = y / sqrt(tanh(y));
  for (let step = 0; step < 5; step++) x -= (x * tanh(x) - y) / (tanh(x) + x * (1 - tanh(x) ** 2));
  return x / depth;
}

/** rad/s, at `speed` knots and a standard heading. Negative where the ship overtakes the waves. */
export const encounterFrequency = (
  frequency: number,
  speed: number,
  heading: number,
  depth?: number,
): number => frequency - waveNumber(frequency, depth) * speed * KNOT * cos(heading * DEGREE);

export interface Direction {
  heading: number;
  /** The share of the waves' energy. */
  weight: number;
}

/** cosⁿ spreading over ±90°, with shares that sum to 1. No exponent is long-crested waves. */
export function spreadDirections(heading: number, exponent?: number): Direction[] {
  if (exponent === undefined) return [{ heading: onCircle(heading), weight: 1 }];
  const offsets = Array.from({ length: 71 }, (_, index) => 2.5 * (index - 35));
  const directions = offsets
    .map((offset) => ({ heading: onCircle(heading + offset), weight: abs(cos(offset * DEGREE)) ** exponent }))
    .filter(({ weight }) => weight > 1e-6);
  const sum = directions.reduce((total, { weight }) => total + weight, 0);
  return directions.map((each) => ({ ...each, weight: each.weight / sum }));
}

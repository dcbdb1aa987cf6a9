import type { Axis, Grid } from './grid';
import { TRACE } from './surface';

const { abs, max, sign } = Math;

/** How the tank moves at one instant. Angles are anticlockwise, with x to the right and y up. */
export interface TankMotion {
  /** Gravity less the acceleration of the pivot, along the tank's own axes, in m/s². */
  gravity: readonly [x: number, y: number];
  pivot: readonly [x: number, y: number];
  /** In rad/s and rad/s². */
  spin: number;
  spinRate: number;
}

/** The force on a unit mass that is at rest in the tank: gravity, Euler's and the centrifugal. */
export function bodyForceX({ gravity, pivot, spin, spinRate }: TankMotion, x: number, y: number): number {
  return gravity[0] + spinRate * (y - pivot[1]) + spin * spin * (x - pivot[0]);
}

export function bodyForceY({ gravity, pivot, spin, spinRate }: TankMotion, x: number, y: number): number {
  return gravity[1] - spinRate * (x - pivot[0]) + spin * spin * (y - pivot[1]);
}

const vanLeer = (a: number, b: number): number => (a * b > 0 ? (2 * a * b) / (a + b) : 0);

/** What a step's flow of `courant` cells adds to `here`, with its neighbours named from the low side to the high. */
function carried(
  far: number,
  low: number,
  here: number,
  high: number,
  beyond: number,
  courant: number,
): number {
  const limited =
    courant > 0
      ? vanLeer(here - low, high - here) - vanLeer(low - far, here - low)
      : vanLeer(here - low, high - here) - vanLeer(high - here, beyond - high);
  return -courant * ((courant > 0 ? here - low : high - here) + 0.5 * (1 - abs(courant)) * limited);
}

/** Over the density, at a smooth wall `distance` away: laminar, or by the one-seventh power law (Werner and Wengle). */
function wallShear(velocity: number, distance: number, viscosity: number): number {
  const [speed, scale] = [abs(velocity), viscosity / distance];
  return sign(velocity) * max(scale * speed, (speed / 8.3) ** 1.75 * scale ** 0.25);
}

export interface Step {
  grid: Grid;
  fraction: Float64Array;
  motion: TankMotion;
  /** Kinematic, in m²/s. */
  viscosity: number;
  dt: number;
}

/** One component of the velocity after a step without pressure, at each face with liquid beside it. */
export function accelerate(
  { grid, fraction: f, motion, viscosity, dt }: Step,
  axis: Axis,
  own: Float64Array,
  other: Float64Array,
  into: Float64Array,
): void {
  const isAcross = axis === grid.x;
  const { faces, open, stride: s, spacing: ds } = axis;
  const { open: sideOpen, stride: t, spacing: dn } = isAcross ? grid.y : grid.x;
  const coriolis = (isAcross ? 2 : -2) * motion.spin;
  into.fill(0);
  for (let at = 0; at < faces.length; at++) {
    const k = faces[at] ?? 0;
    if ((f[k] ?? 0) < TRACE && (f[k - s] ?? 0) < TRACE) continue;
    const here = own[k] ?? 0;
    const side = ((other[k] ?? 0) + (other[k - s] ?? 0) + (other[k + t] ?? 0) + (other[k - s + t] ?? 0)) / 4;

    const before = own[k - s] ?? 0;
    const after = own[k + s] ?? 0;
    const first = open[k - s] ? (own[k - 2 * s] ?? 0) : -here;
    const last = open[k + s] ? (own[k + 2 * s] ?? 0) : -here;

    // A wall's boundary layer is far thinner than a cell, so it acts only through its shear.
    const hasLow = open[k - t] && sideOpen[k] && sideOpen[k - s];
    const hasHigh = open[k + t] && sideOpen[k + t] && sideOpen[k - s + t];
    const low = hasLow ? (own[k - t] ?? 0) : here;
    const high = hasHigh ? (own[k + t] ?? 0) : here;
    const lowest = hasLow && open[k - 2 * t] && sideOpen[k - t] ? (own[k - 2 * t] ?? 0) : low;
    const highest = hasHigh && open[k + 2 * t] && sideOpen[k + 2 * t] ? (own[k + 2 * t] ?? 0) : high;
    const curvature = (before + after - 2 * here) / (ds * ds) + (low + high - 2 * here) / (dn * dn);
    const walls = (hasLow ? 0 : 1) + (hasHigh ? 0 : 1);
    const friction = walls && (walls * wallShear(here, dn / 2, viscosity)) / dn;

    const x = grid.centreX[k] ?? 0;
    const y = grid.centreY[k] ?? 0;
    const force = isAcross ? bodyForceX(motion, x - ds / 2, y) : bodyForceY(motion, x, y - ds / 2);
    into[k] =
      here +
      carried(first, before, here, after, last, (here * dt) / ds) +
      carried(lowest, low, here, high, highest, (side * dt) / dn) +
      dt * (force + coriolis * side + viscosity * curvature - friction);
  }
}

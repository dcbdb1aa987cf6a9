import { findRoot } from '../find-root';
import type { SpreadArea } from './lines';

const { abs, sign } = Math;

export interface Fibre {
  height: number;
  area: number;
  /** Tension is positive in both. */
  stressAt(strain: number): number;
}

export interface BendingState {
  /** Positive stretches what lies above the axis. */
  curvature: number;
  axis: number;
  moment: number;
}

/** The net force that counts as none, as a share of the sum of the forces' magnitudes. */
const BALANCE = 1e-6;

/**
 * Steps from `start` the way that the sign of `f` points, and closes in by the Illinois method, which needs far
 * fewer sums than bisection. The last call of `f` is at the root.
 */
function rootNear(f: (x: number) => number, start: number, range: number): number {
  let [a, fa] = [start, f(start)];
  let [b, fb] = [a, fa];
  for (let reach = range / 1000; fa * fb > 0 && reach < 2 * range; reach *= 2) {
    [a, fa] = [b, fb];
    b = start + sign(fa) * reach;
    fb = f(b);
  }
  for (let step = 0; fa * fb < 0 && step < 200; step++) {
    const next = b - (fb * (b - a)) / (fb - fa);
    const found = f(next);
    if (found * fb < 0) [a, fa] = [b, fb];
    else fa /= 2;
    [b, fb] = [next, found];
  }
  return fb === 0 ? b : NaN;
}

/**
 * Bends plane sections through each curvature in turn. Softening can allow several axes of no net force,
 * so each is sought outwards from the last. The moment is NaN where there is none.
 */
export function momentCurvature(fibres: readonly Fibre[], curvatures: readonly number[]): BendingState[] {
  const heights = fibres.map(({ height }) => height);
  const low = heights.reduce((a, b) => Math.min(a, b));
  const high = heights.reduce((a, b) => Math.max(a, b));
  let axis = (low + high) / 2;
  return curvatures.map((curvature) => {
    let moment = NaN;
    /** Positive where the axis has to rise. It leaves the moment about `trial` behind. */
    const imbalance = (trial: number) => {
      let [net, gross] = [0, 0];
      moment = 0;
      for (const fibre of fibres) {
        const force = fibre.area * fibre.stressAt(curvature * (fibre.height - trial));
        net += force;
        gross += abs(force);
        moment += force * (fibre.height - trial);
      }
      return abs(net) <= BALANCE * gross ? 0 : net * sign(curvature);
    };
    axis = rootNear(imbalance, axis, high - low);
    return { curvature, axis, moment: Number.isNaN(axis) ? NaN : moment };
  });
}

/** The fully plastic moment of parts whose `area` is already multiplied by their yield stress. */
export function plasticMoment(parts: readonly SpreadArea[]): number {
  const spans = parts.map(({ from, to, area }) => ({
    area,
    middle: (from[1] + to[1]) / 2,
    half: abs(to[1] - from[1]) / 2,
  }));
  const total = (each: (lever: number, half: number) => number, axis: number) =>
    spans.reduce((sum, { area, middle, half }) => sum + area * each(middle - axis, half), 0);
  const force = (lever: number, half: number) => (abs(lever) >= half ? sign(lever) : lever / half);
  const moment = (lever: number, half: number) =>
    abs(lever) >= half ? abs(lever) : (lever ** 2 + half ** 2) / (2 * half);
  const reach = 1 + spans.reduce((most, { middle, half }) => Math.max(most, abs(middle) + half), 0);
  return total(
    moment,
    findRoot((axis) => total(force, axis), -reach, reach),
  );
}

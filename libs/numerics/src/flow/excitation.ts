import type { SectionPoint } from './grid';
import type { TankMotion } from './momentum';

const { PI, cos, sin } = Math;

/** `amplitude` sin(2π t / period + `phase`), in m or rad. */
export interface Swing {
  amplitude: number;
  phase?: number;
}

/** The pivot moves along the earth's axes, and the tank turns about it, anticlockwise. */
export type TankExcitation = { pivot: SectionPoint } & (
  | {
      kind: 'harmonic';
      period: number;
      across?: Swing;
      up?: Swing;
      turn?: Swing;
      /** In s: the time over which the amplitudes grow from nothing. */
      rampTime?: number;
    }
  | {
      kind: 'history';
      /** Rising, in s. */
      time: number[];
      across?: number[];
      up?: number[];
      turn?: number[];
      /** In s: rates are differences over at least this much to either side, which smooths a measured record. */
      differenceTime?: number;
    }
);

type Path = (time: number) => [position: number, rate: number, acceleration: number];

const still: Path = () => [0, 0, 0];

function harmonicPath(period: number, rampTime: number, { amplitude, phase = 0 }: Swing): Path {
  const w = (2 * PI) / period;
  return (time) => {
    const [s, c] = [amplitude * sin(w * time + phase), amplitude * cos(w * time + phase)];
    if (time >= rampTime) return [s, w * c, -w * w * s];
    const r = PI / rampTime;
    const [grown, rate, curve] = [
      (1 - cos(r * time)) / 2,
      (r * sin(r * time)) / 2,
      (r * r * cos(r * time)) / 2,
    ];
    return [grown * s, rate * s + grown * w * c, curve * s + 2 * rate * w * c - grown * w * w * s];
  };
}

function indexBefore(times: number[], time: number): number {
  let [low, high] = [0, times.length - 1];
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if ((times[middle] ?? NaN) <= time) low = middle;
    else high = middle;
  }
  return low;
}

/** A parabola through three samples gives the rates at each, and straight lines join them. */
function tabulatedPath(times: number[], values: number[], differenceTime: number): Path {
  const last = times.length - 1;
  const meanStep = ((times[last] ?? NaN) - (times[0] ?? NaN)) / last;
  const reach = Math.min(Math.max(1, Math.round(differenceTime / meanStep)), last >> 1);
  const sample = (index: number) => [times[index] ?? NaN, values[index] ?? NaN] as const;
  const stateAt = (index: number): ReturnType<Path> => {
    const middle = Math.min(Math.max(index, reach), last - reach);
    const [[t0, x0], [t1, x1], [t2, x2]] = [sample(middle - reach), sample(middle), sample(middle + reach)];
    const slope = (x1 - x0) / (t1 - t0);
    const bend = ((x2 - x1) / (t2 - t1) - slope) / (t2 - t0);
    const [time, position] = sample(index);
    return [position, slope + bend * (2 * time - t0 - t1), 2 * bend];
  };
  return (elapsed) => {
    const time = elapsed + sample(0)[0];
    const index = indexBefore(times, time);
    const share = Math.min(1, (time - sample(index)[0]) / (sample(index + 1)[0] - sample(index)[0]));
    const [from, to] = [stateAt(index), stateAt(index + 1)];
    const between = (part: 0 | 1 | 2) => from[part] + share * (to[part] - from[part]);
    return [between(0), between(1), between(2)];
  };
}

function pathOf(excitation: TankExcitation, part: 'across' | 'up' | 'turn'): Path {
  if (excitation.kind === 'harmonic') {
    const swing = excitation[part];
    return swing ? harmonicPath(excitation.period, excitation.rampTime ?? 0, swing) : still;
  }
  const values = excitation[part];
  return values ? tabulatedPath(excitation.time, values, excitation.differenceTime ?? 0) : still;
}

/** The tank's motion by the time since the start, and its angle in rad. */
export function tankMotionOf(
  excitation: TankExcitation,
  g: number,
): (time: number) => TankMotion & { angle: number } {
  const [across, up, turn] = [
    pathOf(excitation, 'across'),
    pathOf(excitation, 'up'),
    pathOf(excitation, 'turn'),
  ];
  return (time) => {
    const [angle, spin, spinRate] = turn(time);
    const [x, y] = [-across(time)[2], -g - up(time)[2]];
    const gravity = [x * cos(angle) + y * sin(angle), y * cos(angle) - x * sin(angle)] as const;
    return { gravity, pivot: excitation.pivot, spin, spinRate, angle };
  };
}

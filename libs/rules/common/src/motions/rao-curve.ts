export const MOTIONS = ['surge', 'sway', 'heave', 'roll', 'pitch', 'yaw'] as const;
export type Motion = (typeof MOTIONS)[number];

export const motionUnit = (motion: Motion): 'm' | 'deg' => (MOTIONS.indexOf(motion) < 3 ? 'm' : 'deg');

/** The motion is Re[(re + i im) exp(i ωe t)] in a wave cos(ωe t): its argument is a phase lead. */
export interface Complex {
  re: number;
  im: number;
}

export interface RaoPoint extends Complex {
  /** The wave's own, in rad/s. */
  frequency: number;
}

/** One motion at one speed and heading, in m/m or deg/m, by rising frequency. x is forward, y to port, z up. */
export interface RaoCurve {
  motion: Motion;
  /** Knots. */
  speed: number;
  /** Standard: 180° is head seas. */
  heading: number;
  points: readonly RaoPoint[];
}

export const modulus = ({ re, im }: Complex): number => Math.sqrt(re * re + im * im);

/**
 * The weighted complex sum gives the phase, and the weighted moduli the size. The sum's own size would cut the
 * corner wherever the phase turns between two values, and so understate a resonance.
 */
export function blend(parts: readonly (readonly [Complex, number])[]): Complex {
  let [re, im, size] = [0, 0, 0];
  for (const [value, weight] of parts) {
    re += weight * value.re;
    im += weight * value.im;
    size += weight * modulus(value);
  }
  const chord = modulus({ re, im });
  return chord > 0 ? { re: (re * size) / chord, im: (im * size) / chord } : { re: size, im: 0 };
}

/** The points on each side of a frequency, or none outside the curve's range. */
export function stepAround({ points }: RaoCurve, frequency: number): [RaoPoint, RaoPoint] | undefined {
  let [low, high] = [0, points.length - 1];
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if ((points[middle]?.frequency ?? NaN) <= frequency) low = middle;
    else high = middle;
  }
  const [from, to] = [points[low], points[high]];
  return from && to && from.frequency <= frequency && frequency <= to.frequency ? [from, to] : undefined;
}

/** Zero outside the curve's range. */
export function valueAt(curve: RaoCurve, frequency: number): Complex {
  const step = stepAround(curve, frequency);
  if (!step) return { re: 0, im: 0 };
  const [from, to] = step;
  const share = (frequency - from.frequency) / (to.frequency - from.frequency);
  return blend([
    [from, 1 - share],
    [to, share],
  ]);
}

export const scaled = (curve: RaoCurve, factor: number): RaoCurve => ({
  ...curve,
  points: curve.points.map(({ frequency, re, im }) => ({ frequency, re: re * factor, im: im * factor })),
});

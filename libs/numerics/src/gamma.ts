const { abs, exp, log, PI } = Math;

/** B₂ₖ / (2k (2k − 1)), the terms of Stirling's series, which from 15 up is exact to a double. */
const STIRLING_TERMS = [1 / 12, -1 / 360, 1 / 1260, -1 / 1680, 1 / 1188, -691 / 360360];
const STIRLING_FROM = 15;
const MOST_TERMS = 10_000;

/** ln Γ(a), for a > 0. */
export function logGamma(a: number): number {
  if (!(a > 0 && a < Infinity)) throw new RangeError(`Γ(a) needs a finite a above 0, not ${a}`);
  let z = a;
  let shifted = 1;
  for (; z < STIRLING_FROM; z += 1) shifted *= z;
  const tail = STIRLING_TERMS.reduce((sum, term, k) => sum + term / z ** (2 * k + 1), 0);
  return (z - 0.5) * log(z) - z + 0.5 * log(2 * PI) + tail - log(shifted);
}

/** Γ(a), for a > 0. */
export const gamma = (a: number): number => exp(logGamma(a));

/** γ(a, x) = ∫₀ˣ t^(a−1) e^(−t) dt, not regularised. */
export const lowerGamma = (a: number, x: number): number => splitGamma(a, x).lower;

/** Γ(a, x) = Γ(a) − γ(a, x), not regularised. */
export const upperGamma = (a: number, x: number): number => splitGamma(a, x).upper;

/** The smaller part is found directly, so that neither is lost in a subtraction. */
function splitGamma(a: number, x: number): { lower: number; upper: number } {
  if (!(x >= 0)) throw new RangeError(`An incomplete gamma function needs x ≥ 0, not ${x}`);
  const whole = gamma(a);
  if (x === Infinity) return { lower: whole, upper: 0 };
  const scale = exp(a * log(x) - x);
  if (x < a + 1) {
    const lower = scale * powerSeries(a, x);
    return { lower, upper: whole - lower };
  }
  const upper = scale * continuedFraction(a, x);
  return { lower: whole - upper, upper };
}

/** DLMF 8.7.1. */
function powerSeries(a: number, x: number): number {
  let term = 1 / a;
  let sum = term;
  for (let n = 1; n < MOST_TERMS; n++) {
    term *= x / (a + n);
    sum += term;
    if (term < sum * Number.EPSILON) return sum;
  }
  throw new RangeError(`γ(${a}, ${x}) did not converge`);
}

/** Legendre's fraction 1/(x + 1 − a + 1(a − 1)/(x + 3 − a + …)), summed by Steed's method. */
function continuedFraction(a: number, x: number): number {
  let ratio = 1 / (x + 1 - a);
  let step = ratio;
  let sum = step;
  for (let n = 1; n < MOST_TERMS; n++) {
    const denominator = x + 2 * n + 1 - a;
    ratio = 1 / (denominator + n * (a - n) * ratio);
    step *= denominator * ratio - 1;
    sum += step;
    if (abs(step) <= sum * Number.EPSILON) return sum;
  }
  throw new RangeError(`Γ(${a}, ${x}) did not converge`);
}

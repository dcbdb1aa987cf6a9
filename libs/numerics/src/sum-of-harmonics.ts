/** One frequency, in rad/s, in several signals at once: each gets `real cos ωt − imaginary sin ωt`. */
export interface Harmonic {
  frequency: number;
  real: readonly number[];
  imaginary: readonly number[];
}

/**
 * Adds the harmonics to the samples `from` up to `to` of each signal, which lie `step` apart from time zero.
 * A phasor is turned from sample to sample, and starts exact in each call: keep a call to some thousand samples.
 */
export function addHarmonics(
  signals: readonly Float64Array[],
  harmonics: readonly Harmonic[],
  step: number,
  from: number,
  to: number,
): void {
  const count = to - from;
  const [cosines, sines] = [new Float64Array(count), new Float64Array(count)];
  const parts = signals.map((signal) => signal.subarray(from, to));
  for (const { frequency, real, imaginary } of harmonics) {
    const [turnCos, turnSin] = [Math.cos(frequency * step), Math.sin(frequency * step)];
    let [cos, sin] = [Math.cos(frequency * step * from), Math.sin(frequency * step * from)];
    for (let at = 0; at < count; at++) {
      cosines[at] = cos;
      sines[at] = sin;
      const turned = cos * turnCos - sin * turnSin;
      sin = sin * turnCos + cos * turnSin;
      cos = turned;
    }
    parts.forEach((part, index) => {
      addWeighted(part, cosines, real[index] ?? 0, sines, -(imaginary[index] ?? 0));
    });
  }
}

function addWeighted(sum: Float64Array, xs: Float64Array, a: number, ys: Float64Array, b: number): void {
  if (a === 0 && b === 0) return;
  for (let at = 0; at < sum.length; at++) sum[at] = (sum[at] ?? 0) + a * (xs[at] ?? 0) + b * (ys[at] ?? 0);
}

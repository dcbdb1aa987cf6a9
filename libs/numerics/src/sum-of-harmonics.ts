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
  const parts = signals.map((signal) => signal.subarray(from, to));
  const first = phasorsFor(to - from);
  const second = phasorsFor(to - from);
  // Two harmonics to a pass halve the reading and writing of the signals.
  for (let index = 0; index < harmonics.length; index += 2) {
    const one = harmonics[index] ?? SILENCE;
    const other = harmonics[index + 1] ?? SILENCE;
    turn(first, one.frequency * step, from);
    turn(second, other.frequency * step, from);
    parts.forEach((part, signal) => {
      const weights = [one.real, one.imaginary, other.real, other.imaginary].map((each) => each[signal] ?? 0);
      addPair(part, first, second, weights);
    });
  }
}

const SILENCE: Harmonic = { frequency: 0, real: [], imaginary: [] };

/** Cosines and sines by turns. */
const phasorsFor = (samples: number) => new Float64Array(2 * samples);

function turn(phasors: Float64Array, angle: number, from: number): void {
  const turnCos = Math.cos(angle);
  const turnSin = Math.sin(angle);
  let cos = Math.cos(angle * from);
  let sin = Math.sin(angle * from);
  for (let at = 0; at < phasors.length; at += 2) {
    phasors[at] = cos;
    phasors[at + 1] = sin;
    const turned = cos * turnCos - sin * turnSin;
    sin = sin * turnCos + cos * turnSin;
    cos = turned;
  }
}

function addPair(
  sum: Float64Array,
  first: Float64Array,
  second: Float64Array,
  weights: readonly number[],
): void {
  const a = weights[0] ?? 0;
  const b = weights[1] ?? 0;
  const c = weights[2] ?? 0;
  const d = weights[3] ?? 0;
  const count = sum.length;
  for (let at = 0; at < count; at++) {
    const pair = 2 * at;
    sum[at] =
      (sum[at] ?? 0) +
      (a * (first[pair] ?? 0) - b * (first[pair + 1] ?? 0)) +
      (c * (second[pair] ?? 0) - d * (second[pair + 1] ?? 0));
  }
}

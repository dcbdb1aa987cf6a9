import type { Random } from '../random';

/** Distinct values in rising order, each with the number of times that it occurs. */
export interface Sample {
  values: Float64Array;
  weights: Float64Array;
  count: number;
}

export function sampleOf(observations: ArrayLike<number>): Sample {
  const values = new Float64Array(observations).sort();
  const weights = new Float64Array(values.length);
  let last = -1;
  for (let at = 0; at < values.length; at++) {
    const value = values[at] ?? NaN;
    if (last < 0 || value !== values[last]) values[++last] = value;
    weights[last] = (weights[last] ?? 0) + 1;
  }
  return {
    values: values.subarray(0, last + 1),
    weights: weights.subarray(0, last + 1),
    count: values.length,
  };
}

/** The part of a sample that is strictly above `level`. */
export function sampleAbove({ values, weights }: Sample, level: number): Sample {
  const found = values.findIndex((value) => value > level);
  const first = found < 0 ? values.length : found;
  const kept = weights.subarray(first);
  let count = 0;
  for (const weight of kept) count += weight;
  return { values: values.subarray(first), weights: kept, count };
}

/** Every observation, in rising order. */
export function observationsOf({ values, weights, count }: Sample): Float64Array {
  const observations = new Float64Array(count);
  let next = 0;
  values.forEach((value, at) => observations.fill(value, next, (next += weights[at] ?? 0)));
  return observations;
}

/**
 * Draws samples of the same size with replacement. About 37 % of the values go undrawn and cost a fit nothing.
 * Each resample overwrites the one before it.
 */
export function resampler(sample: Sample, random: Random): () => Sample {
  const { count } = sample;
  const observations = observationsOf(sample);
  const times = new Int32Array(count);
  const [values, weights] = [new Float64Array(count), new Float64Array(count)];
  return () => {
    times.fill(0);
    for (let draw = 0; draw < count; draw++) {
      const at = (random() * count) | 0;
      times[at] = (times[at] ?? 0) + 1;
    }
    let last = -1;
    for (let at = 0; at < count; at++) {
      const drawn = times[at] ?? 0;
      if (drawn === 0) continue;
      const value = observations[at] ?? NaN;
      if (last >= 0 && value === values[last]) weights[last] = (weights[last] ?? 0) + drawn;
      else {
        values[++last] = value;
        weights[last] = drawn;
      }
    }
    return { values: values.subarray(0, last + 1), weights: weights.subarray(0, last + 1), count };
  };
}

/** The value under which lies the `fraction` of a rising list, interpolated linearly. */
export function percentile(rising: ArrayLike<number>, fraction: number): number {
  const position = (rising.length - 1) * fraction;
  const below = rising[Math.floor(position)] ?? NaN;
  return below + ((rising[Math.ceil(position)] ?? NaN) - below) * (position % 1);
}

/** One stage of a filter: y[n] = b0 x[n] + b1 x[n−1] + b2 x[n−2] − a1 y[n−1] − a2 y[n−2]. */
export interface FilterSection {
  b0: number;
  b1: number;
  b2: number;
  a1: number;
  a2: number;
}

/** A Butterworth filter by the bilinear transform. `cutoff` is a fraction of the sample rate, below a half. */
export function butterworth(pass: 'high' | 'low', order: number, cutoff: number): FilterSection[] {
  const K = Math.tan(Math.PI * cutoff);
  const [sign, weight] = pass === 'high' ? [-1, 1] : [1, K];
  const pairs = Array.from({ length: Math.floor(order / 2) }, (_, pair) => {
    const damping = 2 * Math.sin((Math.PI * (2 * pair + 1)) / (2 * order));
    const a0 = 1 + damping * K + K * K;
    const b0 = (weight * weight) / a0;
    return { b0, b1: 2 * sign * b0, b2: b0, a1: (2 * (K * K - 1)) / a0, a2: (1 - damping * K + K * K) / a0 };
  });
  if (order % 2 === 0) return pairs;
  const b0 = weight / (1 + K);
  return [...pairs, { b0, b1: sign * b0, b2: 0, a1: (K - 1) / (K + 1), a2: 0 }];
}

/** What is left of a wrong start counts as gone at this fraction of it. */
const FORGOTTEN = 1e-12;

/** The number of samples in which the filter forgets how it started, from its slowest pole. */
export function settlingLength(sections: readonly FilterSection[]): number {
  const radii = sections.map(({ a1, a2 }) =>
    a1 * a1 < 4 * a2 ? Math.sqrt(a2) : (Math.abs(a1) + Math.sqrt(a1 * a1 - 4 * a2)) / 2,
  );
  const slowest = Math.max(...radii);
  return slowest < 1 ? Math.ceil(Math.log(FORGOTTEN) / Math.log(slowest)) + 2 * sections.length : Infinity;
}

/** The samples added at each end of a record: three times the filter's taps, as SciPy's `sosfiltfilt` has it. */
export const paddingLength = (sections: readonly FilterSection[]): number =>
  3 * (2 * sections.length + 1 - sections.filter(({ a2, b2 }) => a2 === 0 && b2 === 0).length);

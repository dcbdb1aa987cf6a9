/**
 * The root of a continuous `f` between `low` and `high`, by bisection to the last bit.
 * It is NaN where the ends do not bracket a root or `f` has no value, which leaves a sheet incomplete.
 */
export function findRoot(f: (x: number) => number, low: number, high: number): number {
  const signAtLow = Math.sign(f(low));
  const signAtHigh = Math.sign(f(high));
  if (signAtLow === 0) return low;
  if (signAtHigh === 0) return high;
  if (signAtLow !== -signAtHigh || !Number.isFinite(high - low)) return NaN;
  for (;;) {
    const middle = low + (high - low) / 2;
    const sign = Math.sign(f(middle));
    if (Number.isNaN(sign)) return NaN;
    if (sign === 0 || middle === low || middle === high) return middle;
    if (sign === signAtLow) low = middle;
    else high = middle;
  }
}

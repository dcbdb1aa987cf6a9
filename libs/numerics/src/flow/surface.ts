import type { Grid } from './grid';

const { abs, max, min, sqrt } = Math;

/** A cell within this of empty or of full holds no surface. */
export const TRACE = 1e-5;

/** A cell over half full has its centre in the liquid, and so has a pressure. */
export const isLiquid = (fraction: number): boolean => fraction > 0.5;

/** The share of a unit square with a x + b y ≤ level, for a, b ≥ 0. */
export function areaUnder(a: number, b: number, level: number): number {
  if (level <= 0) return 0;
  if (level >= a + b) return 1;
  const low = min(a, b);
  const high = max(a, b);
  if (level < low) return (level * level) / (2 * a * b);
  if (level <= high) return (level - low / 2) / high;
  return 1 - (a + b - level) ** 2 / (2 * a * b);
}

/** The inverse of `areaUnder`. */
export function levelFor(a: number, b: number, area: number): number {
  const low = min(a, b);
  const high = max(a, b);
  const corner = low / (2 * high);
  if (area < corner) return sqrt(2 * a * b * area);
  if (area <= 1 - corner) return area * high + low / 2;
  return a + b - sqrt(2 * a * b * (1 - area));
}

/** The direction out of the liquid in each cell, in units of cells, with |x| + |y| = 1. */
export class Normals {
  readonly x: Float64Array;
  readonly y: Float64Array;

  constructor(
    private readonly grid: Grid,
    private readonly fraction: Float64Array,
  ) {
    this.x = new Float64Array(grid.size);
    this.y = new Float64Array(grid.size);
  }

  /** By the heights of three columns, which is exact for a straight surface; by Youngs' gradient where that is steeper. */
  find(k: number): void {
    const f = this.fraction;
    const { open: across } = this.grid.x;
    const { open: up, stride } = this.grid.y;
    // A wall mirrors the cell before it. Going up or down first keeps a level surface level beside a chamfer.
    const low = up[k] ? k - stride : k;
    const high = up[k + stride] ? k + stride : k;
    const s = f[low] ?? 0;
    const c = f[k] ?? 0;
    const n = f[high] ?? 0;
    const sw = across[low] ? (f[low - 1] ?? 0) : s;
    const se = across[low + 1] ? (f[low + 1] ?? 0) : s;
    const w = across[k] ? (f[k - 1] ?? 0) : c;
    const e = across[k + 1] ? (f[k + 1] ?? 0) : c;
    const nw = across[high] ? (f[high - 1] ?? 0) : n;
    const ne = across[high + 1] ? (f[high + 1] ?? 0) : n;

    const columnSlope = (sw + w + nw - se - e - ne) / 2;
    const rowSlope = (sw + s + se - nw - n - ne) / 2;
    let x = 2 * columnSlope + w - e;
    let y = 2 * rowSlope + s - n;
    if (abs(y) >= abs(x) && abs(columnSlope * y) > abs(x)) x = columnSlope * abs(y);
    else if (abs(x) > abs(y) && abs(rowSlope * x) > abs(y)) y = rowSlope * abs(x);
    const length = abs(x) + abs(y);
    this.x[k] = length > 0 ? x / length : 0;
    this.y[k] = length > 0 ? y / length : 1;
  }
}

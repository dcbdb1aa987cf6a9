import type { Axis, Grid } from './grid';
import { areaUnder, isLiquid, levelFor, Normals, TRACE } from './surface';

const { abs } = Math;

/** The liquid's share of the strip, `width` cells wide, on the side of a cell that the flow leaves by. */
function shareOfStrip(fraction: number, along: number, across: number, width: number): number {
  const a = abs(along);
  const b = abs(across);
  const level = levelFor(a, b, fraction);
  const leavesByDrySide = along * width > 0;
  return areaUnder(a * abs(width), b, leavesByDrySide ? level - a * (1 - abs(width)) : level);
}

/**
 * Moves the liquid, with its surface as a straight line in each cell, one direction after the other (Weymouth and
 * Yue, 2010). What leaves one cell enters the next, so the volume is kept to rounding.
 */
export class Transport {
  private readonly normals: Normals;
  private readonly flux: Float64Array;
  /** What a liquid cell is lent so that it stays full between the two directions, and gives back after them. */
  private readonly lent: Float64Array;
  private readonly wasLiquid: Uint8Array;
  private isAcrossFirst = true;

  constructor(
    private readonly grid: Grid,
    private readonly fraction: Float64Array,
  ) {
    this.normals = new Normals(grid, fraction);
    this.flux = new Float64Array(grid.size);
    this.lent = new Float64Array(grid.size);
    this.wasLiquid = new Uint8Array(grid.size);
  }

  advance(u: Float64Array, v: Float64Array, dt: number): void {
    const { fraction: f, wasLiquid, lent } = this;
    const { x, y, size } = this.grid;
    for (let k = 0; k < size; k++) wasLiquid[k] = isLiquid(f[k] ?? 0) ? 1 : 0;
    lent.fill(0);
    if (this.isAcrossFirst) this.sweep(x, u, dt);
    this.sweep(y, v, dt);
    if (!this.isAcrossFirst) this.sweep(x, u, dt);
    this.isAcrossFirst = !this.isAcrossFirst;
    for (let k = 0; k < size; k++) f[k] = (f[k] ?? 0) - (lent[k] ?? 0);
  }

  private sweep({ faces, stride, spacing }: Axis, velocity: Float64Array, dt: number): void {
    const { fraction: f, normals, flux, wasLiquid, lent } = this;
    const { cells } = this.grid;
    const [along, across] = stride === 1 ? [normals.x, normals.y] : [normals.y, normals.x];
    const pace = dt / spacing;
    flux.fill(0);
    for (let at = 0; at < faces.length; at++) {
      const k = faces[at] ?? 0;
      const width = (velocity[k] ?? 0) * pace;
      const donor = width > 0 ? k - stride : k;
      const held = f[donor] ?? 0;
      if (held < TRACE || width === 0) continue;
      if (held > 1 - TRACE) flux[k] = width * held;
      else {
        normals.find(donor);
        flux[k] = width * shareOfStrip(held, along[donor] ?? 0, across[donor] ?? 0, width);
      }
    }
    for (let at = 0; at < cells.length; at++) {
      const k = cells[at] ?? 0;
      const loan = wasLiquid[k] ? ((velocity[k + stride] ?? 0) - (velocity[k] ?? 0)) * pace : 0;
      lent[k] = (lent[k] ?? 0) + loan;
      f[k] = (f[k] ?? 0) + (flux[k] ?? 0) - (flux[k + stride] ?? 0) + loan;
    }
  }
}

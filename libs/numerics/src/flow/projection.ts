import { FivePointSystem } from './conjugate-gradients';
import type { Axis, Grid } from './grid';
import { isLiquid, Normals } from './surface';

const { abs, max, min } = Math;

/** The share of a cell's volume that a step may leave unbalanced. */
const TOLERANCE = 1e-6;

/** A surface nearer to a cell's centre than this share of a cell would make the system singular. */
const NEAREST = 1e-8;

/** Finds the pressure that keeps the liquid incompressible, with zero on its surface (the ghost fluid method). */
export class Projection {
  /** Over the density, in m²/s². Zero outside the liquid. */
  readonly pressure: Float64Array;
  private readonly system: FivePointSystem;
  private readonly normals: Normals;
  private readonly unknownOf: Int32Array;
  /** Of each face: 1 over the length in cells across which the pressure acts, or 0 where it does not. */
  private readonly reachX: Float64Array;
  private readonly reachY: Float64Array;

  constructor(
    private readonly grid: Grid,
    private readonly fraction: Float64Array,
    /** In s: how slowly a void smaller than a cell closes, once the liquid has shut it in. */
    private readonly closingTime: number,
  ) {
    this.pressure = new Float64Array(grid.size);
    this.system = new FivePointSystem(grid.cells.length);
    this.normals = new Normals(grid, fraction);
    this.unknownOf = new Int32Array(grid.size);
    this.reachX = new Float64Array(grid.size);
    this.reachY = new Float64Array(grid.size);
  }

  /** Corrects `u` and `v`. False where no pressure could be found. */
  apply(u: Float64Array, v: Float64Array, dt: number): boolean {
    const { grid, system, unknownOf, pressure } = this;
    this.findReach(grid.x, this.reachX);
    this.findReach(grid.y, this.reachY);
    this.assemble(u, v, dt);
    if (!system.solve(TOLERANCE / dt ** 2)) return false;
    for (let k = 0; k < grid.size; k++) pressure[k] = system.solution[unknownOf[k] ?? 0] ?? 0;
    this.correct(grid.x, this.reachX, u, dt);
    this.correct(grid.y, this.reachY, v, dt);
    return true;
  }

  private findReach({ faces, stride }: Axis, reach: Float64Array): void {
    const { fraction: f, normals } = this;
    const along = stride === 1 ? normals.x : normals.y;
    for (let at = 0; at < faces.length; at++) {
      const k = faces[at] ?? 0;
      const low = f[k - stride] ?? 0;
      const high = f[k] ?? 0;
      if (isLiquid(low) === isLiquid(high)) {
        reach[k] = isLiquid(low) ? 1 : 0;
        continue;
      }
      normals.find(isLiquid(low) ? k - stride : k);
      const facing = abs(along[isLiquid(low) ? k - stride : k] ?? 0);
      const wet = min(1, max(low, high));
      const dry = max(0, min(low, high));
      // A surface that faces this way is as far off as the liquid is deep. One that runs this way crosses the line of centres where the fraction is a half.
      const distance = facing >= 0.5 ? wet + dry - 0.5 : (wet - 0.5) / (wet - dry);
      reach[k] = 1 / max(distance, NEAREST);
    }
  }

  private assemble(u: Float64Array, v: Float64Array, dt: number): void {
    const { fraction: f, system, unknownOf, reachX, reachY, pressure } = this;
    const { cells, x, y } = this.grid;
    const up = y.stride;
    const [perX, perY] = [1 / x.spacing ** 2, 1 / y.spacing ** 2];
    let count = 0;
    for (let at = 0; at < cells.length; at++) {
      const k = cells[at] ?? 0;
      const i = (unknownOf[k] = isLiquid(f[k] ?? 0) ? ++count : 0);
      if (i === 0) continue;
      const below = y.open[k] ? (unknownOf[k - up] ?? 0) : 0;
      system.diagonal[i] =
        ((reachX[k] ?? 0) + (reachX[k + 1] ?? 0) + 1e-12) * perX +
        ((reachY[k] ?? 0) + (reachY[k + up] ?? 0)) * perY;
      system.toWest[i] = x.open[k] && unknownOf[k - 1] ? perX : 0;
      system.toSouth[i] = below ? perY : 0;
      system.below[i] = below;
      system.above[i] = 0;
      if (below) system.above[below] = i;
      const divergence =
        ((u[k + 1] ?? 0) - (u[k] ?? 0)) / x.spacing + ((v[k + up] ?? 0) - (v[k] ?? 0)) / y.spacing;
      const excess = (f[k] ?? 0) - 1;
      const wanted = excess > -1e-3 || this.isShutIn(k) ? excess / this.closingTime : 0;
      system.load[i] = (wanted - divergence) / dt;
      system.solution[i] = pressure[k] ?? 0;
    }
    system.count = count;
  }

  /** Left as they are, such cells would be foam that never settles, and the liquid would seem to swell. */
  private isShutIn(k: number): boolean {
    const { fraction: f } = this;
    const { inside, y } = this.grid;
    for (let row = k - y.stride; row <= k + y.stride; row += y.stride)
      for (let cell = row - 1; cell <= row + 1; cell++)
        if (inside[cell] && !isLiquid(f[cell] ?? 0)) return false;
    return true;
  }

  private correct(
    { faces, stride, spacing }: Axis,
    reach: Float64Array,
    velocity: Float64Array,
    dt: number,
  ): void {
    const p = this.pressure;
    for (let at = 0; at < faces.length; at++) {
      const k = faces[at] ?? 0;
      velocity[k] =
        (velocity[k] ?? 0) - (dt / spacing) * (reach[k] ?? 0) * ((p[k] ?? 0) - (p[k - stride] ?? 0));
    }
  }
}

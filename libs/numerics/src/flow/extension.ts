import type { Axis, Grid } from './grid';
import { isLiquid, TRACE } from './surface';

/** The liquid's own faces are the first layer. Three more are enough for the stencils of the next step. */
const LAST_LAYER = 4;

/** Gives a velocity to the faces beyond the liquid, which no pressure reaches. */
export class Extension {
  /** The layer in which each face got its velocity, or 0 if it has none yet. */
  private readonly layerOf: Uint8Array;
  /** The faces beyond the liquid that have a velocity, layer after layer. */
  private readonly reached: Int32Array;

  constructor(
    private readonly grid: Grid,
    private readonly fraction: Float64Array,
  ) {
    this.layerOf = new Uint8Array(grid.size);
    this.reached = new Int32Array(grid.size);
  }

  /** The surface moves with the liquid under it. Spray that has left the liquid keeps its own velocity, and falls. */
  apply(axis: Axis, velocity: Float64Array): void {
    const { fraction: f, layerOf, reached } = this;
    const { faces, open, stride } = axis;
    const up = this.grid.y.stride;
    layerOf.fill(0);
    for (let at = 0; at < faces.length; at++) {
      const k = faces[at] ?? 0;
      if (isLiquid(f[k] ?? 0) || isLiquid(f[k - stride] ?? 0)) layerOf[k] = 1;
    }
    let count = 0;
    for (let at = 0; at < faces.length; at++) {
      const k = faces[at] ?? 0;
      if (layerOf[k]) continue;
      const isBeside =
        layerOf[k - 1] === 1 || layerOf[k + 1] === 1 || layerOf[k - up] === 1 || layerOf[k + up] === 1;
      const own = velocity[k] ?? 0;
      const isSpray = own !== 0 && (f[own > 0 ? k - stride : k] ?? 0) >= TRACE;
      if ((isBeside && this.average(axis, velocity, k, 2)) || isSpray) {
        layerOf[k] = 2;
        reached[count++] = k;
      } else velocity[k] = 0;
    }
    for (let at = 0; at < count; at++) {
      const from = reached[at] ?? 0;
      const layer = (layerOf[from] ?? 0) + 1;
      if (layer > LAST_LAYER) break;
      for (let side = 0; side < 4; side++) {
        const k = from + (side < 2 ? 1 : up) * (side % 2 ? 1 : -1);
        if (layerOf[k] || !open[k] || !this.average(axis, velocity, k, layer)) continue;
        layerOf[k] = layer;
        reached[count++] = k;
      }
    }
  }

  /** Takes the mean of the neighbours from earlier layers, if there are any on this side of a baffle. */
  private average(axis: Axis, velocity: Float64Array, k: number, layer: number): boolean {
    const { layerOf, grid } = this;
    const s = axis.stride;
    const { stride: t, open: sideOpen } = axis === grid.x ? grid.y : grid.x;
    let sum = 0;
    let count = 0;
    for (let side = 0; side < 4; side++) {
      const face = k + (side < 2 ? s : t) * (side % 2 ? 1 : -1);
      const gate = side === 2 ? k : k + t;
      if (!layerOf[face] || layerOf[face] === layer || (side >= 2 && !sideOpen[gate] && !sideOpen[gate - s]))
        continue;
      sum += velocity[face] ?? 0;
      count++;
    }
    if (count > 0) velocity[k] = sum / count;
    return count > 0;
  }
}

const { abs, max } = Math;

/** Gustafsson's share of the dropped fill that goes back on the diagonal. */
const MODIFICATION = 0.97;

/**
 * A symmetric five-point system, solved by conjugate gradients with a modified incomplete Cholesky factor.
 * Unknowns run from 1 to `count`; a neighbour that is missing is 0, whose entries all stay zero.
 */
export class FivePointSystem {
  count = 0;
  readonly diagonal: Float64Array;
  /** Minus the entries that tie an unknown to the one before it, and to the one `below` it. */
  readonly toWest: Float64Array;
  readonly toSouth: Float64Array;
  readonly below: Int32Array;
  readonly above: Int32Array;
  readonly load: Float64Array;
  /** Holds the first guess, and then the answer. */
  readonly solution: Float64Array;
  private readonly toNorth: Float64Array;
  private readonly inversePivot: Float64Array;
  private readonly residual: Float64Array;
  private readonly search: Float64Array;
  private readonly work: Float64Array;

  constructor(most: number) {
    const numbers = () => new Float64Array(most + 2);
    this.diagonal = numbers();
    this.toWest = numbers();
    this.toSouth = numbers();
    this.toNorth = numbers();
    this.load = numbers();
    this.solution = numbers();
    this.inversePivot = numbers();
    this.residual = numbers();
    this.search = numbers();
    this.work = numbers();
    this.below = new Int32Array(most + 2);
    this.above = new Int32Array(most + 2);
  }

  /** Whether every residual could be brought under `tolerance`. */
  solve(tolerance: number): boolean {
    const { count, load, solution: x, residual: r, search: p, work: z } = this;
    this.factorise();
    this.multiply(x);
    let worst = 0;
    for (let i = 1; i <= count; i++) worst = max(worst, abs((r[i] = (load[i] ?? 0) - (z[i] ?? 0))));
    let last = Infinity;
    for (let iteration = 0; iteration < 50 + count && !Number.isNaN(worst); iteration++) {
      if (worst <= tolerance) return true;
      const product = this.precondition();
      const kept = product / last;
      last = product;
      for (let i = 1; i <= count; i++) p[i] = (z[i] ?? 0) + kept * (p[i] ?? 0);
      const length = product / this.multiply(p);
      if (!Number.isFinite(length)) break;
      worst = 0;
      for (let i = 1; i <= count; i++) {
        x[i] = (x[i] ?? 0) + length * (p[i] ?? 0);
        const left = abs((r[i] = (r[i] ?? 0) - length * (z[i] ?? 0)));
        if (left > worst) worst = left;
      }
    }
    return false;
  }

  private factorise(): void {
    const { count, diagonal, toWest, toSouth, toNorth, below, above, inversePivot } = this;
    toWest[count + 1] = 0;
    for (let i = 1; i <= count; i++) toNorth[i] = toSouth[above[i] ?? 0] ?? 0;
    for (let i = 1; i <= count; i++) {
      const j = below[i] ?? 0;
      const west = toWest[i] ?? 0;
      const south = toSouth[i] ?? 0;
      const own = diagonal[i] ?? 0;
      const pivot =
        own -
        west * (west + MODIFICATION * (toNorth[i - 1] ?? 0)) * (inversePivot[i - 1] ?? 0) -
        south * (south + MODIFICATION * (toWest[j + 1] ?? 0)) * (inversePivot[j] ?? 0);
      inversePivot[i] = 1 / (pivot < 0.25 * own ? own : pivot);
    }
  }

  /** Puts the matrix times `vector` in `work`, and gives the product of the two. */
  private multiply(vector: Float64Array): number {
    const { count, diagonal, toWest, toSouth, toNorth, below, above, work } = this;
    let product = 0;
    for (let i = 1; i <= count; i++) {
      const value = vector[i] ?? 0;
      product +=
        value *
        (work[i] =
          (diagonal[i] ?? 0) * value -
          (toWest[i] ?? 0) * (vector[i - 1] ?? 0) -
          (toWest[i + 1] ?? 0) * (vector[i + 1] ?? 0) -
          (toSouth[i] ?? 0) * (vector[below[i] ?? 0] ?? 0) -
          (toNorth[i] ?? 0) * (vector[above[i] ?? 0] ?? 0));
    }
    return product;
  }

  /** Puts the factor's inverse times the residual in `work`, and gives the product of the two. */
  private precondition(): number {
    const { count, toWest, toSouth, toNorth, below, above, inversePivot, residual: r, work: z } = this;
    let next = 0;
    for (let i = 1; i <= count; i++) {
      const scale = inversePivot[i] ?? 0;
      const known = ((r[i] ?? 0) + (toSouth[i] ?? 0) * (z[below[i] ?? 0] ?? 0)) * scale;
      next = z[i] = known + (toWest[i] ?? 0) * scale * next;
    }
    let product = 0;
    for (let i = count; i >= 1; i--) {
      const scale = inversePivot[i] ?? 0;
      const known = (z[i] ?? 0) + (toNorth[i] ?? 0) * (z[above[i] ?? 0] ?? 0) * scale;
      next = z[i] = known + (toWest[i + 1] ?? 0) * scale * next;
      product += next * (r[i] ?? 0);
    }
    return product;
  }
}

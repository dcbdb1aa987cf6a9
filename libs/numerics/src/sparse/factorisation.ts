import { seededRandom } from '../random';
import { inner, rescale, type Pattern, type SymmetricMatrix } from './symmetric-matrix';

/** The elimination tree, and where each column of the factor starts. */
function structureOf({ starts, rows }: Pattern, size: number): { parents: Int32Array; columns: Int32Array } {
  const parents = new Int32Array(size).fill(-1);
  const reachedFrom = new Int32Array(size);
  const columns = new Int32Array(size + 1);
  for (let k = 0; k < size; k++) {
    reachedFrom[k] = k;
    for (let entry = starts[k] ?? 0; entry < (starts[k + 1] ?? 0); entry++)
      for (let i = rows[entry] ?? k; reachedFrom[i] !== k; i = parents[i] ?? k) {
        if (parents[i] === -1) parents[i] = k;
        columns[i + 1] = (columns[i + 1] ?? 0) + 1;
        reachedFrom[i] = k;
      }
  }
  for (let k = 0; k < size; k++) columns[k + 1] = (columns[k + 1] ?? 0) + (columns[k] ?? 0);
  return { parents, columns };
}

/**
 * L·D·Lᵀ of a matrix's leading block, a row at a time and in the order given. It is written here
 * because the Sturm count needs the pivots of an indefinite matrix, which the sparse Cholesky and
 * LU packages that run without a native build do not give.
 */
export class Factorisation {
  /** By Sylvester's law of inertia, the number of negative eigenvalues. */
  readonly negativePivots: number;
  private readonly pivots: Float64Array;
  private readonly columns: Int32Array;
  private readonly rows: Int32Array;
  private readonly values: Float64Array;

  constructor(
    matrix: SymmetricMatrix,
    readonly size = matrix.pattern.size,
  ) {
    const { parents, columns } = structureOf(matrix.pattern, size);
    this.columns = columns;
    this.pivots = new Float64Array(size);
    this.rows = new Int32Array(columns[size] ?? 0);
    this.values = new Float64Array(this.rows.length);
    this.eliminate(matrix, parents);
    this.negativePivots = this.pivots.filter((pivot) => pivot < 0).length;
  }

  private eliminate(matrix: SymmetricMatrix, parents: Int32Array): void {
    const { size, columns, rows, values, pivots } = this;
    const { starts, rows: given } = matrix.pattern;
    const ends = columns.slice();
    const row = new Float64Array(size);
    const reachedFrom = new Int32Array(size);
    const reach = new Int32Array(size);
    for (let k = 0; k < size; k++) {
      // The paths up the tree are stacked from the far end, so that children come before parents.
      let first = size;
      reachedFrom[k] = k;
      for (let entry = starts[k] ?? 0; entry < (starts[k + 1] ?? 0) - 1; entry++) {
        let i = given[entry] ?? k;
        row[i] = matrix.values[entry] ?? 0;
        let path = 0;
        for (; reachedFrom[i] !== k; i = parents[i] ?? k) {
          reach[path++] = i;
          reachedFrom[i] = k;
        }
        while (path > 0) reach[--first] = reach[--path] ?? 0;
      }
      let pivot = matrix.diagonal(k);
      for (; first < size; first++) {
        const i = reach[first] ?? 0;
        const value = row[i] ?? 0;
        const end = ends[i] ?? 0;
        row[i] = 0;
        for (let entry = columns[i] ?? 0; entry < end; entry++) {
          const j = rows[entry] ?? 0;
          row[j] = (row[j] ?? 0) - (values[entry] ?? 0) * value;
        }
        const multiplier = value / (pivots[i] ?? 0);
        pivot -= multiplier * value;
        rows[end] = k;
        values[end] = multiplier;
        ends[i] = end + 1;
      }
      // A pivot that cancels exactly is given the size of its rounding, so that solving shows the singularity.
      pivots[k] = pivot === 0 ? Number.EPSILON * matrix.diagonal(k) : pivot;
    }
  }

  /** Overwrites the leading part of `vector` with the solution. */
  solve(vector: Float64Array): Float64Array {
    const { size, columns, rows, values, pivots } = this;
    for (let k = 0; k < size; k++) {
      const x = vector[k] ?? 0;
      const end = columns[k + 1] ?? 0;
      for (let entry = columns[k] ?? 0; entry < end; entry++) {
        const i = rows[entry] ?? 0;
        vector[i] = (vector[i] ?? 0) - (values[entry] ?? 0) * x;
      }
    }
    for (let k = size - 1; k >= 0; k--) {
      let x = (vector[k] ?? 0) / (pivots[k] ?? 0);
      const end = columns[k + 1] ?? 0;
      for (let entry = columns[k] ?? 0; entry < end; entry++)
        x -= (values[entry] ?? 0) * (vector[rows[entry] ?? 0] ?? 0);
      vector[k] = x;
    }
    return vector;
  }

  /**
   * By inverse iteration, roughly the least eigenvalue of A·x = λ·diag(weight)·x, and its vector.
   * Pivots would not do: a singular matrix may have none that is small beside its own diagonal.
   */
  softest(weight: (variable: number) => number): { value: number; vector: Float64Array } {
    const random = seededRandom(1);
    const weights = new Float64Array(this.size).map((_, i) => weight(i));
    const weighted = (vector: Float64Array): Float64Array => vector.map((x, i) => x * (weights[i] ?? 0));
    let vector: Float64Array = weights.map((each) => (random() - 0.5) / Math.sqrt(each));
    let value = Infinity;
    for (let step = 0; step < 3; step++) {
      vector = this.solve(weighted(vector));
      value = 1 / Math.sqrt(inner(vector, weighted(vector)));
      rescale(vector, value);
    }
    return { value, vector };
  }
}

/** Where a symmetric matrix has entries: its upper triangle by columns, each ending on the diagonal. */
export interface Pattern {
  size: number;
  starts: Int32Array;
  rows: Int32Array;
}

/** A weighted sum of variables. */
export type Combination = readonly { variable: number; weight: number }[];

/** The pattern in which the variables of each group are all coupled. */
export function patternOf(size: number, groups: readonly (readonly number[])[]): Pattern {
  const groupsOf = Array.from({ length: size }, (): (readonly number[])[] => []);
  for (const group of groups) for (const variable of group) groupsOf[variable]?.push(group);
  const starts = new Int32Array(size + 1);
  const seenIn = new Int32Array(size).fill(-1);
  const listed: number[] = [];
  groupsOf.forEach((touching, column) => {
    for (const group of touching)
      for (const row of group)
        if (row < column && seenIn[row] !== column) {
          seenIn[row] = column;
          listed.push(row);
        }
    starts[column + 1] = listed.push(column);
  });
  const rows = Int32Array.from(listed);
  for (let column = 0; column < size; column++) rows.subarray(starts[column], starts[column + 1]).sort();
  return { size, starts, rows };
}

export class SymmetricMatrix {
  constructor(
    readonly pattern: Pattern,
    readonly values: Float64Array = new Float64Array(pattern.rows.length),
  ) {}

  /** Adds the upper triangle of `factor`·left·rightᵀ. The caller adds the transpose too, if it differs. */
  addProduct(left: Combination, right: Combination, factor: number): void {
    const { starts, rows } = this.pattern;
    for (const column of right)
      for (const row of left) {
        if (row.variable > column.variable) continue;
        let low = starts[column.variable] ?? 0;
        let high = (starts[column.variable + 1] ?? 0) - 1;
        while (low < high) {
          const middle = (low + high) >> 1;
          if ((rows[middle] ?? 0) < row.variable) low = middle + 1;
          else high = middle;
        }
        this.values[low] = (this.values[low] ?? 0) + factor * row.weight * column.weight;
      }
  }

  diagonal(column: number): number {
    return this.values[(this.pattern.starts[column + 1] ?? 0) - 1] ?? 0;
  }

  /** With a shorter vector, the product of the leading block of that size. */
  times(vector: Float64Array): Float64Array {
    const { starts, rows } = this.pattern;
    const { values } = this;
    const product = new Float64Array(vector.length);
    for (let column = 0; column < vector.length; column++) {
      const x = vector[column] ?? 0;
      const last = (starts[column + 1] ?? 0) - 1;
      let sum = (values[last] ?? 0) * x;
      for (let entry = starts[column] ?? 0; entry < last; entry++) {
        const row = rows[entry] ?? 0;
        const value = values[entry] ?? 0;
        sum += value * (vector[row] ?? 0);
        product[row] = (product[row] ?? 0) + value * x;
      }
      product[column] = sum;
    }
    return product;
  }

  /** This + `factor`·`other`, which has the same pattern. */
  plus(other: SymmetricMatrix, factor: number): SymmetricMatrix {
    const values = this.values.slice();
    addScaled(values, other.values, factor);
    return new SymmetricMatrix(this.pattern, values);
  }
}

/** Over the length of `a`. */
export function inner(a: Float64Array, b: Float64Array): number {
  let sum = 0;
  for (let i = 0; i < a.length; i++) sum += (a[i] ?? 0) * (b[i] ?? 0);
  return sum;
}

export function addScaled(target: Float64Array, vector: Float64Array, factor: number): void {
  for (let i = 0; i < vector.length; i++) target[i] = (target[i] ?? 0) + factor * (vector[i] ?? 0);
}

export function rescale(vector: Float64Array, factor: number): void {
  for (let i = 0; i < vector.length; i++) vector[i] = factor * (vector[i] ?? 0);
}

export function valueOf(combination: Combination, vector: Float64Array): number {
  let sum = 0;
  for (const term of combination) sum += term.weight * (vector[term.variable] ?? 0);
  return sum;
}

/** The transpose of `valueOf`: shares `amount` among the variables. */
export function spread(combination: Combination, amount: number, vector: Float64Array): void {
  for (const term of combination) vector[term.variable] = (vector[term.variable] ?? 0) + term.weight * amount;
}

/** Of the parts that went into a weight: what is left below this has cancelled. */
const CANCELLED = 1e-11;

/** Σ factor·combination, with each variable once. */
export function combined(parts: readonly (readonly [number, Combination])[]): Combination {
  const terms: { variable: number; weight: number }[] = [];
  const largest: number[] = [];
  for (const part of parts)
    for (const { variable, weight } of part[1]) {
      const added = part[0] * weight;
      if (added === 0) continue;
      let place = terms.findIndex((term) => term.variable === variable);
      const known = terms[place];
      if (known) known.weight += added;
      else place = terms.push({ variable, weight: added }) - 1;
      largest[place] = Math.max(largest[place] ?? 0, Math.abs(added));
    }
  return terms.filter((term, place) => Math.abs(term.weight) > CANCELLED * (largest[place] ?? 0));
}

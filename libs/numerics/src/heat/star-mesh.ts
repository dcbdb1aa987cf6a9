/** A node that is taken out of a network, and the nodes that it then touches. */
export interface Star {
  node: number;
  neighbours: number[];
}

/** Conductances between numbered nodes. Taking a node out only adds and divides, so no figures cancel. */
export class Conductances {
  private readonly between: Float64Array;

  constructor(private readonly size: number) {
    this.between = new Float64Array(size * size);
  }

  get(a: number, b: number): number {
    return this.between[a * this.size + b] ?? NaN;
  }

  add(a: number, b: number, conductance: number): void {
    const sum = this.get(a, b) + conductance;
    this.between[a * this.size + b] = sum;
    this.between[b * this.size + a] = sum;
  }

  clear(): void {
    this.between.fill(0);
  }

  /** The star-mesh transform: joins a node's neighbours so that they pass the same heat without it. */
  bypass({ node, neighbours }: Star): void {
    let total = 0;
    for (const other of neighbours) total += this.get(node, other);
    if (total === 0) return;
    for (const a of neighbours) {
      const share = this.get(node, a) / total;
      for (const b of neighbours) {
        if (b === a) break;
        this.add(a, b, share * this.get(node, b));
      }
    }
  }

  /** A bypassed node's temperature, from those of its neighbours. */
  meanAround({ node, neighbours }: Star, temperatures: Float64Array): number {
    let weighted = 0;
    let total = 0;
    for (const other of neighbours) {
      weighted += this.get(node, other) * (temperatures[other] ?? NaN);
      total += this.get(node, other);
    }
    return weighted / total;
  }
}

/** The order in which to take out the `free` nodes, fewest neighbours first, which keeps the mesh sparse. */
export function starsOf(
  size: number,
  links: readonly { from: number; to: number }[],
  free: number[],
): Star[] {
  const touching = new Uint8Array(size * size);
  const touched = Array.from({ length: size }, (): number[] => []);
  const degrees = new Int32Array(size);
  const isGone = new Uint8Array(size);
  const touch = (a: number, b: number) => {
    if (a === b || touching[a * size + b]) return;
    touching[a * size + b] = 1;
    touched[a]?.push(b);
    degrees[a] = (degrees[a] ?? 0) + 1;
  };
  for (const { from, to } of links) {
    touch(from, to);
    touch(to, from);
  }
  return free.map(() => {
    let node = -1;
    let fewest = size;
    for (const each of free) {
      const degree = degrees[each] ?? 0;
      if (degree >= fewest || isGone[each]) continue;
      node = each;
      fewest = degree;
    }
    isGone[node] = 1;
    const neighbours = touched[node]?.filter((each) => !isGone[each]) ?? [];
    for (const a of neighbours) {
      degrees[a] = (degrees[a] ?? 0) - 1;
      for (const b of neighbours) touch(a, b);
    }
    return { node, neighbours };
  });
}

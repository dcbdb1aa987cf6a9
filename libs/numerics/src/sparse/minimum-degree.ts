/**
 * An order of elimination that keeps a factor sparse: always the vertex with the fewest neighbours
 * next. The vertices of each group are neighbours.
 */
export function minimumDegreeOrder(size: number, groups: readonly (readonly number[])[]): number[] {
  const neighbours = Array.from({ length: size }, (): Set<number> | undefined => new Set());
  const join = (group: readonly number[]): void => {
    for (const a of group) for (const b of group) if (a !== b) neighbours[a]?.add(b);
  };
  groups.forEach(join);

  // A vertex is filed again whenever its degree changes, and its stale entries are passed over.
  const byDegree: (number[] | undefined)[] = [];
  let least = 0;
  const file = (vertex: number): void => {
    const degree = neighbours[vertex]?.size ?? 0;
    (byDegree[degree] ??= []).push(vertex);
    least = Math.min(least, degree);
  };
  for (let vertex = 0; vertex < size; vertex++) file(vertex);

  const order: number[] = [];
  while (order.length < size) {
    const vertex = byDegree[least]?.pop();
    if (vertex === undefined) least++;
    else if (neighbours[vertex]?.size === least) {
      const around = [...neighbours[vertex]];
      neighbours[vertex] = undefined;
      order.push(vertex);
      for (const other of around) neighbours[other]?.delete(vertex);
      join(around);
      around.forEach(file);
    }
  }
  return order;
}

import type { DrawingPoint } from '@hullmark/checks';
import type { CellValues } from './depths';

/** The edge cells are repeated this far out, so that a loop closes well outside the tank. */
const REACH = 2;

/** A square's corners, anticlockwise. */
const CORNERS = [
  [0, 0],
  [1, 0],
  [1, 1],
  [0, 1],
] as const;

/** The closed lines on which the depth is nought, by marching squares. In cells from the grid's bottom left. */
export function shoresOf({ columns, rows, values }: CellValues): DrawingPoint[][] {
  const within = (index: number, count: number) => Math.min(count - 1, Math.max(0, index));
  const depthAt = (i: number, j: number): number =>
    i <= -REACH || j <= -REACH || i >= columns - 1 + REACH || j >= rows - 1 + REACH
      ? -0.1
      : (values[within(j, rows) * columns + within(i, columns)] ?? 0);

  // Each side of a square that the line crosses, by its middle: where it crosses, and the side that comes next.
  const crossings = new Map<string, { point: DrawingPoint; next: string }>();
  for (let j = -REACH; j < rows - 1 + REACH; j++)
    for (let i = -REACH; i < columns - 1 + REACH; i++) {
      const isWet = depthAt(i, j) > 0;
      if (CORNERS.every(([right, up]) => depthAt(i + right, j + up) > 0 === isWet)) continue;
      const corners = CORNERS.map(([right, up]) => ({
        x: i + right,
        y: j + up,
        depth: depthAt(i + right, j + up),
      }));
      const crossed = corners.flatMap((to, index) => {
        const from = corners.at(index - 1) ?? to;
        if (from.depth > 0 === to.depth > 0) return [];
        const share = from.depth / (from.depth - to.depth);
        const point = [
          from.x + 0.5 + share * (to.x - from.x),
          from.y + 0.5 + share * (to.y - from.y),
        ] as const;
        return { side: `${from.x + to.x} ${from.y + to.y}`, point, entersLiquid: to.depth > 0 };
      });
      for (const [index, { side, point, entersLiquid }] of crossed.entries())
        if (entersLiquid) crossings.set(side, { point, next: crossed.at(index - 1)?.side ?? side });
    }

  const shores: DrawingPoint[][] = [];
  for (const start of crossings.keys()) {
    const shore: DrawingPoint[] = [];
    for (let side = start, at = crossings.get(side); at; side = at.next, at = crossings.get(side)) {
      shore.push(at.point);
      crossings.delete(side);
    }
    shores.push(shore);
  }
  return shores;
}

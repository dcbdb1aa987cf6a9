import { type SheetAnimation, unpackedCells } from '@hullmark/checks';

/** A figure for the centre of each cell, row by row from the bottom left. */
export interface CellValues {
  columns: number;
  rows: number;
  values: Float32Array;
}

export function boxOf(points: SheetAnimation['outline']) {
  const [xs, ys] = [points.map(([x]) => x), points.map(([, y]) => y)];
  const [left, bottom] = [Math.min(...xs), Math.min(...ys)];
  return { left, bottom, width: Math.max(...xs) - left, height: Math.max(...ys) - bottom };
}

/**
 * For each cell, the nearest of its row whose centre is in the tank. A chamfer is a flight of steps to the solver,
 * and the liquid must be drawn right up to it.
 */
function sourcesOf({ outline, columns, rows }: SheetAnimation): number[] {
  const { left, bottom, width, height } = boxOf(outline);
  const all = Array.from({ length: columns }, (_, column) => column);
  return Array.from({ length: rows }, (_, row) => {
    const y = bottom + ((row + 0.5) * height) / rows;
    const walls = outline.flatMap(([x1, y1], index) => {
      const [x2, y2] = outline.at(index - 1) ?? [x1, y1];
      if (y1 > y === y2 > y) return [];
      return ((x1 + ((y - y1) * (x2 - x1)) / (y2 - y1) - left) * columns) / width - 0.5;
    });
    const inside = all.filter((column) => walls.filter((wall) => wall < column).length % 2 === 1);
    const nearest = (column: number) =>
      inside.reduce((a, b) => (Math.abs(b - column) < Math.abs(a - column) ? b : a), inside[0] ?? column);
    return all.map((column) => row * columns + nearest(column));
  }).flat();
}

/** How many cells each full cell's centre lies under the surface, by a sweep up the grid and a sweep down it. */
function depthsOfFull({ columns, rows, values: shares }: CellValues): Float32Array {
  const depths = shares.map((share) => (share < 1 ? share - 0.5 : columns + rows));
  for (const way of [1, -1])
    for (let cell = way > 0 ? 0 : depths.length - 1; cell >= 0 && cell < depths.length; cell += way) {
      if (shares[cell] !== 1) continue;
      const column = (cell % columns) - way;
      const beside = column >= 0 && column < columns ? depths[cell - way] : undefined;
      const nearest = Math.min(beside ?? Infinity, depths[cell - way * columns] ?? Infinity);
      depths[cell] = Math.min(depths[cell] ?? Infinity, nearest + 1);
    }
  return depths;
}

/**
 * Gives a frame's depths under the surface, in cells, and negative above it. Unlike shares, depths run straight
 * through the surface, so they can be interpolated from cell to cell and from frame to frame.
 */
export function depthReader(animation: SheetAnimation): (cells: string) => Float32Array {
  const { columns, rows } = animation;
  const sources = sourcesOf(animation);
  return (cells) => {
    const stored = unpackedCells(cells, columns * rows);
    const shares = Float32Array.from(sources, (source) => stored[source] ?? 0);
    const under = depthsOfFull({ columns, rows, values: shares });
    const over = depthsOfFull({ columns, rows, values: shares.map((share) => 1 - share) });
    return under.map((depth, cell) => (shares[cell] === 0 ? -(over[cell] ?? 0) : depth));
  };
}

import type { HullTemperaturesInput, Strake } from './temperatures-input';

export type Point = [y: number, z: number];

/** Ends that are this close, in m, are welded together. */
export const WELDED = 0.01;

/** A length of a strake between two joints, with one space on each side. */
export interface Piece {
  strake: Strake;
  from: Point;
  to: Point;
  left: string;
  right: string;
}

export const distance = (a: Point, b: Point): number => Math.hypot(b[0] - a[0], b[1] - a[1]);
export const between = (a: Point, b: Point, share: number): Point => [
  a[0] + share * (b[0] - a[0]),
  a[1] + share * (b[1] - a[1]),
];
export const endsOf = ({ y1, z1, y2, z2 }: Strake): [Point, Point] => [
  [y1, z1],
  [y2, z2],
];

export const isOutside = (space: string): boolean => space === 'sea' || space === 'air';
export const isVoid = (space: string): boolean => !isOutside(space) && space !== 'cargo';
export const isShell = ({ left, right }: Piece): boolean => isOutside(left) || isOutside(right);
export const isInnerHull = ({ left, right }: Piece): boolean => left === 'cargo' || right === 'cargo';
export const isOnCentreline = ({ from, to }: Piece): boolean => from[0] === 0 && to[0] === 0;

/** In the order of their names, so that the order of the rows changes nothing. */
export const byName = <Row extends { id: string }>(rows: readonly Row[]): Row[] =>
  [...rows].sort((a, b) => (a.id < b.id ? -1 : 1));

/** Cuts the strakes where others end on them, and the shell at the waterline. Pieces that meet share a point. */
export function piecesOf({ strakes, draught }: HullTemperaturesInput): Piece[] {
  const joints: Point[] = [];
  const jointAt = ([y, z]: Point): Point => {
    const point: Point = [Math.abs(y) <= WELDED ? 0 : y, z];
    const known = joints.find((joint) => distance(joint, point) <= WELDED);
    if (!known) joints.push(point);
    return known ?? point;
  };
  const spaceAt = (name: string, z: number) => {
    const plain = name.normalize('NFKC').replace(/\s+/g, ' ').trim();
    const lower = plain.toLowerCase();
    if (isOutside(lower)) return z < draught ? 'sea' : 'air';
    return lower === 'cargo' ? lower : plain;
  };
  const ordered = byName(strakes);
  for (const end of ordered.flatMap(endsOf)) jointAt(end);
  for (const strake of ordered) {
    const share = (draught - strake.z1) / (strake.z2 - strake.z1);
    if (share > 0 && share < 1 && [strake.left, strake.right].some((name) => isOutside(spaceAt(name, 0))))
      jointAt(between(...endsOf(strake), share));
  }
  return ordered.flatMap((strake) => {
    const [first, last] = [jointAt([strake.y1, strake.z1]), jointAt([strake.y2, strake.z2])];
    const [dy, dz] = [last[0] - first[0], last[1] - first[1]];
    const along = ([y, z]: Point) => ((y - first[0]) * dy + (z - first[1]) * dz) / (dy * dy + dz * dz);
    const cuts = joints
      .filter((joint) => joint !== last && along(joint) > 0 && along(joint) < 1)
      .filter((joint) => distance(joint, between(first, last, along(joint))) <= WELDED)
      .sort((a, b) => along(a) - along(b));
    return [...cuts, last].map((to, index) => {
      const from = cuts[index - 1] ?? first;
      const z = (from[1] + to[1]) / 2;
      return { strake, from, to, left: spaceAt(strake.left, z), right: spaceAt(strake.right, z) };
    });
  });
}

/** One side of a piece, run so that its space is on the left. */
export interface Side {
  piece: Piece;
  hand: 'left' | 'right';
  space: string;
  from: Point;
  to: Point;
}

export const sidesOf = (piece: Piece): Side[] => [
  { piece, hand: 'left', space: piece.left, from: piece.from, to: piece.to },
  { piece, hand: 'right', space: piece.right, from: piece.to, to: piece.from },
];

/** The area in m² that sides enclose. The centreline adds nothing to it, so half a section needs no closing. */
export const enclosedArea = (sides: readonly Side[]): number =>
  sides.reduce((sum, { from, to }) => sum + ((from[0] + to[0]) / 2) * (to[1] - from[1]), 0);

export const regionCount = ({ from, to }: Piece, regionWidth: number): number =>
  Math.max(1, Math.ceil(distance(from, to) / regionWidth - 1e-9));

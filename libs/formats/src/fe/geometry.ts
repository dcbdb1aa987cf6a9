import type { PlaneStress } from './listing';

export type Vector = readonly [number, number, number];

export const plus = (a: Vector, b: Vector): Vector => [a[0] + b[0], a[1] + b[1], a[2] + b[2]];
export const minus = (a: Vector, b: Vector): Vector => [a[0] - b[0], a[1] - b[1], a[2] - b[2]];
export const times = (a: Vector, factor: number): Vector => [a[0] * factor, a[1] * factor, a[2] * factor];
export const lengthOf = (a: Vector): number => Math.hypot(...a);
export const unitOf = (a: Vector): Vector => times(a, 1 / lengthOf(a));
const dot = (a: Vector, b: Vector): number => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];

export const cross = (a: Vector, b: Vector): Vector => [
  a[1] * b[2] - a[2] * b[1],
  a[2] * b[0] - a[0] * b[2],
  a[0] * b[1] - a[1] * b[0],
];

/** Normal to a triangle or quadrilateral, and as long as its area: half the cross product of the diagonals. */
export function areaVector(corners: readonly Vector[]): Vector {
  const [a, b, c, d = a] = corners;
  return a && b && c && d ? times(cross(minus(c, a), minus(d, b)), 0.5) : [0, 0, 0];
}

export interface Tensor {
  xx: number;
  yy: number;
  zz: number;
  xy: number;
  yz: number;
  xz: number;
}

export function meanOf(tensors: readonly Tensor[]): Tensor {
  const mean = (key: keyof Tensor) => tensors.reduce((sum, each) => sum + each[key], 0) / tensors.length;
  return { xx: mean('xx'), yy: mean('yy'), zz: mean('zz'), xy: mean('xy'), yz: mean('yz'), xz: mean('xz') };
}

/** The stress in the plane with this normal. Its x is the global x laid on the plane, or y for a plate across x. */
export function inPlane({ xx, yy, zz, xy, yz, xz }: Tensor, normal: Vector): PlaneStress {
  const n = unitOf(normal);
  const along: Vector = Math.abs(n[0]) > 0.999 ? [0, 1, 0] : [1, 0, 0];
  const x = unitOf(minus(along, times(n, dot(along, n))));
  const y = cross(n, x);
  const traction = (v: Vector): Vector => [dot([xx, xy, xz], v), dot([xy, yy, yz], v), dot([xz, yz, zz], v)];
  return { sx: dot(x, traction(x)), sy: dot(y, traction(y)), txy: dot(x, traction(y)) };
}

/**
 * For a plate whose plane is not known: the principal stress nearest zero is taken as the one through the
 * thickness, and is subtracted from the other two, which keeps the whole tensor's von Mises stress.
 */
export function inPrincipalPlane({ xx, yy, zz, xy, yz, xz }: Tensor): PlaneStress {
  const mean = (xx + yy + zz) / 3;
  const [a, b, c] = [xx - mean, yy - mean, zz - mean];
  const radius = Math.sqrt((a * a + b * b + c * c + 2 * (xy * xy + yz * yz + xz * xz)) / 6);
  if (radius === 0) return { sx: 0, sy: 0, txy: 0 };
  const determinant = a * b * c + 2 * xy * yz * xz - a * yz * yz - b * xz * xz - c * xy * xy;
  const angle = Math.acos(Math.max(-1, Math.min(1, determinant / (2 * radius ** 3)))) / 3;
  const [through = 0, ...others] = [0, 1, 2]
    .map((turn) => mean + 2 * radius * Math.cos(angle + (2 * Math.PI * turn) / 3))
    .sort((p, q) => Math.abs(p) - Math.abs(q));
  return { sx: Math.max(...others) - through, sy: Math.min(...others) - through, txy: 0 };
}

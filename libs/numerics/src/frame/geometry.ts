import type { FrameMember, FrameModel, Vector3 } from './model';
import { FrameError } from './results';

export type Axes = readonly [Vector3, Vector3, Vector3];

export const ZERO: Vector3 = [0, 0, 0];
export const GLOBAL_AXES: Axes = [
  [1, 0, 0],
  [0, 1, 0],
  [0, 0, 1],
];

export const plus = (a: Vector3, b: Vector3, factor = 1): Vector3 => [
  a[0] + factor * b[0],
  a[1] + factor * b[1],
  a[2] + factor * b[2],
];
export const minus = (a: Vector3, b: Vector3): Vector3 => plus(a, b, -1);
export const times = (a: Vector3, factor: number): Vector3 => plus(ZERO, a, factor);
export const dot = (a: Vector3, b: Vector3): number => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
export const norm = (a: Vector3): number => Math.sqrt(dot(a, a));
export const cross = (a: Vector3, b: Vector3): Vector3 => [
  a[1] * b[2] - a[2] * b[1],
  a[2] * b[0] - a[0] * b[2],
  a[0] * b[1] - a[1] * b[0],
];
export const toGlobal = (axes: Axes, x: number, y: number, z: number): Vector3 => [
  axes[0][0] * x + axes[1][0] * y + axes[2][0] * z,
  axes[0][1] * x + axes[1][1] * y + axes[2][1] * z,
  axes[0][2] * x + axes[1][2] * y + axes[2][2] * z,
];

export function itemAt<Item>(list: readonly Item[], place: number, kind: string): Item {
  const item = list[place];
  if (item === undefined) throw new FrameError(`the frame has no ${kind} at place ${place}`);
  return item;
}

export const positionOf = (model: FrameModel, node: number): Vector3 => itemAt(model.nodes, node, 'node').at;

/** The sine of the angle under which two directions are taken as one. */
const PARALLEL = 1e-6;

export function axesOf({ name, orientation }: FrameMember, span: Vector3): Axes {
  const x = times(span, 1 / norm(span));
  const level = cross(GLOBAL_AXES[2], x);
  const towards = orientation ?? (norm(level) > PARALLEL ? level : GLOBAL_AXES[1]);
  const normal = cross(x, towards);
  if (!(norm(normal) > PARALLEL * norm(towards)))
    throw new FrameError(`member ${name} has an orientation that lies along it`);
  const z = times(normal, 1 / norm(normal));
  return [x, cross(z, x), z];
}

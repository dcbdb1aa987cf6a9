/** In the ship's axes: x forward, y to port, z up. */
export type Vector = Record<'x' | 'y' | 'z', number>;

export const AXES = ['x', 'y', 'z'] as const;

export const vectorOf = (component: (axis: keyof Vector) => number): Vector => ({
  x: component('x'),
  y: component('y'),
  z: component('z'),
});

export const magnitude = ({ x, y, z }: Vector): number => Math.hypot(x, y, z);

export const sum = (vectors: readonly Vector[]): Vector =>
  vectorOf((axis) => vectors.reduce((total, vector) => total + vector[axis], 0));

export const scaled = ({ x, y, z }: Vector, factor: number): Vector => ({
  x: x * factor,
  y: y * factor,
  z: z * factor,
});

export const difference = (a: Vector, b: Vector): Vector => ({ x: a.x - b.x, y: a.y - b.y, z: a.z - b.z });

export const dot = (a: Vector, b: Vector): number => a.x * b.x + a.y * b.y + a.z * b.z;

export const cross = (a: Vector, b: Vector): Vector => ({
  x: a.y * b.z - a.z * b.y,
  y: a.z * b.x - a.x * b.z,
  z: a.x * b.y - a.y * b.x,
});

/** What is left of `vector` once its part along `direction` is taken away. */
export function normalPart(vector: Vector, direction: Vector): Vector {
  const unit = scaled(direction, 1 / magnitude(direction));
  return difference(vector, scaled(unit, dot(vector, unit)));
}

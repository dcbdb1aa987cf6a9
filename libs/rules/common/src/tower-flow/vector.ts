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

export const scaled = (vector: Vector, factor: number): Vector => vectorOf((axis) => vector[axis] * factor);

/** What is left of `vector` once its part along `direction` is taken away. */
export function normalPart(vector: Vector, direction: Vector): Vector {
  const unit = scaled(direction, 1 / magnitude(direction));
  const along = vector.x * unit.x + vector.y * unit.y + vector.z * unit.z;
  return vectorOf((axis) => vector[axis] - along * unit[axis]);
}

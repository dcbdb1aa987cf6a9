import type { Vector } from '@hullmark/rules-common';

const { sin, cos } = Math;

/** m/s². */
export const G = 9.81;

export const radians = (degrees: number): number => (degrees * Math.PI) / 180;

/** Ch 2, 203: gravity in the ship's axes, at a roll φ (starboard down) and a pitch θ (bow down), in rad. */
export const tiltedGravity = (phi: number, theta: number): Vector => ({
  x: G * sin(theta),
  y: -G * sin(phi) * cos(theta),
  z: -G * cos(phi) * cos(theta),
});

/** Ch 2, 203: a + α × r, in m/s², at r m from the centre of motion, with α in rad/s². */
export const accelerationAt = (r: Vector, a: Vector, alpha: Vector): Vector => ({
  x: a.x + alpha.y * r.z - alpha.z * r.y,
  y: a.y + alpha.z * r.x - alpha.x * r.z,
  z: a.z + alpha.x * r.y - alpha.y * r.x,
});

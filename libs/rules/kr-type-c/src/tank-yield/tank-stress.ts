/** Plane stress: σ_x, σ_y and τ. */
export type PlaneStress = readonly [x: number, y: number, shear: number];

/** Sec 1, 4.2: the components are averaged through the thickness before they are combined. */
export const midPlane = (top: PlaneStress, bottom: PlaneStress): PlaneStress => [
  (top[0] + bottom[0]) / 2,
  (top[1] + bottom[1]) / 2,
  (top[2] + bottom[2]) / 2,
];

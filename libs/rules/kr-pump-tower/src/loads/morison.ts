import { magnitude, vectorOf, type Vector } from './vector';

/** Ch 2, 201: C_D and C_M of a cylinder. */
export const DRAG_COEFFICIENT = 0.7;
export const INERTIA_COEFFICIENT = 2;

/** Ch 2, 201: A_mem, read as the area that a tube of diameter D displaces. */
export const displacedArea = (D: number): number => (Math.PI * D ** 2) / 4;

/**
 * Ch 2, 201: dF_s/ds in kN/m, which is N/mm, on a wetted tube of diameter D m in liquid of density ρ t/m³.
 * The velocity, in m/s, and the acceleration, in m/s², are those normal to the tube.
 */
export const morisonLoad = (rho: number, D: number, Un: Vector, dUn: Vector): Vector =>
  vectorOf(
    (axis) =>
      0.5 * rho * DRAG_COEFFICIENT * Un[axis] * magnitude(Un) * D +
      rho * INERTIA_COEFFICIENT * dUn[axis] * displacedArea(D),
  );

import { magnitude, vectorOf, type Vector } from '../vector';

/** C_D and C_M, which each society chooses. */
export interface MorisonCoefficients {
  drag: number;
  inertia: number;
}

/** The area that a tube of diameter D displaces. */
export const displacedArea = (D: number): number => (Math.PI * D ** 2) / 4;

/**
 * The load in kN/m, which is N/mm, on a wetted tube of diameter D m in liquid of density ρ t/m³.
 * The velocity, in m/s, and the acceleration, in m/s², are those normal to the tube.
 */
export const morisonLoad = (
  { drag, inertia }: MorisonCoefficients,
  rho: number,
  D: number,
  Un: Vector,
  dUn: Vector,
): Vector =>
  vectorOf(
    (axis) => 0.5 * rho * drag * Un[axis] * magnitude(Un) * D + rho * inertia * dUn[axis] * displacedArea(D),
  );

const { abs, max, min } = Math;

export type Point = readonly [number, number, number];

/** A function's value and derivatives at a point. One that does not use a coordinate gives it a curvature of 1. */
export interface Expansion {
  value: number;
  gradient: Point;
  hessian: readonly [aa: number, ab: number, ac: number, bb: number, bc: number, cc: number];
}

/** Gives nothing outside its domain. Its value and its coordinates should be of the order of 1. */
export type Objective = (point: Point) => Expansion | undefined;

const MOST_STEPS = 100;
const MOST_HALVINGS = 30;
/** Twice the fall that one more step would bring. */
const TOLERANCE = 1e-12;

/** Solves (H + damping I) step = −gradient by LDLᵀ. Gives nothing unless that matrix is positive definite. */
function stepOf({ gradient: g, hessian: h }: Expansion, damping: number): Point | undefined {
  const d0 = h[0] + damping;
  const l10 = h[1] / d0;
  const l20 = h[2] / d0;
  const d1 = h[3] + damping - l10 * h[1];
  const l21 = (h[4] - l20 * h[1]) / d1;
  const d2 = h[5] + damping - l20 * h[2] - l21 * l21 * d1;
  if (!(d0 > 0 && d1 > 0 && d2 > 0)) return undefined;
  const y1 = l10 * g[0] - g[1];
  const c = (l20 * g[0] - g[2] - l21 * y1) / d2;
  const b = y1 / d1 - l21 * c;
  return [-g[0] / d0 - l10 * b - l20 * c, b, c];
}

function dampedStepOf(expansion: Expansion): Point | undefined {
  for (let damping = 1e-6; damping < 1e12; damping *= 4) {
    // Doubled, to stay clear of the damping at which the matrix is singular.
    if (stepOf(expansion, damping)) return stepOf(expansion, 2 * damping);
  }
  return undefined;
}

/**
 * Newton's method with a line search. It has `converged` only at a true local minimum, where the gradient vanishes
 * and the curvature is positive; otherwise `point` is where it gave up.
 */
export function minimise(objective: Objective, start: Point): { point: Point; converged: boolean } {
  let point = start;
  let here = objective(point);
  for (let count = 0; here && count < MOST_STEPS; count++) {
    const newton = stepOf(here, 0);
    const step = newton ?? dampedStepOf(here);
    if (!step) break;
    const { value, gradient }: Expansion = here;
    const fall = -(gradient[0] * step[0] + gradient[1] * step[1] + gradient[2] * step[2]);
    if (newton && fall < TOLERANCE) return { point, converged: true };
    let length = min(1, 1 / max(abs(step[0]), abs(step[1]), abs(step[2])));
    here = undefined;
    for (let halvings = 0; !here && halvings < MOST_HALVINGS; halvings++, length /= 2) {
      const trial: Point = [
        point[0] + length * step[0],
        point[1] + length * step[1],
        point[2] + length * step[2],
      ];
      const there = objective(trial);
      if (there && there.value < value - 1e-4 * length * fall) {
        point = trial;
        here = there;
      }
    }
  }
  return { point, converged: false };
}

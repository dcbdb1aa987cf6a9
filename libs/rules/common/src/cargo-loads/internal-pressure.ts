import { difference, dot, magnitude, vectorOf, type Vector } from '../vector';

/** A corner of the tank, or with a radius the centre of a rounded end. The tank is what these enclose. */
export interface Extremity extends Vector {
  radius: number;
}

export interface LiquidHead {
  /** a_β: gravity and the dynamic acceleration together, in g. */
  acceleration: number;
  /** Z_β: the height of liquid over the point along that acceleration, in m. */
  height: number;
}

const productOf = ({ acceleration, height }: LiquidHead): number => acceleration * height;
const greater = (a: LiquidHead, b: LiquidHead): LiquidHead => (productOf(b) > productOf(a) ? b : a);

const UP: Vector = { x: 0, y: 0, z: 1 };
const signs = [-1, 0, 1];
const starts = signs.flatMap((x) => signs.flatMap((y) => signs.map((z) => ({ x, y, z }))));
const MOST_STEPS = 2000;

/** The point of the ellipsoid, centred on the tip of gravity, that reaches furthest along `direction`. */
function furthestAlong(direction: Vector, semiAxes: Vector): Vector {
  const reach = magnitude(vectorOf((axis) => semiAxes[axis] * direction[axis]));
  return reach === 0 ? UP : vectorOf((axis) => UP[axis] + (semiAxes[axis] ** 2 * direction[axis]) / reach);
}

/**
 * Takes in turn the worst acceleration for a point of the surface, and the highest point for that acceleration.
 * No step lowers the head, and for a corner the first step is exact.
 */
function climb(start: Vector, offset: Vector, radius: number, semiAxes: Vector): LiquidHead {
  let best: LiquidHead = { acceleration: 1, height: offset.z + radius };
  let normal = start;
  for (let step = 0, last = -Infinity; step < MOST_STEPS; step++) {
    const from = normal;
    const a = furthestAlong(
      vectorOf((axis) => offset[axis] + radius * from[axis]),
      semiAxes,
    );
    const acceleration = magnitude(a);
    if (acceleration === 0) break;
    normal = vectorOf((axis) => a[axis] / acceleration);
    const head = {
      acceleration,
      height: dot(offset, normal) + radius,
    };
    best = greater(best, head);
    if (productOf(head) - last < 1e-12) break;
    last = productOf(head);
  }
  return best;
}

/** IGC 4.28.1: the direction β in which a_β Z_β is greatest at `point` of a full tank. */
export function worstLiquidHead(point: Vector, tank: readonly Extremity[], semiAxes: Vector): LiquidHead {
  return tank
    .flatMap((extremity) => {
      const offset = difference(extremity, point);
      const tried = extremity.radius > 0 ? starts : [UP];
      return tried.map((start) => climb(start, offset, extremity.radius, semiAxes));
    })
    .reduce(greater, { acceleration: 1, height: 0 });
}

/** P_gd in N/mm², for a density in t/m³. `waterHead` is the metres of fresh water in 1 N/mm². */
export const liquidPressure = (head: LiquidHead, density: number, waterHead: number): number =>
  (productOf(head) * density) / waterHead;

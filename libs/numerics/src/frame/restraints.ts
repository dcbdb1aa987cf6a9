import { combined, type Combination } from '../sparse/symmetric-matrix';
import { cross, GLOBAL_AXES, itemAt, minus, positionOf } from './geometry';
import { FREEDOMS, type Freedom, type FrameModel, type Vector3 } from './model';

// Here a variable is a node's freedom, numbered 6·node + its place in FREEDOMS.

const freedomAt = (node: number, freedom: Freedom): number => 6 * node + FREEDOMS.indexOf(freedom);
export const nodeOf = (freedom: number): number => Math.floor(freedom / 6);
export const only = (variable: number, weight = 1): Combination => [{ variable, weight }];

/** The translation along, or from `first` + 3 the rotation about, a direction. */
export const along = (first: number, direction: Vector3): Combination =>
  direction.map((weight, axis) => ({ variable: first + axis, weight })).filter(({ weight }) => weight !== 0);

/** One freedom of a point that is carried on a stiff arm from the six variables at `first`. */
export function carried(first: number, arm: Vector3, place: number): Combination {
  const direction = GLOBAL_AXES[place];
  return [...only(first + place), ...(direction ? along(first + 3, cross(arm, direction)) : [])];
}

export const substituted = (sum: Combination, meaning: (variable: number) => Combination): Combination =>
  combined(sum.map(({ variable, weight }) => [weight, meaning(variable)]));

/** The sums that the links hold at zero. The follower's freedom is the first of each. */
export function linkEquations(model: FrameModel): Combination[] {
  return (model.links ?? []).flatMap(({ leader, follower, freedoms = FREEDOMS }) => {
    const arm = minus(positionOf(model, follower), positionOf(model, leader));
    return freedoms.map((freedom) =>
      combined([
        [1, only(freedomAt(follower, freedom))],
        [-1, carried(6 * leader, arm, FREEDOMS.indexOf(freedom))],
      ]),
    );
  });
}

export interface Restraints {
  fixed: ReadonlySet<number>;
  springs: ReadonlyMap<number, number>;
  /** The freedoms that links remove, in terms of those that stay. Fixed ones always stay. */
  dependent: ReadonlyMap<number, Combination>;
}

/** Links are eliminated exactly: a penalty stiffness would cost as many digits as it gained. */
export function restraintsOf(model: FrameModel): Restraints {
  const fixed = new Set<number>();
  const springs = new Map<number, number>();
  for (const support of model.supports)
    for (const freedom of FREEDOMS) {
      const variable = freedomAt(support.node, freedom);
      const spring = support.springs?.[freedom] ?? 0;
      if (support.fixed?.includes(freedom)) fixed.add(variable);
      if (spring > 0) springs.set(variable, (springs.get(variable) ?? 0) + spring);
    }

  const dependent = new Map<number, Combination>();
  const resolved = (variable: number): Combination => {
    const known = dependent.get(variable);
    if (!known) return only(variable);
    if (!known.some((term) => dependent.has(term.variable))) return known;
    const meaning = substituted(known, resolved);
    dependent.set(variable, meaning);
    return meaning;
  };
  for (const given of linkEquations(model)) {
    const equation = substituted(given, resolved);
    const free = equation.filter(({ variable }) => !fixed.has(variable));
    // A link among fixed freedoms alone carries nothing.
    if (free.length === 0) continue;
    // A translation goes if there is one: an arm, which weights a rotation, may be nearly nothing.
    const translations = free.filter(({ variable }) => variable % 6 < 3);
    const candidates = translations.length > 0 ? translations : free;
    const pivot = itemAt(
      candidates.toSorted((a, b) => Math.abs(b.weight) - Math.abs(a.weight)),
      0,
      'freedom',
    );
    dependent.set(pivot.variable, combined([[-1 / pivot.weight, equation.filter((term) => term !== pivot)]]));
  }
  for (const variable of dependent.keys()) resolved(variable);
  return { fixed, springs, dependent };
}

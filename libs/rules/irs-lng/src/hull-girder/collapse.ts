import {
  momentCurvature,
  momentsOfArea,
  plasticMoment,
  type BendingState,
  type Fibre,
} from '@hullmark/numerics';
import { elementsOf, type Element } from './elements';
import { E, loadShortening } from './load-shortening';
import { partsOf, type Section } from './section';

/** Steps to each first-yield curvature. */
const STEPS = 100;
/** N/mm² × m³ in kN·m. */
const KILONEWTON_METRES = 1000;

export const senses = ['hogging', 'sagging'] as const;
export type Sense = (typeof senses)[number];

/** Moments in kN·m and curvatures in 1/m, positive in hogging. */
export interface Bending {
  path: BendingState[];
  peak: BendingState;
}

export interface Collapse extends Record<Sense, Bending> {
  elements: Element[];
  yieldMoment: number;
  plasticMoment: number;
}

/** Like elements at one height strain alike, so each kind is worked out once. */
function fibresOf(elements: readonly Element[]): Fibre[] {
  const fibres = new Map<string, Fibre>();
  for (const { member, height, area } of elements) {
    const key = JSON.stringify([member, height], (_, value: unknown) =>
      typeof value === 'number' ? value.toFixed(7) : value,
    );
    const fibre = fibres.get(key) ?? { height, area: 0, stressAt: loadShortening(member) };
    fibre.area += area;
    fibres.set(key, fibre);
  }
  return [...fibres.values()];
}

/** The incremental-iterative method, up to `limit` times the curvature at which any plating first yields. */
export function collapseOf(section: Section, limit: number): Collapse {
  const parts = partsOf(section);
  const { centroid, inertia } = momentsOfArea(parts);
  const yieldCurvature = Math.min(
    ...section.plates.flatMap(({ from, to, yieldStress }) =>
      [from, to].map(([, z]) => yieldStress / E / Math.abs(z - centroid[1])),
    ),
  );
  const elements = elementsOf(section);
  const fibres = fibresOf(elements);
  const bend = (sign: number): Bending => {
    const curvatures = Array.from(
      { length: Math.round(limit * STEPS) },
      (_, step) => (sign * (step + 1) * yieldCurvature) / STEPS,
    );
    const path = momentCurvature(fibres, curvatures).map((state) => ({
      ...state,
      moment: state.moment * KILONEWTON_METRES,
    }));
    // A step that found no balance has no moment, and then neither has the peak.
    const peak = path.reduce((best, state) => (sign * state.moment <= sign * best.moment ? best : state));
    return { path, peak };
  };
  return {
    elements,
    yieldMoment: E * inertia * yieldCurvature * KILONEWTON_METRES,
    plasticMoment:
      plasticMoment(parts.map((part) => ({ ...part, area: part.area * part.yieldStress }))) *
      KILONEWTON_METRES,
    hogging: bend(1),
    sagging: bend(-1),
  };
}

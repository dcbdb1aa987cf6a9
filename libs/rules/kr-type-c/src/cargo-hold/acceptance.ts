/** Static, static and dynamic, and accidental. */
export const combinations = ['S', 'S+D', 'A'] as const;
export type Combination = (typeof combinations)[number];

/** R_y, in N/mm², of a steel with the material factor k. */
const nominalYieldStress = (k: number): number => 235 / k;

/** R_eH, in N/mm², of the hull steel that has each material factor (UR S4). */
const YIELD_STRESSES = new Map([
  [1, 235],
  [0.78, 315],
  [0.72, 355],
  [0.68, 390],
  [0.66, 390],
  [0.62, 460],
]);

/** Sec 2, 5.2.4: what a stress is divided by. Undefined in an accident, for a k that is no grade's. */
export const referenceStress = (k: number, combination: Combination): number | undefined =>
  combination === 'A' ? YIELD_STRESSES.get(k) : nominalYieldStress(k);

export const referenceSymbol = (combination: Combination): string => (combination === 'A' ? 'R_{eH}' : 'R_y');

/** Table 13: λ_yperm. */
export const COARSE_MESH_LIMIT = { S: 0.8, 'S+D': 1, A: 1 } as const;

export const locations = ['at-weld', 'clear-of-welds', 'free-edge'] as const;

export interface Detail {
  location: (typeof locations)[number];
  fatigueAssessed: boolean;
}

const FINE_MESH_LIMIT = { S: { atWeld: 1.2, clear: 1.36 }, 'S+D': { atWeld: 1.5, clear: 1.7 } } as const;

/** Sec 3, 4.2.1: λ_fperm before the fatigue factor. */
export const fineMeshBase = ({ location }: Detail, combination: 'S' | 'S+D'): number =>
  FINE_MESH_LIMIT[combination][location === 'at-weld' ? 'atWeld' : 'clear'];

/** Sec 3, 4.2.1: f_f. */
export const fatigueFactor = ({ location, fatigueAssessed }: Detail): number =>
  fatigueAssessed && location !== 'free-edge' ? 1.2 : 1;

/** Sec 3, 4.2.1: λ_fperm. */
export const fineMeshLimit = (detail: Detail, combination: 'S' | 'S+D'): number =>
  fineMeshBase(detail, combination) * fatigueFactor(detail);

/** Sec 3, 2.3: the side of a fine mesh element, in mm. */
export const FINE_MESH_SIZE = 50;

/** Table 16: η_all. T, for tank testing, appears in this table alone. */
export function allowableBuckling(isPillar: boolean, combination: Combination | 'T'): number {
  if (combination === 'S') return isPillar ? 0.65 : 0.8;
  return isPillar ? 0.75 : 1;
}

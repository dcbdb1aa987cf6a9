import type { MaterialFamily } from './allowable-stress';

/** IGC 4.23.1.2: Δσ_A, the allowable dynamic membrane stress range at 10⁻⁸, in N/mm². */
export const allowableDynamicRange = (family: MaterialFamily): number => (family === 'aluminium' ? 25 : 55);

export const stressTerm = (membraneStress: number, dynamicRange: number): number =>
  0.00185 * (membraneStress / dynamicRange) ** 2;

/** C, in m. */
export const characteristicDimension = (h: number, b: number, l: number): number =>
  Math.max(h, 0.75 * b, 0.45 * l);

/** In N/mm², for a density relative to fresh water. */
export const minimumVapourPressure = (base: number, A: number, C: number, relativeDensity: number): number =>
  base + A * C * relativeDensity ** 1.5;

/** IGC 4.23.2.1, in mm after forming. */
export const minimumThickness: Record<MaterialFamily, number> = {
  'carbon-manganese': 5,
  nickel: 5,
  austenitic: 3,
  aluminium: 7,
};

import { YIELD_STRESS } from '../stainless-steel';

/** 301.3: η_b. */
export const BENDING_FACTOR = 0.9;

/** 301.3: σ_y D / (E t). The "Et" printed there is E times the wall, not the tangent modulus. */
export const wallSlenderness = (E: number, D: number, t: number): number => (YIELD_STRESS * D) / (E * t);

const bendingRanges = [
  { above: 0, upTo: 0.02, intercept: 1, slope: 0 },
  { above: 0.02, upTo: 0.1, intercept: 1.038, slope: 1.9 },
  { above: 0.1, upTo: Infinity, intercept: 0.921, slope: 0.73 },
] as const;

/** 301.3: which of the three formulas for σ_b holds at a wall slenderness. */
export function bendingRange(slenderness: number): (typeof bendingRanges)[number] {
  const [thick, medium, thin] = bendingRanges;
  if (slenderness <= thick.upTo) return thick;
  return slenderness <= medium.upTo ? medium : thin;
}

/** 301.3: σ_b, in N/mm², from the wall slenderness and Z_p / Z_e. */
export function bendingStrength(slenderness: number, shapeFactor: number): number {
  const { intercept, slope } = bendingRange(slenderness);
  return (intercept - slope * slenderness) * shapeFactor * YIELD_STRESS;
}

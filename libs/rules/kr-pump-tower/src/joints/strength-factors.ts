import { YIELD_STRESS } from '../stainless-steel';

const { exp, hypot, sqrt } = Math;

/** 302.1: μ. */
export const SAFETY_FACTOR = 0.9;

/** The three ways in which a brace loads its joint. */
export const braceActions = ['axial', 'inPlane', 'outOfPlane'] as const;
export type BraceAction = (typeof braceActions)[number];

/** Table 2: whether β is in the range where Q_β is 1. */
export const isNarrowBrace = (beta: number): boolean => beta <= 0.6;

/** Table 2: Q_β. */
export const diameterFactor = (beta: number): number =>
  isNarrowBrace(beta) ? 1 : 0.3 / (beta * (1 - 0.833 * beta));

/** Table 2: Q_g, for a gap g ≥ 0 on a chord of diameter D. */
export const gapFactor = (g: number, D: number): number => 1 + 0.85 * exp((-4 * g) / D);

/** Table 2: the first bracket of the axial Q_u is intercept + slope × β. */
export const axialCoefficients = {
  compression: { intercept: 0.5, slope: 12 },
  tension: { intercept: 0.65, slope: 15.5 },
} as const;
export type AxialSense = keyof typeof axialCoefficients;

/** Table 2: Q_u for axial load on a T or Y joint. A K joint has Q_g times as much. */
export function axialStrengthFactor(sense: AxialSense, beta: number, gamma: number): number {
  const { intercept, slope } = axialCoefficients[sense];
  return (intercept + slope * beta) * gamma ** 0.2 * sqrt(diameterFactor(beta));
}

/** Table 2: Q_u for in-plane bending. */
export const inPlaneStrengthFactor = (beta: number, gamma: number): number => 4.5 * beta * sqrt(gamma);

/** Table 2: Q_u for out-of-plane bending. */
export const outOfPlaneStrengthFactor = (beta: number, gamma: number): number =>
  3.2 * gamma ** (0.5 * beta ** 2);

/** 302.1: A, from the chord's nominal stresses in N/mm². */
export const chordStressRatio = (axial: number, inPlane: number, outOfPlane: number): number =>
  hypot(axial, inPlane, outOfPlane) / (SAFETY_FACTOR * YIELD_STRESS);

/** 302.1: λ. */
export const chordLoadCoefficient: Record<BraceAction, number> = {
  axial: 0.03,
  inPlane: 0.045,
  outOfPlane: 0.021,
};

/** 302.1: Q_f. */
export const chordLoadFactor = (action: BraceAction, gamma: number, A: number): number =>
  1 - chordLoadCoefficient[action] * gamma * A ** 2;

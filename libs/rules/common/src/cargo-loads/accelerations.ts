const { log10, max, sqrt } = Math;

/** Lengths in m. x is forward of amidships, y from the centreline and z above the waterline. */
export interface AccelerationTerms {
  L: number;
  B: number;
  CB: number;
  K: number;
  a0: number;
  x: number;
  y: number;
  z: number;
}

/** The probability at which the formulas of IGC 4.28.2.1 are exceeded. */
export const IGC_PROBABILITY = 1e-8;

/** IGC 4.28.2.1, for a speed V in knots. Every acceleration here is a fraction of g. */
export const baseAcceleration = (L: number, V: number): number => (0.2 * V) / sqrt(L) + (34 - 600 / L) / L;

export const stabilityFactor = (GM: number, B: number): number => max(1, (13 * GM) / B);

export const pitchTerm = ({ L, CB, z }: AccelerationTerms): number =>
  (0.7 - L / 1200 + (5 * z) / L) * (0.6 / CB);

export const longitudinalAcceleration = (a0: number, A: number): number =>
  a0 * sqrt(0.06 + A ** 2 - 0.25 * A);

export const transverseAcceleration = ({ L, B, K, a0, x, z }: AccelerationTerms): number =>
  a0 * sqrt(0.6 + 2.5 * (x / L + 0.05) ** 2 + K * (1 + (0.6 * K * z) / B) ** 2);

/** Without the static weight. */
export const verticalAcceleration = ({ L, B, CB, K, a0, x, y }: AccelerationTerms): number =>
  a0 *
  sqrt(1 + (5.3 - 45 / L) ** 2 * (x / L + 0.05) ** 2 * (0.6 / CB) ** 1.5 + ((0.6 * y * K ** 1.5) / B) ** 2);

/** Moves a response from one probability of exceedance to another, on a Weibull distribution of shape 1. */
export const probabilityFactor = (from: number, to: number): number => log10(to) / log10(from);

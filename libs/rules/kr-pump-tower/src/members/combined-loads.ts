import { YIELD_STRESS } from '../stainless-steel';
import { BENDING_FACTOR } from './bending';
import type { MemberStrength } from './member-strength';

/** 301.1: η_a for normal stress and for shear. */
export const TENSION_FACTOR = 0.9;
export const SHEAR_FACTOR = 0.52;

/** 301.4: the left-hand side, from σ_a-t, σ_b-act and σ_b. */
export const tensionWithBending = (tension: number, bending: number, bendingStrength: number): number =>
  tension / (TENSION_FACTOR * YIELD_STRESS) + bending / (BENDING_FACTOR * bendingStrength);

/** 301.5: `axialRatio` is σ_a-c / σ_cr, `eulerRatio` σ_a-c / (η_a σ_el), and `sum` the left-hand side. */
export type BeamColumn = { axialRatio: number } & (
  | { formula: 'low-axial'; sum: number; sumWithBendingFactor: number }
  | { formula: 'amplified'; eulerRatio: number; momentFactor: number; sum: number }
  | { formula: 'unstable'; eulerRatio: number }
);

type ColumnStrength = Pick<
  MemberStrength,
  'criticalStress' | 'elasticBucklingStress' | 'compressionFactor' | 'bendingStrength'
>;

/** 301.5, from σ_a-c and σ_b-act. */
export function compressionWithBending(
  compression: number,
  bending: number,
  strength: ColumnStrength,
): BeamColumn {
  const { criticalStress, elasticBucklingStress, compressionFactor, bendingStrength } = strength;
  const axialRatio = compression / criticalStress;
  const axialTerm = compression / (compressionFactor * criticalStress);
  if (axialRatio <= 0.15) {
    // The print divides bending by η_a, where η_b was probably meant. η_a is the smaller, so the print decides.
    const sum = axialTerm + bending / (compressionFactor * bendingStrength);
    const sumWithBendingFactor = axialTerm + bending / (BENDING_FACTOR * bendingStrength);
    return { formula: 'low-axial', axialRatio, sum, sumWithBendingFactor };
  }

  const eulerRatio = compression / (compressionFactor * elasticBucklingStress);
  // Past its pole the amplifier is negative, and more bending would lower the sum.
  if (eulerRatio >= 1) return { formula: 'unstable', axialRatio, eulerRatio };

  const momentFactor = Math.min(0.85, 1 - 0.4 * eulerRatio);
  const bendingTerm = (momentFactor * bending) / (BENDING_FACTOR * bendingStrength * (1 - eulerRatio));
  return { formula: 'amplified', axialRatio, eulerRatio, momentFactor, sum: axialTerm + bendingTerm };
}

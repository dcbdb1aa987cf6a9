import { withoutBinaryNoise } from '../binary-noise';

export const materialFamilies = ['carbon-manganese', 'nickel', 'austenitic', 'aluminium'] as const;
export type MaterialFamily = (typeof materialFamilies)[number];

/** IGC 4.23.3.1, recalled: A divides the tensile strength and B the yield stress. */
export const strengthDivisors: Record<MaterialFamily, { A: number; B: number }> = {
  'carbon-manganese': { A: 3, B: 1.5 },
  nickel: { A: 3, B: 1.5 },
  austenitic: { A: 3.5, B: 1.5 },
  aluminium: { A: 4, B: 1.5 },
};

/** IGC 4.23.3.1: f, in the unit of R_m and R_e. */
export const referenceStress = (Rm: number, Re: number, A: number, B: number): number =>
  Math.min(Rm / A, Re / B);

/** A limit that is a multiple of f or of R_e. */
export const stressLimit = (factor: number, stress: number): number => withoutBinaryNoise(factor * stress);

/** Which row of Tables 3.2.1 to 3.3.2: the first two are for longitudinal strength members, by how they are stiffened. */
export type StrengthRow = 'longitudinal' | 'transverse' | 'other';

export interface StressFactors {
  beta: number;
  alpha: number;
  max: number;
}

export const stressFactors = {
  'Table 3.2.1': {
    longitudinal: { beta: 0.9, alpha: 0.5, max: 0.8 },
    transverse: { beta: 0.9, alpha: 1, max: 0.8 },
    other: { beta: 0.8, alpha: 0, max: 0.8 },
  },
  'Table 3.2.2': {
    longitudinal: { beta: 0.85, alpha: 1, max: 0.75 },
    transverse: { beta: 0.7, alpha: 0, max: 0.7 },
    other: { beta: 0.75, alpha: 0, max: 0.75 },
  },
  'Table 3.3.1': {
    longitudinal: { beta: 1.05, alpha: 0.5, max: 0.9 },
    transverse: { beta: 1.05, alpha: 1, max: 0.9 },
    other: { beta: 0.95, alpha: 0, max: 0.95 },
  },
  'Table 3.3.2': {
    longitudinal: { beta: 0.95, alpha: 1, max: 0.85 },
    transverse: { beta: 0.8, alpha: 0, max: 0.8 },
    other: { beta: 1, alpha: 0, max: 0.85 },
  },
} satisfies Record<string, Record<StrengthRow, StressFactors>>;

export type FactorTable = keyof typeof stressFactors;

/** 3.2.1(1): σ_hg, in N/mm², with heights in m above the baseline, the moment in kN·m and the inertia in m⁴. */
export const hullGirderStress = (z: number, neutralAxis: number, moment: number, inertia: number): number =>
  (((z - neutralAxis) * moment) / inertia) * 1e-3;

/** 3.2.1(1) and 3.2.2: C_a or C_s. */
export const stressCoefficient = ({ beta, alpha, max }: StressFactors, stress: number, ReH: number): number =>
  Math.min(beta - (alpha * Math.abs(stress)) / ReH, max);

/** 3.2.1(2) and 3.3.1(2): C_a of a corrugation, by level. */
export const corrugationCoefficients = { 1: 0.75, 2: 0.85 };

/** 3.3.3(3), (4) and 3.3.4(3): C_s and C_t at level 2. */
export const level2Coefficients = { primaryMember: 0.7, trippingBracket: 0.75 };

/** 3.4: C_a, C_s and C_t at level 3. */
export const impactCoefficients = (csrOilTanker: boolean) =>
  csrOilTanker
    ? { plate: 1.05, corrugation: 0.95, stiffener: 0.95, primaryMember: 0.75 }
    : { plate: 1, corrugation: 0.9, stiffener: 0.9, primaryMember: 0.7 };

/** 3.4.1: C_d. */
export const plateCapacityCorrection = 1.2;

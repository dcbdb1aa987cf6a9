import { YIELD_STRESS } from '../stainless-steel';
import { isTube } from '../tube-section';
import {
  axialStrengthFactor,
  chordLoadFactor,
  chordStressRatio,
  diameterFactor,
  gapFactor,
  inPlaneStrengthFactor,
  outOfPlaneStrengthFactor,
  type AxialSense,
  type BraceAction,
} from './strength-factors';

export const jointTypes = ['T', 'Y', 'K'] as const;
export type JointType = (typeof jointTypes)[number];

/** One brace on its chord, in mm and degrees. */
export interface Joint {
  type: JointType;
  chordDiameter: number;
  chordThickness: number;
  braceDiameter: number;
  angle: number;
  /** Between the braces of a K joint; negative where they overlap. */
  gap?: number | undefined;
}

/** The brace's force (N, tension positive) and moments (N·mm), and the chord's nominal stresses (N/mm²). */
export interface JointLoads {
  axialForce: number;
  inPlaneMoment: number;
  outOfPlaneMoment: number;
  chordAxialStress: number;
  chordInPlaneStress: number;
  chordOutOfPlaneStress: number;
}

export interface ActionStrength {
  /** Q_u. */
  strengthFactor: number;
  /** Q_f. */
  chordLoadFactor: number;
  /** F_U in N, or M_U in N·mm. */
  capacity: number;
}

export interface JointStrength extends Record<BraceAction, ActionStrength> {
  sense: AxialSense;
  beta: number;
  gamma: number;
  /** Q_β. */
  diameterFactor: number;
  /** Q_g, of a K joint only. */
  gapFactor: number | undefined;
  /** A. */
  chordStressRatio: number;
}

/** Why the formulas of 302 do not reach a joint; undefined where they do. */
export function outsideJointFormulas(joint: Joint): string | undefined {
  const { type, chordDiameter: D, chordThickness: T, braceDiameter: d, angle, gap } = joint;
  if (!(isTube(D, T) && d > 0))
    return `A brace of ${d} mm on a chord of ${D} × ${T} mm is not a joint of tubes.`;
  if (!(angle > 0 && angle <= 90))
    return `The brace angle is ${angle}°, and must be above 0° and at most 90°.`;
  if (d > D) return `The brace (${d} mm) is wider than its chord (${D} mm), and Table 2 ends at β = 1.`;
  if (gap !== undefined && !(gap >= 0))
    return `The braces overlap (gap ${gap} mm), and Table 2 holds only for g ≥ 0.`;
  if (type === 'K' && gap === undefined) return 'A K joint needs the gap between its braces.';
  return undefined;
}

/** 302.1 and Table 2, for a joint within their range. The strengths depend on the loads through Q_u and Q_f. */
export function jointStrength(joint: Joint, loads: JointLoads): JointStrength {
  const { chordDiameter: D, chordThickness: T, braceDiameter: d } = joint;
  const beta = d / D;
  const gamma = D / (2 * T);
  const sense = loads.axialForce < 0 ? 'compression' : 'tension';
  const Qg = joint.type === 'K' && joint.gap !== undefined ? gapFactor(joint.gap, D) : undefined;
  const A = chordStressRatio(loads.chordAxialStress, loads.chordInPlaneStress, loads.chordOutOfPlaneStress);
  const wallStrength = (YIELD_STRESS * T ** 2) / Math.sin((joint.angle * Math.PI) / 180);

  const under = (action: BraceAction, Qu: number, lever: number): ActionStrength => {
    const Qf = chordLoadFactor(action, gamma, A);
    return { strengthFactor: Qu, chordLoadFactor: Qf, capacity: wallStrength * lever * Qu * Qf };
  };
  return {
    sense,
    beta,
    gamma,
    diameterFactor: diameterFactor(beta),
    gapFactor: Qg,
    chordStressRatio: A,
    axial: under('axial', axialStrengthFactor(sense, beta, gamma) * (Qg ?? 1), 1),
    inPlane: under('inPlane', inPlaneStrengthFactor(beta, gamma), d),
    outOfPlane: under('outOfPlane', outOfPlaneStrengthFactor(beta, gamma), d),
  };
}

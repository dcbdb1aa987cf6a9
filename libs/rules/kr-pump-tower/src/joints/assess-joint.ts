import { atMost, outcomeOf, outsideFormula, type Outcome } from '../finding';
import {
  jointStrength,
  outsideJointFormulas,
  type Joint,
  type JointLoads,
  type JointStrength,
} from './joint-strength';
import { braceActions, SAFETY_FACTOR, type BraceAction } from './strength-factors';

export interface JointAssessment extends Outcome<'strength'> {
  /** Undefined outside the range of the formulas. */
  strength?: JointStrength;
  /** The three terms of the sum in 302.1. Undefined unless the joint has strength under each action. */
  terms?: Record<BraceAction, number>;
}

/** 302.1, for one brace on its chord under one set of loads. */
export function assessJoint(joint: Joint, loads: JointLoads): JointAssessment {
  const outside = outsideJointFormulas(joint);
  if (outside) return outcomeOf([outsideFormula('strength', outside)]);

  const strength = jointStrength(joint, loads);
  // The sum takes magnitudes and a square, so it would count a negative strength as a positive one.
  if (braceActions.some((action) => strength[action].chordLoadFactor <= 0)) {
    const reason = 'The chord is so highly stressed that Q_f ≤ 0: it has no strength left for the brace.';
    return { strength, ...outcomeOf([{ id: 'strength', verdict: 'fail', reason }]) };
  }

  const terms = {
    axial: Math.abs(loads.axialForce / (SAFETY_FACTOR * strength.axial.capacity)),
    inPlane: (loads.inPlaneMoment / (SAFETY_FACTOR * strength.inPlane.capacity)) ** 2,
    outOfPlane: Math.abs(loads.outOfPlaneMoment / (SAFETY_FACTOR * strength.outOfPlane.capacity)),
  };
  const sum = terms.axial + terms.inPlane + terms.outOfPlane;
  return { strength, terms, ...outcomeOf([atMost('strength', sum, 1)]) };
}

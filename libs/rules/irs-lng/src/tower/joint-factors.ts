import type { TowerJoint, Tube } from '@hullmark/kr-pump-tower';
import {
  F1,
  F2,
  F3,
  F4,
  K1,
  K2,
  K4,
  outsideRange,
  T10,
  T3,
  T5,
  T6,
  T7,
  T8,
  T9,
  W,
  type JointShape,
} from './efthymiou';

export type Place = 'saddle' | 'crown';
export type Side = 'chord' | 'brace';

/** Brace A, and the brace B that makes it one half of a K joint. */
export interface JointShapes {
  A: JointShape;
  K?: { B: JointShape; zeta: number } | undefined;
}

/** Where the wall changes at a joint, the thinner one counts. */
export const chordOf = ({ chords }: TowerJoint): Tube =>
  chords.reduce((a, b) => (b.thickness < a.thickness ? b : a));

/** `spanOf` gives the length of pipe between the joints that hold it. */
export function shapesOf(joint: TowerJoint, spanOf: (tube: Tube) => number, C: number): JointShapes {
  const { diameter: D, thickness: T } = chordOf(joint);
  const alpha = (2 * Math.max(...joint.chords.map(spanOf))) / D;
  const shape = ({ brace, angle }: TowerJoint): JointShape => ({
    beta: brace.diameter / D,
    gamma: D / (2 * T),
    tau: brace.thickness / T,
    alpha,
    theta: (angle * Math.PI) / 180,
    C,
  });
  const [beside] = joint.beside;
  return { A: shape(joint), K: beside && { B: shape(beside.joint), zeta: beside.gap / D } };
}

/** Why the equations do not hold at a joint. */
export function uncovered({ outside, opposite, beside }: TowerJoint, { A, K }: JointShapes): string[] {
  if (outside !== undefined) return ['it is a knee, or its braces overlap'];
  if (opposite.length > 0) return ['it is an X joint'];
  if (beside.length > 1) return ['it is a KT joint, with three braces in one plane'];
  return [
    ...outsideRange(A, K?.zeta),
    ...(K ? outsideRange(K.B) : []).map((fault) => `for the brace beside it, ${fault}`),
  ];
}

/**
 * The factors at one weld toe: on the axial stress of a lone brace, on that which brace B balances, and on the
 * bending that works there, which is out of plane at a saddle and in plane at a crown.
 */
export function factorsAt({ A, K }: JointShapes, place: Place, side: Side) {
  const onChord = side === 'chord';
  const balanced = K && (onChord ? K1 : K2)(A, K.B, K.zeta);
  if (place === 'crown') return { lone: onChord ? T6(A) : T7(A), balanced, bending: onChord ? T8(A) : T9(A) };
  const outOfPlane = Math.max(T10(A) * F3(A), K ? K4(A, K.B, K.zeta) * F4(A) : 0);
  return {
    lone: (onChord ? T5(A) : T3(A)) * (A.C === 0.5 ? F1(A) : F2(A)),
    balanced,
    bending: onChord ? outOfPlane : outOfPlane * W(A),
  };
}

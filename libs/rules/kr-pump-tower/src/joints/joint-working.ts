import { term, termsOf, tex, type Term, type Working } from '@hullmark/checks';
import { sigmaY, stepsOf } from '../working';
import type { JointAssessment } from './assess-joint';
import type { JointStrength } from './joint-strength';
import type { JointRow } from './joints-input';
import type { JointRowBuilder } from './joints-table';
import {
  axialCoefficients,
  braceActions,
  chordLoadCoefficient,
  isNarrowBrace,
  SAFETY_FACTOR,
  type BraceAction,
} from './strength-factors';

export const mu = term('\\mu', SAFETY_FACTOR);

const actionNames: Record<BraceAction, string> = {
  axial: 'axial load',
  inPlane: 'in-plane bending',
  outOfPlane: 'out-of-plane bending',
};

/** Writes a joint's steps in the order of the calculation, and gives the working of its criterion. */
export function showJoint(
  row: JointRowBuilder,
  joint: JointRow,
  assessment: JointAssessment,
): Working | undefined {
  const { strength, terms } = assessment;
  if (!strength) return undefined;
  const given = termsOf(joint);
  const { chordDiameter: D, chordThickness: T, braceDiameter: d, angle: theta } = given;
  const step = stepsOf(row, '302.1');

  const beta = step('Diameter ratio', '\\beta', strength.beta, '', tex`\frac{${d}}{${D}}`);
  const gamma = step('Chord slenderness', '\\gamma', strength.gamma, '', tex`\frac{${D}}{2 * ${T}}`);
  const A = step(
    'Chord stress ratio',
    'A',
    strength.chordStressRatio,
    '',
    tex`\frac{\sqrt{${given.chordAxialStress}^2 + ${given.chordInPlaneStress}^2 + ${given.chordOutOfPlaneStress}^2}}{${mu} * ${sigmaY}}`,
  );
  const table2 = showTable2(row, joint, strength, beta, gamma);
  const loads = { axial: given.axialForce, inPlane: given.inPlaneMoment, outOfPlane: given.outOfPlaneMoment };

  const shares: Partial<Record<BraceAction, Term>> = {};
  for (const action of braceActions) {
    const { strengthFactor, chordLoadFactor, capacity } = strength[action];
    const name = action === 'axial' ? `axial ${strength.sense}` : actionNames[action];
    const Qu = stepsOf(row, 'Table 2')(`Strength factor, ${name}`, 'Q_u', strengthFactor, '', table2[action]);
    const lambda = term('\\lambda', chordLoadCoefficient[action]);
    const Qf = step(
      `Chord load factor, ${actionNames[action]}`,
      'Q_f',
      chordLoadFactor,
      '',
      tex`1 - ${lambda} * ${gamma} * ${A}^2`,
    );
    if (!terms) continue;

    const wall = action === 'axial' ? tex`${sigmaY} * ${T}^2` : tex`${sigmaY} * ${T}^2 * ${d}`;
    const limit = row.value(
      `${action}Strength`,
      capacity,
      tex`\frac{${wall}}{\sin ${theta}} * ${Qu} * ${Qf}`,
    );
    const ratio = tex`\frac{${loads[action]}}{${mu} * ${limit}}`;
    const share = action === 'inPlane' ? tex`\left(${ratio}\right)^2` : tex`\left|${ratio}\right|`;
    shares[action] = row.value(`${action}Term`, terms[action], share);
  }
  const { axial, inPlane, outOfPlane } = shares;
  return axial && inPlane && outOfPlane && tex`${axial} + ${inPlane} + ${outOfPlane} \le 1`;
}

/** Writes Q_β and Q_g, and gives the formula of Q_u under each action. */
function showTable2(
  row: JointRowBuilder,
  joint: JointRow,
  strength: JointStrength,
  beta: Term,
  gamma: Term,
): Record<BraceAction, Working> {
  const { chordDiameter: D, gap: g } = termsOf(joint);
  const step = stepsOf(row, 'Table 2');
  const [label, working] = isNarrowBrace(strength.beta)
    ? ['Diameter factor, for β ≤ 0.6']
    : ['Diameter factor, for β > 0.6', tex`\frac{0.3}{${beta} * (1 - 0.833 * ${beta})}`];
  const Qbeta = step(label, 'Q_\\beta', strength.diameterFactor, '', working);
  const Qg =
    g && strength.gapFactor !== undefined
      ? step('Gap factor', 'Q_g', strength.gapFactor, '', tex`1 + 0.85 * e^{-4 * ${g} / ${D}}`)
      : undefined;

  const { intercept, slope } = axialCoefficients[strength.sense];
  const axial = tex`(${intercept} + ${slope} * ${beta}) * ${gamma}^{0.2} * ${Qbeta}^{0.5}`;
  return {
    axial: Qg ? tex`${axial} * ${Qg}` : axial,
    inPlane: tex`4.5 * ${beta} * ${gamma}^{0.5}`,
    outOfPlane: tex`3.2 * ${gamma}^{0.5 * ${beta}^2}`,
  };
}

import { term, termsOf, tex, type Term, type Working } from '@hullmark/checks';
import { sigmaY, stepsOf } from '../working';
import type { MemberAssessment, MemberCriterion } from './assess-member';
import { BENDING_FACTOR } from './bending';
import { SHEAR_FACTOR, TENSION_FACTOR, type BeamColumn } from './combined-loads';
import type { MemberRow } from './members-input';
import type { MemberRowBuilder } from './members-table';
import { showSection, showStrength, type StrengthTerms } from './strength-working';

const etaB = term('\\eta_b', BENDING_FACTOR);

/** Writes a member's steps in the order of the calculation, and gives the working of each criterion. */
export function showMember(
  row: MemberRowBuilder,
  member: MemberRow,
  assessment: MemberAssessment,
): Partial<Record<MemberCriterion, Working>> {
  const { stresses, beamColumn } = assessment;
  const { axialForce: F, bendingMoment: M, shearStress: tau } = termsOf(member);
  const inTension = stresses.sense === 'tension';

  const section = showSection(row, member, assessment.section);
  row.value('axialStress', inTension ? stresses.axial : -stresses.axial, tex`\frac{${F}}{${section.A}}`);
  const axial = term(inTension ? '\\sigma_{a\\text{-}t}' : '\\sigma_{a\\text{-}c}', stresses.axial);
  const bending = row.value('bendingStress', stresses.bending, tex`\frac{|${M}|}{${section.Ze}}`);
  const tensionLimit = tex`${term('\\eta_a', TENSION_FACTOR)} * ${sigmaY}`;
  const yielding = {
    tension: tex`${axial} \le ${tensionLimit}`,
    shear: tex`|${tau}| \le ${term('\\eta_a', SHEAR_FACTOR)} * ${sigmaY}`,
  };
  if (!assessment.strength) return yielding;

  const strength = showStrength(row, member, section, assessment.strength);
  const { etaA, sigmaCr, sigmaB, etaLocal, sigmaLocal } = strength;
  const localDemand = inTension ? tex`${bending}` : tex`${axial} + ${bending}`;
  return {
    ...yielding,
    compression: tex`${axial} \le ${etaA} * ${sigmaCr}`,
    bending: tex`${bending} \le ${etaB} * ${sigmaB}`,
    tensionAndBending: tex`\frac{${axial}}{${tensionLimit}} + \frac{${bending}}{${etaB} * ${sigmaB}} \le 1`,
    compressionAndBending: beamColumn && showBeamColumn(row, beamColumn, axial, bending, strength),
    localBuckling: tex`${localDemand} \le ${etaLocal} * ${sigmaLocal}`,
  };
}

function showBeamColumn(
  row: MemberRowBuilder,
  beamColumn: BeamColumn,
  axial: Term,
  bending: Term,
  { etaA, sigmaCr, sigmaEl, sigmaB }: StrengthTerms,
): Working | undefined {
  const step = stepsOf(row, '301.5');
  const range = beamColumn.formula === 'low-axial' ? 'up to 0.15' : 'above 0.15';
  step(`Axial ratio, ${range}`, 'u_{cr}', beamColumn.axialRatio, '', tex`\frac{${axial}}{${sigmaCr}}`);
  const axialTerm = tex`\frac{${axial}}{${etaA} * ${sigmaCr}}`;

  if (beamColumn.formula === 'low-axial') {
    const alternative = tex`${axialTerm} + \frac{${bending}}{${etaB} * ${sigmaB}}`;
    step('For comparison only: the sum with η_b', 'u_b', beamColumn.sumWithBendingFactor, '', alternative);
    return tex`${axialTerm} + \frac{${bending}}{${etaA} * ${sigmaB}} \le 1`;
  }

  const euler = step(
    'Share of the elastic buckling limit',
    'u_{el}',
    beamColumn.eulerRatio,
    '',
    tex`\frac{${axial}}{${etaA} * ${sigmaEl}}`,
  );
  if (beamColumn.formula === 'unstable') return undefined;
  const Cm = step('Moment factor', 'C_m', beamColumn.momentFactor, '', tex`\min(0.85,\ 1 - 0.4 * ${euler})`);
  return tex`${axialTerm} + \frac{${Cm} * ${bending}}{${etaB} * ${sigmaB} * (1 - ${euler})} \le 1`;
}

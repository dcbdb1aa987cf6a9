import type { SheetNote } from '@hullmark/checks';
import { YIELD_STRESS } from '../stainless-steel';
import type { MemberAssessment } from './assess-member';
import { TENSION_FACTOR } from './combined-loads';

const hasStrength = ({ strength }: MemberAssessment) => strength !== undefined;

/** Each note, and the members whose result rests on it. */
const notes: (SheetNote & { concerns: (assessment: MemberAssessment) => boolean })[] = [
  {
    kind: 'information',
    clause: 'Table 1',
    text: 'The material is 304L stainless steel. Criteria that 301 allows to be drawn from tests of another material are not covered.',
    concerns: () => true,
  },
  {
    kind: 'reading',
    clause: '301.2',
    text: 'σ_cr stands on both sides of its formula, since E_t is taken at σ_cr. It is solved for; the working puts the solution into E_t and recovers it.',
    concerns: hasStrength,
  },
  {
    kind: 'reading',
    clause: '301.2',
    text: 'η_a jumps from 0.783 to 0.817 at σ_el = σ_y, though its two formulas would meet at 0.5 σ_y. The print is the safe side, and is followed.',
    concerns: ({ stresses, strength }) => stresses.sense === 'compression' && strength !== undefined,
  },
  {
    kind: 'reading',
    clause: '301.3',
    text: 'In σ_y D/(Et), "Et" is the elastic modulus times the wall thickness, not the tangent modulus.',
    concerns: hasStrength,
  },
  {
    kind: 'reading',
    clause: '301.5',
    text: 'For σ_a-c/σ_cr ≤ 0.15 the print divides bending by η_a, where η_b was probably meant. The print is the safe side, and is followed; the working shows both.',
    concerns: ({ beamColumn }) => beamColumn?.formula === 'low-axial',
  },
  {
    kind: 'reading',
    clause: '301.5',
    text: 'A member with σ_a-c ≥ η_a σ_el fails. The amplifier of its bending is never taken as negative.',
    concerns: ({ beamColumn }) => beamColumn?.formula === 'unstable',
  },
  {
    kind: 'reading',
    clause: '301.6',
    text: "E_t is taken at σ_local, not at the column's σ_cr, so σ_local is solved for and does not depend on the length.",
    concerns: hasStrength,
  },
  {
    kind: 'reading',
    clause: '301.6',
    text: 'For a member in tension σ_a-c is 0: the tension does not relieve the bending stress.',
    concerns: ({ stresses, strength }) => stresses.sense === 'tension' && strength !== undefined,
  },
  {
    kind: 'reading',
    clause: '301.6',
    text: 'η_local exceeds 0.9 where σ_local exceeds σ_y. The guideline sets no cap, and none is applied.',
    concerns: ({ strength }) => strength !== undefined && strength.localBucklingStress > YIELD_STRESS,
  },
];

export const memberNotes = (assessments: MemberAssessment[]): SheetNote[] =>
  notes.flatMap(({ concerns, ...note }) => (assessments.some(concerns) ? [note] : []));

/** σ_cr of a stocky member lies above σ_y, and 301 holds compression to no yield limit. */
export function yieldWarning(id: string, { verdict, stresses }: MemberAssessment): SheetNote | undefined {
  const tensionLimit = TENSION_FACTOR * YIELD_STRESS;
  if (verdict !== 'pass' || stresses.axial <= tensionLimit) return undefined;
  return {
    kind: 'warning',
    clause: '301.2',
    text: `${id} meets 301, but its compressive stress is above the ${tensionLimit} N/mm² that 301.1 would allow in tension.`,
  };
}

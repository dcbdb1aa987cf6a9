import type { SheetBuilder } from '@hullmark/checks';
import type { Outcome } from '../finding';
import { showJoint } from '../joints/joint-working';
import { JointRow } from '../joints/joints-input';
import { jointColumns } from '../joints/joints-table';
import { showMember } from '../members/criteria-working';
import { memberNotes, yieldWarning } from '../members/member-notes';
import { MemberRow } from '../members/members-input';
import { memberColumns, memberCriteria } from '../members/members-table';
import { recordFinding } from '../record-findings';
import type { JointResult } from './judge-joints';
import type { MemberResult } from './judge-members';

/** The rows of each table that keep their working. */
const SHOWN = 1;

/** Degrees. */
const USUAL_LEAST_ANGLE = 30;

const loadCase = { label: 'Worst load case' } as const;

function recordHighest(
  sheet: SheetBuilder,
  name: string,
  label: string,
  clause: string,
  results: { assessment: Outcome }[],
) {
  const figures = results.flatMap(({ assessment }) => assessment.utilisation ?? []);
  // The highest of only some would flatter.
  if (figures.length > 0 && figures.length === results.length)
    sheet.value(name, { label, unit: '', clause, value: figures.reduce((a, b) => Math.max(a, b)) });
}

/** Each member in its worst load case, the worst first. */
export function recordMembers(sheet: SheetBuilder, worst: MemberResult[]): void {
  const { id, number: _number, ...figures } = memberColumns;
  const length = { label: 'Buckling length', symbol: '\\ell', unit: 'mm', clause: '301.2' } as const;
  const table = sheet.table('members', {
    title: 'Members, each in its worst load case',
    columns: { id, loadCase, length, ...figures },
  });
  worst.forEach(({ tube, loadCase, forces, member, loads, assessment }, place) => {
    const { findings, verdict, governing, stresses, strength } = assessment;
    const row = table.row(tube.id, {
      loadCase: loadCase.id,
      length: member.length,
      governing: governing && memberCriteria[governing].label,
      verdict,
    });
    const warning = yieldWarning(tube.id, assessment);
    if (warning) sheet.note(warning);
    if (place < SHOWN) {
      row.step({
        label: `Greatest moment, from ${tube.from.id}`,
        symbol: 's',
        unit: 'mm',
        value: forces.momentAt * tube.length,
      });
      row.step({
        label: 'Temperature of its warmer end',
        symbol: 'T_m',
        unit: '°C',
        value: member.temperature,
      });
      const workings = showMember(row, Object.assign(new MemberRow(), member, loads), assessment);
      for (const finding of findings)
        recordFinding(row, finding, memberCriteria[finding.id], workings[finding.id]);
      return;
    }
    row.set({
      axialStress: loads.axialForce / tube.section.area,
      bendingStress: stresses.bending,
      criticalStress: strength?.criticalStress,
      bendingStrength: strength?.bendingStrength,
      localBucklingStress: strength?.localBucklingStress,
    });
    for (const finding of findings)
      if (finding.id === governing || 'reason' in finding)
        recordFinding(row, finding, memberCriteria[finding.id]);
  });
  recordHighest(sheet, 'maxMemberUtilisation', 'Highest utilisation of a member', '301', worst);
  for (const note of memberNotes(worst.map(({ assessment }) => assessment))) sheet.note(note);
}

/** Each joint in its worst load case, the worst first. */
export function recordJoints(sheet: SheetBuilder, worst: JointResult[]): void {
  if (worst.length === 0) return;
  const { id, number: _number, ...figures } = jointColumns;
  const table = sheet.table('joints', {
    title: 'Joints, each in its worst load case',
    columns: {
      id,
      loadCase,
      type: { label: 'Class' },
      angle: { label: 'Angle', symbol: '\\theta', unit: 'deg' },
      gap: { label: 'Gap', symbol: 'g', unit: 'mm' },
      ...figures,
    },
  });
  const shown = new Set(worst.filter(({ assessment }) => assessment.strength).slice(0, SHOWN));
  for (const result of worst) {
    const { joint, loadCase, shape, loads, assessment } = result;
    const { strength, terms, findings, verdict } = assessment;
    const type = strength && shape.type;
    const row = table.row(joint.id, {
      loadCase: loadCase.id,
      type,
      angle: shape.angle,
      gap: shape.gap,
      verdict,
    });
    const working = shown.has(result)
      ? showJoint(row, Object.assign(new JointRow(), shape, loads), assessment)
      : undefined;
    if (!shown.has(result)) {
      row.set({
        axialStrength: strength?.axial.capacity,
        inPlaneStrength: strength?.inPlane.capacity,
        outOfPlaneStrength: strength?.outOfPlane.capacity,
        axialTerm: terms?.axial,
        inPlaneTerm: terms?.inPlane,
        outOfPlaneTerm: terms?.outOfPlane,
      });
    }
    for (const finding of findings)
      recordFinding(row, finding, { label: 'Joint strength', clause: '302.1', unit: '' }, working);
  }
  recordHighest(sheet, 'maxJointUtilisation', 'Highest utilisation of a joint', '302.1', worst);
  const shallow = worst.filter(({ shape }) => shape.angle < USUAL_LEAST_ANGLE - 1e-9);
  if (shallow[0]) {
    const text = `Braces meet their chords at under ${USUAL_LEAST_ANGLE}° in ${shallow.length} of the joints, such as ${shallow[0].joint.id}. The guidance sets no least angle, but its strengths grow as 1 / sin θ.`;
    sheet.note({ kind: 'warning', clause: '302.1', text });
  }
}

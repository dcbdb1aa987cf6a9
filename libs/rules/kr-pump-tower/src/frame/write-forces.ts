import type { RunContext, WrittenColumn } from '@hullmark/checks';
import type { JointResult } from './judge-joints';
import type { MemberResult } from './judge-members';
import { settled } from './record-response';

function columnsOf<Row>(rows: readonly Row[]) {
  return {
    text: (label: string, cell: (row: Row) => string | undefined): WrittenColumn => ({
      label,
      values: rows.map(cell),
    }),
    figure: (label: string, unit: string, cell: (row: Row) => number | undefined): WrittenColumn => ({
      label,
      unit,
      values: rows.map((row) => {
        const value = cell(row);
        return value === undefined || unit === '' ? value : settled(value);
      }),
    }),
  };
}

/** Its columns are those of `kr-pump-tower/members`, which can link to it. */
function writeMemberForces(context: RunContext, results: MemberResult[]): void {
  const { text, figure } = columnsOf(results);
  const columns = {
    id: text('Member and load case', ({ tube, loadCase }) => `${tube.id} / ${loadCase.id}`),
    role: text('Role', ({ tube }) => tube.role),
    diameter: figure('Outside diameter', 'mm', ({ tube }) => tube.diameter),
    thickness: figure('Wall thickness', 'mm', ({ tube }) => tube.thickness),
    length: figure('Buckling length', 'mm', ({ member }) => member.length),
    temperature: figure('Temperature', '°C', ({ member }) => member.temperature),
    axialForce: figure('Axial force', 'N', ({ loads }) => loads.axialForce),
    bendingMoment: figure('Bending moment', 'N·mm', ({ loads }) => loads.bendingMoment),
    shearStress: figure('Shear stress', 'N/mm²', ({ loads }) => loads.shearStress),
    utilisation: figure('Utilisation', '', ({ assessment }) => assessment.utilisation),
    verdict: text('Verdict', ({ assessment }) => assessment.verdict),
  };
  context.writeTable('memberForces', columns, 'Every member in every load case');
}

function writeJointForces(context: RunContext, results: JointResult[]): void {
  const { text, figure } = columnsOf(results);
  const columns = {
    id: text('Joint and load case', ({ joint, loadCase }) => `${joint.id} / ${loadCase.id}`),
    chord: text('Chord', ({ chord }) => chord.id),
    // A joint outside Table 2 has no class, so that no other check can take it for one within.
    type: text('Class', ({ shape, assessment }) => assessment.strength && shape.type),
    chordDiameter: figure('Chord diameter', 'mm', ({ shape }) => shape.chordDiameter),
    chordThickness: figure('Chord thickness', 'mm', ({ shape }) => shape.chordThickness),
    braceDiameter: figure('Brace diameter', 'mm', ({ shape }) => shape.braceDiameter),
    angle: figure('Brace angle', 'deg', ({ shape }) => shape.angle),
    gap: figure('Gap', 'mm', ({ shape }) => shape.gap),
    axialForce: figure('Brace axial force', 'N', ({ loads }) => loads.axialForce),
    inPlaneMoment: figure('Brace in-plane moment', 'N·mm', ({ loads }) => loads.inPlaneMoment),
    outOfPlaneMoment: figure('Brace out-of-plane moment', 'N·mm', ({ loads }) => loads.outOfPlaneMoment),
    chordAxialStress: figure('Chord axial stress', 'N/mm²', ({ loads }) => loads.chordAxialStress),
    chordInPlaneStress: figure('Chord in-plane stress', 'N/mm²', ({ loads }) => loads.chordInPlaneStress),
    chordOutOfPlaneStress: figure(
      'Chord out-of-plane stress',
      'N/mm²',
      ({ loads }) => loads.chordOutOfPlaneStress,
    ),
    utilisation: figure('Utilisation', '', ({ assessment }) => assessment.utilisation),
    verdict: text('Verdict', ({ assessment }) => assessment.verdict),
  };
  context.writeTable('jointForces', columns, 'Every joint in every load case');
}

export function writeForces(context: RunContext, members: MemberResult[][], joints: JointResult[][]): void {
  writeMemberForces(context, members.flat());
  if (joints.length > 0) writeJointForces(context, joints.flat());
}

import { defineCheck, type SheetNote } from '@hullmark/checks';
import { plotUtilisations, recordFinding } from '../record-findings';
import { askAboutSlightLoads } from '../slight-loads';
import { recordYieldStress } from '../working';
import { assessJoint } from './assess-joint';
import { mu, showJoint } from './joint-working';
import { JointsInput } from './joints-input';
import { jointColumns } from './joints-table';

const notes: SheetNote[] = [
  {
    kind: 'reading',
    clause: 'Fig. 6',
    text: "D and T are the chord's diameter and wall, d the brace's diameter, θ its angle to the chord and g the gap; β = d/D and γ = D/(2T).",
  },
  {
    kind: 'reading',
    clause: '302.1',
    text: 'A joint with any Q_f ≤ 0 fails. An overlapped joint (g < 0), or a brace wider than its chord, is outside the formulas and is not judged.',
  },
  {
    kind: 'information',
    clause: '302',
    text: 'Each joint is taken as classified in the input, which must suit the load path of its load case. Chords and braces are checked as members under 301.',
  },
];

export const jointsCheck = defineCheck({
  id: 'kr-pump-tower/joints',
  title: 'Pump tower: tubular joints',
  clause: 'Ch 3, 302',
  revision: 1,
  kind: 'judging',
  input: JointsInput,
  run({ joints }, sheet) {
    recordYieldStress(sheet);
    sheet.value('safetyFactor', { ...mu, label: 'Safety factor', unit: '', clause: '302.1' });
    const table = sheet.table('joints', { title: 'Joints', columns: jointColumns });
    const heading = { label: 'Joint strength', clause: '302.1', unit: '' };

    const assessments = joints.map((joint, index) => {
      const assessment = assessJoint(joint, joint);
      const row = table.row(joint.id, { number: index + 1, verdict: assessment.verdict });
      const working = showJoint(row, joint, assessment);
      for (const finding of assessment.findings) recordFinding(row, finding, heading, working);
      return assessment;
    });

    const shares = assessments.flatMap(({ terms }) =>
      terms ? [{ force: terms.axial, moment: Math.max(Math.sqrt(terms.inPlane), terms.outOfPlane) }] : [],
    );
    askAboutSlightLoads(sheet, shares, '302');
    if (joints.some(({ type, gap = 0 }) => type === 'K' && gap > 0 && gap < 2)) {
      const question = "A K joint's gap is under 2 mm, which raises its strength. Is it in mm, not m?";
      sheet.checklist({ id: 'unit-of-gaps', clause: '302', question });
    }
    for (const note of notes) sheet.note(note);
    plotUtilisations(sheet, 'joint', assessments);
  },
});

import { defineCheck, Flag, Text, type ChecklistItem } from '@hullmark/checks';

class TowerSubmissionInput {
  @Flag({ label: 'Fillings within the barred range permitted', clause: '7.5.4.2' })
  partialFilling!: boolean;

  @Text({
    label: 'Proven design',
    description: 'Only where an earlier tower is offered in place of an analysis.',
    optional: true,
    clause: '7.5.1.2',
  })
  provenDesign?: string;
}

const questions: ChecklistItem[] = [
  {
    id: 'fatigue-conditions',
    clause: '7.5.4.2',
    question:
      "Do the fatigue loads stand for the ship's life: failing other data, 95 % and 5 % fillings at the natural roll period?",
  },
  {
    id: 'hot-spots',
    clause: '7.5.6.2.1',
    question: 'Are the crowns and saddles of the joints between chords and braces assessed?',
  },
  {
    id: 'concentration',
    clause: '7.5.6.2.2',
    question: 'Do the stress concentration factors suit the joints, at weld toe and root?',
  },
  {
    id: 'curve-and-cycles',
    clause: '7.5.6.2.5',
    question: 'Does the S-N curve suit the material in LNG, and do the cycles cover the design life?',
  },
  {
    id: 'modes',
    clause: '7.5.6.3.1',
    question:
      'Do the frequencies include the added mass of the LNG, and are all modes and sources of excitation listed?',
  },
  {
    id: 'member-standard',
    clause: '7.5.7.1.1',
    question:
      'Do the tubes meet a recognised standard, such as that of kr-pump-tower/members, for bending with tension or compression and for global and local buckling?',
  },
  {
    id: 'dome-and-base',
    clause: '7.5.7.1.2',
    question:
      'Do the plates of the dome and the base meet 3.2.9, with hull girder stresses added at the dome?',
  },
  {
    id: 'fatigue-life',
    clause: '7.5.7.2.1',
    question:
      'Does every welded joint last the design life, and 20 years at least, as irs-lng/tower-fatigue judges?',
  },
  {
    id: 'separation',
    clause: '7.5.7.3.1',
    question:
      'Is every mode, at every permitted filling, more than 10 % clear of each excitation, as irs-lng/tower-vibration judges?',
  },
];

export const towerSubmissionCheck = defineCheck({
  id: 'irs-lng/tower-submission',
  title: 'Pump tower: basis of the assessment',
  clause: '7.5',
  revision: 1,
  kind: 'judging',
  input: TowerSubmissionInput,
  run({ partialFilling, provenDesign }, sheet) {
    if (provenDesign !== undefined) {
      const question = `Is this tower, with its ship, little changed from ${provenDesign}, and has that a satisfactory record or an assessment to these guidelines?`;
      sheet.checklist({ id: 'proven-design', clause: '7.5.1.2', question });
      return;
    }
    for (const item of questions) sheet.checklist(item);
    if (partialFilling) {
      const question = 'Are the partial fillings among the loading conditions, for strength and for fatigue?';
      sheet.checklist({ id: 'partial-fillings', clause: '7.5.4', question });
    }
    sheet.note({
      kind: 'reading',
      clause: '7.5.7.1.2',
      text: 'The criteria cited as those of Section 4 are taken as 3.2.9.',
    });
  },
});

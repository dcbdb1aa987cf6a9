import { Choice, defineCheck, Group, Id, Table, Text, type ChecklistItem } from '@hullmark/checks';
import { AppliedSloshing, judgeAppliedSloshing } from '../long-term/design-load';

/** 7.4.2. */
const TOPICS = [
  'program',
  'assumptions',
  'model-extent',
  'idealisation',
  'materials',
  'boundary-conditions',
  'load-application',
  'analysis-settings',
  'acceptance-criteria',
] as const;

class SubmittedTopic {
  @Id({ label: 'Where it is found', description: 'The document and its section.' })
  id!: string;

  @Choice({ label: 'Topic', options: TOPICS })
  topic!: (typeof TOPICS)[number];
}

class Level2Input {
  @Table(SubmittedTopic, {
    label: 'Contents of the submission',
    clause: '7.4.2',
    optional: true,
    judged: false,
  })
  contents?: SubmittedTopic[];

  @Text({
    label: 'Test report',
    description: 'Only where experiments are offered in place of a transient analysis.',
    optional: true,
    clause: '7.2.3',
  })
  testReport?: string;

  @Group(AppliedSloshing, { label: 'Sloshing load', clause: '7.4.1', optional: true })
  sloshing?: AppliedSloshing;
}

const questions: ChecklistItem[] = [
  {
    id: 'non-linearity',
    clause: '7.4.1',
    question: 'Does the analysis follow inelastic materials, large deformation and instability?',
  },
  { id: 'strain-rate', clause: '7.4.1', question: 'Are the effects of strain rate included?' },
  {
    id: 'pulse',
    clause: '7.4.1',
    question: 'Do the pulses stand for the design impacts of Section 6, in space and in time?',
  },
  {
    id: 'hull',
    clause: '7.4.1',
    question: 'Is the supporting hull modelled, with its interaction with the containment system?',
  },
  {
    id: 'method',
    clause: '7.4.2',
    question: 'Are the program, the model, the time steps and the convergence acceptable?',
  },
  {
    id: 'results',
    clause: '7.4.2',
    question: 'Are the acceptance criteria approved, and do the results meet them?',
  },
];

export const containmentLevel2Check = defineCheck({
  id: 'irs-lng/containment-level-2',
  title: 'Containment system, level 2: the submission',
  clause: '7.4',
  revision: 1,
  kind: 'judging',
  input: Level2Input,
  run({ contents = [], testReport, sloshing }, sheet) {
    if (sloshing) judgeAppliedSloshing(sloshing, '7.4.1', sheet);
    if (testReport !== undefined) {
      const question = `Do the experiments (${testReport}) show that the system withstands the design sloshing impacts?`;
      sheet.checklist({ id: 'experiments', clause: '7.2.3', question });
      if (contents.length === 0) return;
    }
    const table = sheet.table('topics', {
      title: 'Contents',
      columns: { topic: { label: 'Topic' }, found: { label: 'Where it is found' } },
    });
    for (const topic of TOPICS) {
      const places = contents.filter((each) => each.topic === topic).map(({ id }) => id);
      const row = table.row(topic, { found: places.sort().join('; ') || 'missing' });
      if (places.length === 0) row.incomplete('not submitted (7.4.2).');
    }
    for (const item of questions) sheet.checklist(item);
  },
});

import { defineCheck, Flag } from '@hullmark/checks';
import { questions, topicWords, type Topic } from './questions';

/** Every topic is asked about unless the input rules it out. */
class TankModellingInput {
  @Flag({ label: 'Yield is assessed', default: true })
  yielding!: boolean;

  @Flag({ label: 'Buckling is assessed', default: true })
  buckling!: boolean;

  @Flag({ label: 'Fatigue is assessed', default: true })
  fatigue!: boolean;

  @Flag({ label: 'The buckling analysis is non-linear', default: true })
  nonLinear!: boolean;

  @Flag({ label: 'The model has solid elements', default: true })
  solids!: boolean;

  @Flag({ label: 'The tank has more than one lobe', default: true })
  multiLobe!: boolean;

  @Flag({ label: 'The tank has swash bulkheads', default: true })
  swashBulkheads!: boolean;
}

export const tankModellingCheck = defineCheck({
  id: 'kr-type-c/tank-modelling',
  title: 'Type C tank: scope and modelling',
  clause: 'Ch 1 and Ch 2',
  revision: 2,
  kind: 'judging',
  input: TankModellingInput,
  run(input, sheet) {
    for (const [id, clause, question, ...topics] of questions) {
      if (topics.every((topic) => input[topic])) sheet.checklist({ id, clause, question });
    }
    const ruledOut = Object.entries(topicWords).flatMap(([topic, words]) =>
      input[topic as Topic] ? [] : words,
    );
    if (ruledOut.length === 0) return;
    sheet.checklist({
      id: 'ruled-out',
      clause: 'Ch 2',
      question: `The input rules out these, so their questions are not put: ${ruledOut.join(', ')}. Is that true of the tank and of the analyses submitted?`,
    });
  },
});

import { defineCheck, Flag, Quantity, type SheetBuilder } from '@hullmark/checks';
import { fineMeshQuestions, holdQuestions } from './modelling-questions';

const FRICTION = { unit: '', min: 0, plausible: [0, 1] } as const;
const SUPPORTS = 'Ch 3 Sec 2, 2.4.1 d)';

/** Table 9: a wooden spacer on steel. */
const TABLE_9 = { kinetic: 0.15, static: 0.3 } as const;

class HoldModellingInput {
  @Quantity({ label: 'Holds assessed', unit: '', integer: true, min: 0 })
  holdsAssessed!: number;

  @Quantity({ label: 'Kinetic friction at the supports', ...FRICTION })
  kineticFriction!: number;

  @Quantity({ label: 'Static friction at the supports', ...FRICTION })
  staticFriction!: number;

  @Flag({ label: 'Friction acts in collision or flooding' })
  frictionInAccidents!: boolean;
}

function judgeFriction(sheet: SheetBuilder, input: HoldModellingInput): void {
  for (const kind of ['kinetic', 'static'] as const) {
    const given = input[`${kind}Friction`];
    if (given === TABLE_9[kind]) continue;
    const question = `Does the design justify a ${kind} friction of ${given}, where Table 9 has ${TABLE_9[kind]}?`;
    sheet.checklist({ id: `${kind}-friction`, clause: SUPPORTS, question });
  }
  if (input.frictionInAccidents) {
    sheet.incomplete(`Collision and flooding must be analysed without friction (${SUPPORTS}).`);
  }
}

export const holdModellingCheck = defineCheck({
  id: 'kr-type-c/hold-modelling',
  title: 'Cargo hold: the models and their loads',
  clause: 'Ch 3; Ch 4',
  revision: 1,
  kind: 'judging',
  input: HoldModellingInput,
  run(input, sheet) {
    sheet.criterion({
      id: 'holds',
      label: 'Holds assessed',
      clause: 'Ch 3 Sec 2, 1.1.3',
      unit: '',
      demand: input.holdsAssessed,
      relation: '>=',
      limit: 3,
    });
    judgeFriction(sheet, input);
    for (const [id, clause, question] of [...holdQuestions, ...fineMeshQuestions]) {
      sheet.checklist({ id, clause, question });
    }
  },
});

import {
  Choice,
  defineCheck,
  Flag,
  Quantity,
  Text,
  type ChecklistItem,
  type SheetBuilder,
} from '@hullmark/checks';
import { systems, type System } from './systems';

const EXTENT = { unit: 'mm', above: 0, plausible: [300, 4000], optional: true, clause: '7.3.1.2.1' } as const;
const COUNT = { unit: '', integer: true, min: 1, optional: true, clause: '7.3.1.2.5' } as const;

class ModellingInput {
  @Choice({ label: 'Containment system', options: systems, clause: '7.2.1' })
  system!: System;

  @Flag({ label: 'Partial fillings permitted', clause: '7.3.1.1' })
  partialFilling!: boolean;

  @Text({
    label: 'Proven ship',
    description: 'Only where its record in service is offered in place of an analysis.',
    optional: true,
    clause: '7.2.2',
  })
  provenShip?: string;

  @Quantity({ label: 'Mark III flat panel model, length', ...EXTENT })
  modelLength?: number;

  @Quantity({ label: 'Mark III flat panel model, breadth', ...EXTENT })
  modelBreadth?: number;

  @Quantity({ label: 'Mark III foam elements through the depth', ...COUNT })
  foamElementsInDepth?: number;

  @Quantity({ label: 'Mark III foam elements between mastic ropes', ...COUNT })
  foamElementsBetweenRopes?: number;
}

const MARK_III_LEAST = [
  {
    id: 'modelLength',
    label: 'Length of the flat panel model',
    limit: 1080,
    unit: 'mm',
    clause: '7.3.1.2.1',
  },
  {
    id: 'modelBreadth',
    label: 'Breadth of the flat panel model',
    limit: 1080,
    unit: 'mm',
    clause: '7.3.1.2.1',
  },
  {
    id: 'foamElementsInDepth',
    label: 'Foam elements through the depth',
    limit: 5,
    unit: '',
    clause: '7.3.1.2.5',
  },
  {
    id: 'foamElementsBetweenRopes',
    label: 'Foam elements between mastic ropes',
    limit: 5,
    unit: '',
    clause: '7.3.1.2.5',
  },
] as const;

const modelQuestions: Record<System, ChecklistItem[]> = {
  'mark-iii': [
    { id: 'corner-panels', clause: '7.3.1.2.2', question: 'Is each corner panel modelled whole?' },
    {
      id: 'membrane',
      clause: '7.3.1.2.3',
      question: 'Is the primary membrane either left out, or modelled with its corrugations both ways?',
    },
    {
      id: 'elements',
      clause: '7.3.1.2.4 to 7.3.1.2.6',
      question:
        'Are the plywood and the foam meshed with midside nodes, the foam in bricks, and are the mastic ropes modelled?',
    },
    {
      id: 'slots',
      clause: '7.3.1.2.7',
      question: 'Are the slots under the corrugations modelled, in plywood and foam?',
    },
  ],
  'no-96': [
    {
      id: 'extent',
      clause: '7.3.2.2',
      question:
        'Does a flat panel hold a primary and a secondary box, and is each corner panel modelled whole?',
    },
    {
      id: 'boxes',
      clause: '7.3.2.2',
      question: 'Are the boxes, covers, staples, invar tongues and mastic ropes represented?',
    },
    { id: 'buckling', clause: '7.3.2.5', question: 'Are the buckling stresses of the plywood well founded?' },
  ],
};

const analysisQuestions: ChecklistItem[] = [
  {
    id: 'agreed',
    clause: '7.2.1',
    question: 'Were the panels, the analysis and the criteria agreed with the maker beforehand?',
  },
  {
    id: 'cargo-pressure',
    clause: '7.3.1.3.1',
    question: 'Is each panel loaded with the greatest cargo pressure at its place?',
  },
  { id: 'weight', clause: '7.3.1.3.2', question: 'Is the weight of every layer applied?' },
  {
    id: 'temperatures',
    clause: '7.3.1.3.3',
    question: 'Has each layer its temperature, with −163 °C at the primary barrier?',
  },
  {
    id: 'hull-deformation',
    clause: '7.3.1.3.4, 7.3.1.4',
    question:
      "Is the hull's deflection under cargo and ballast imposed at the mastic ropes, with fitting conditions on the panel's sides?",
  },
  {
    id: 'strength-tests',
    clause: '7.3.1.5',
    question:
      'Do the strengths come from enough samples of these materials, tested at their temperatures in service?',
  },
];

function judgeMarkIiiModel(input: ModellingInput, sheet: SheetBuilder): void {
  for (const least of MARK_III_LEAST) {
    const demand = input[least.id];
    if (demand === undefined) sheet.incomplete(`A Mark III model needs its ${least.id} (${least.clause}).`);
    else sheet.criterion({ ...least, demand, relation: '>=' });
  }
}

export const containmentModellingCheck = defineCheck({
  id: 'irs-lng/containment-modelling',
  title: 'Containment system, level 1: model and loads',
  clause: '7.2, 7.3',
  revision: 1,
  kind: 'judging',
  input: ModellingInput,
  run(input, sheet) {
    if (input.provenShip !== undefined) {
      const question = `Has ${input.provenShip} a satisfactory record, a very similar configuration, and the same barred ranges and containment scantlings?`;
      sheet.checklist({ id: 'proven-ship', clause: '7.2.2', question });
      return;
    }
    if (input.system === 'mark-iii') judgeMarkIiiModel(input, sheet);
    for (const item of [...modelQuestions[input.system], ...analysisQuestions]) sheet.checklist(item);
    if (input.partialFilling) {
      const question = 'Are the further panels that partial fillings load also analysed?';
      sheet.checklist({ id: 'further-panels', clause: '7.3.1.1', question });
    }
  },
});

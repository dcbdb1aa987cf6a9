import {
  Choice,
  defineCheck,
  Flag,
  StreamedTable,
  termsOf,
  tex,
  Text,
  type RowStream,
} from '@hullmark/checks';
import { vonMises, vonMisesWorking } from '@hullmark/rules-common';
import { conditionIds, requiredConditions, SixConditions } from '../cargo-hold/loading-conditions';
import { PlateElement } from '../combined-stresses/element-stresses';

/** 3.3.2.1. */
const mandatoryDetails = {
  'lower-knuckle': 'the lower knuckle',
  'upper-knuckle': 'the upper knuckle',
  'stringer-inner-hull': 'bulkhead stringers at the inner hull',
  'bulkhead-intersection': 'a transverse bulkhead at the stringers and the longitudinal bulkhead',
  'liquid-dome': 'the liquid dome opening and its coamings',
  'gas-dome': 'the gas dome opening',
};

/** 3.3.7.1: λ. */
const yieldUtilisation = (sigmaE: number, k: number): number => (sigmaE * k) / 235;

/** 3.3.7.1: λ_perm. */
const permissibleUtilisation = (isAtWeld: boolean): number => (isAtWeld ? 1.5 : 1.7);

class HotSpotElement extends PlateElement {
  @Choice({ label: 'Loading condition', options: conditionIds })
  loadCase!: string;

  @Choice({ label: 'Detail', clause: '3.3.2.1', options: [...Object.keys(mandatoryDetails), 'other'] })
  detail!: string;

  @Text({ label: 'Hot spot', optional: true, description: 'A name, where a detail has more than one.' })
  hotSpot?: string;

  @Flag({ label: 'Next to a weld' })
  adjacentToWeld!: boolean;
}

class FineMeshInput extends SixConditions {
  @StreamedTable(HotSpotElement, {
    label: 'Elements at hot spots',
    description: 'A row is one element next to a hot spot, in one loading condition.',
  })
  stresses!: RowStream<HotSpotElement>;
}

export const fineMeshCheck = defineCheck({
  id: 'irs-lng/fine-mesh',
  title: 'Fine mesh analysis of structural details',
  clause: '3.3.2, 3.3.7',
  revision: 1,
  kind: 'judging',
  input: FineMeshInput,
  async run(input, sheet) {
    const details = new Set<string>();
    const conditionsAt = new Map<string, Set<string>>();
    await sheet.judgeRows('stresses', input.stresses, {
      title: 'Elements at hot spots',
      key: ['element', 'loadCase'],
      groupBy: 'detail',
      criteria: {
        yield: {
          label: 'Yield factor',
          clause: '3.3.7.1',
          unit: '',
          relation: '<=',
          demand: { label: 'Yield factor', symbol: '\\lambda' },
          limit: { label: 'Limit', symbol: '\\lambda_{perm}' },
        },
      },
      judge(row, judgement) {
        const place = row.hotSpot === undefined ? row.detail : `${row.detail}, ${row.hotSpot}`;
        details.add(row.detail);
        conditionsAt.set(place, (conditionsAt.get(place) ?? new Set<string>()).add(row.loadCase));
        const lambda = yieldUtilisation(vonMises(row.sx, row.sy, row.txy), row.materialFactor);
        judgement.criterion('yield', lambda, permissibleUtilisation(row.adjacentToWeld));
      },
      working(row, shown) {
        const k = termsOf(row).materialFactor;
        const sigmaE = shown.step({
          label: 'Von Mises stress',
          symbol: '\\sigma_e',
          unit: 'N/mm²',
          clause: '3.2.9.1.1.1',
          value: vonMises(row.sx, row.sy, row.txy),
          working: vonMisesWorking(row),
        });
        return { yield: tex`\frac{${sigmaE} * ${k}}{235} \le ${permissibleUtilisation(row.adjacentToWeld)}` };
      },
    });

    for (const [detail, words] of Object.entries(mandatoryDetails)) {
      if (!details.has(detail))
        sheet.incomplete(`The mandatory detail ${detail} is missing: ${words} (3.3.2.1).`);
    }
    const required = requiredConditions(sheet, input);
    for (const place of [...conditionsAt.keys()].sort()) {
      const missing = required.filter((id) => !conditionsAt.get(place)?.has(id));
      if (missing.length > 0)
        sheet.incomplete(`${place} has no stresses in ${missing.join(', ')} (3.3.4.1).`);
    }
  },
});

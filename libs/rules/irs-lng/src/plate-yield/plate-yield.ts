import { defineCheck, term, tex } from '@hullmark/checks';
import { vonMises, vonMisesWorking } from '@hullmark/rules-common';
import { materialFactorsOf, NO_FACTOR } from '../element-results';
import { PlateYieldInput } from './plate-yield-input';

/** 3.2.9.1.1.2, in N/mm². */
export const permissiblePlateStress = (k: number): number => 210 / k;

export const plateYield = defineCheck({
  id: 'irs-lng/plate-yield',
  title: 'Yield of plate elements',
  clause: '3.2.9.1.1',
  revision: 1,
  kind: 'judging',
  input: PlateYieldInput,
  async run(input, sheet) {
    const factors = materialFactorsOf(input);
    await sheet.judgeRows('stresses', input.stresses, {
      title: 'Plate stresses',
      key: ['element', 'loadCase'],
      groupBy: 'group',
      criteria: {
        vonMises: {
          label: 'Von Mises stress',
          clause: '3.2.9.1.1.2',
          unit: 'N/mm²',
          relation: '<=',
          demand: { label: 'Von Mises stress', symbol: '\\sigma_e' },
          limit: { label: 'Permissible stress', symbol: '\\sigma_{perm}' },
        },
      },
      judge(row, judgement) {
        const k = factors.of(row);
        if (k === undefined) judgement.incomplete(NO_FACTOR);
        else judgement.criterion('vonMises', vonMises(row.sx, row.sy, row.txy), permissiblePlateStress(k));
      },
      working(row) {
        const k = term('k', factors.of(row) ?? NaN);
        return {
          vonMises: tex`${vonMisesWorking(row)} \le \frac{210}{${k}}`,
        };
      },
    });

    factors.reportUnused(sheet);
    sheet.note({
      kind: 'information',
      clause: '3.2.9.1.1.2',
      text: 'The inner hull must also meet the stress limits of 2.7.3, which this sheet does not judge.',
    });
  },
});

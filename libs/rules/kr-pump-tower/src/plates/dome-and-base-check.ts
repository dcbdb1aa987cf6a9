import { defineCheck, StreamedTable, term, tex, type RowStream } from '@hullmark/checks';
import { PlateElementStress, vonMises, vonMisesWorking } from '@hullmark/rules-common';
import { YIELD_STRESS } from '../stainless-steel';
import { recordYieldStress, sigmaY } from '../working';

const clause = '303.2';
const mu = term('\\mu', 1);

const STRESSES = {
  description: 'A row is one element, at one surface, in one load case.',
  results: 'plate-stresses',
  optional: true,
} as const;

class DomeAndBaseInput {
  @StreamedTable(PlateElementStress, { label: 'Liquid dome cover', ...STRESSES })
  domeCover?: RowStream<PlateElementStress>;

  @StreamedTable(PlateElementStress, { label: 'Base plate', ...STRESSES })
  basePlate?: RowStream<PlateElementStress>;
}

const parts = [
  ['domeCover', 'Liquid dome cover'],
  ['basePlate', 'Base plate'],
] as const;

export const domeAndBaseCheck = defineCheck({
  id: 'kr-pump-tower/dome-and-base',
  title: 'Pump tower: liquid dome cover and base plate',
  clause: 'Ch 3, 303',
  revision: 1,
  kind: 'judging',
  input: DomeAndBaseInput,
  async run(input, sheet) {
    recordYieldStress(sheet);
    sheet.value('safetyFactor', { ...mu, label: 'Safety factor', unit: '', clause });
    for (const [name, title] of parts) {
      const rows = input[name];
      if (!rows) {
        sheet.incomplete(`${title}: no stresses are given. The clause asks for both parts.`);
        continue;
      }
      await sheet.judgeRows(name, rows, {
        title,
        prefix: name,
        key: ['element', 'loadCase'],
        groupBy: 'group',
        criteria: { vonMises: { label: 'Equivalent stress', clause, unit: 'N/mm²', relation: '<=' } },
        judge({ sx, sy, txy }, judgement) {
          judgement.criterion('vonMises', vonMises(sx, sy, txy), mu.value * YIELD_STRESS);
        },
        working: (row) => ({ vonMises: tex`${vonMisesWorking(row)} \le ${mu} * ${sigmaY}` }),
      });
    }
    sheet.note({
      kind: 'reading',
      clause,
      text: 'The clause does not say where in the thickness the stress is taken, and the stresses are judged as given. Both parts carry load by bending, which mid-plane stresses leave out: give those of both surfaces.',
    });
  },
});

import { defineCheck, StreamedTable, term, termsOf, tex, type RowStream, type Term } from '@hullmark/checks';
import { vonMises } from '@hullmark/rules-common';
import { YIELD_STRESS } from '../stainless-steel';
import { recordYieldStress, sigmaY } from '../working';
import { bends, SurfaceStresses } from './surface-stresses';

const clause = '303.2';
const mu = term('\\mu', 1);

// No `results`: the FE readers give mid-plane stresses.
const STRESSES = {
  description: 'A row is one element in one load case, with the stresses at both its surfaces.',
  optional: true,
} as const;

class DomeAndBaseInput {
  @StreamedTable(SurfaceStresses, { label: 'Liquid dome cover', ...STRESSES })
  domeCover?: RowStream<SurfaceStresses>;

  @StreamedTable(SurfaceStresses, { label: 'Base plate', ...STRESSES })
  basePlate?: RowStream<SurfaceStresses>;
}

const parts = [
  ['domeCover', 'Liquid dome cover'],
  ['basePlate', 'Base plate'],
] as const;

const equivalent = (sx: Term, sy: Term, txy: Term) =>
  tex`\sqrt{${sx}^2 - ${sx} * ${sy} + ${sy}^2 + 3 * ${txy}^2}`;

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
      let rowsThatBend = 0;
      await sheet.judgeRows(name, rows, {
        title,
        prefix: name,
        key: ['element', 'loadCase'],
        groupBy: 'group',
        criteria: { vonMises: { label: 'Equivalent stress', clause, unit: 'N/mm²', relation: '<=' } },
        judge(row, judgement) {
          if (bends(row)) rowsThatBend += 1;
          const top = vonMises(row.topSx, row.topSy, row.topTxy);
          const bottom = vonMises(row.bottomSx, row.bottomSy, row.bottomTxy);
          judgement.criterion('vonMises', Math.max(top, bottom), mu.value * YIELD_STRESS);
        },
        working(row) {
          const given = termsOf(row);
          const top = equivalent(given.topSx, given.topSy, given.topTxy);
          const bottom = equivalent(given.bottomSx, given.bottomSy, given.bottomTxy);
          return { vonMises: tex`\max(${top}, ${bottom}) \le ${mu} * ${sigmaY}` };
        },
      });
      if (rowsThatBend === 0) {
        sheet.incomplete(
          `${title}: no row differs between its top and bottom, so plate bending is left out. Give the stresses at the two surfaces, not the mid-plane's.`,
        );
      }
    }
    sheet.note({
      kind: 'reading',
      clause,
      text: 'The clause does not say where in the thickness the stress is taken. Both parts carry load by bending, so each element is judged at the worse of its two surfaces.',
    });
  },
});

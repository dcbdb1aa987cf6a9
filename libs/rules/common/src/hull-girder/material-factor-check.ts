import { defineCheck, Flag, Quantity } from '@hullmark/checks';
import { materialFactor } from './material-factor';

const clause = 'UR S4';

class MaterialFactorInput {
  @Quantity({ label: 'Least yield stress', symbol: 'R_{eH}', unit: 'N/mm²', above: 0, plausible: [235, 460] })
  yieldStress!: number;

  @Flag({
    label: 'The structure has had a fatigue assessment',
    description: 'Lowers k for steel of 390 N/mm².',
    default: false,
  })
  fatigueAssessed!: boolean;
}

export const materialFactorCheck = defineCheck({
  id: 'common/material-factor',
  title: 'UR S4: material factor of hull steel',
  clause,
  revision: 1,
  kind: 'loads',
  input: MaterialFactorInput,
  run({ yieldStress, fatigueAssessed }, sheet) {
    const k = materialFactor(yieldStress, fatigueAssessed);
    if (k === undefined) {
      sheet.incomplete(`The table runs from 235 to 460 N/mm², and this steel has ${yieldStress} N/mm².`);
      return;
    }
    sheet.value('materialFactor', { label: 'Material factor', symbol: 'k', unit: '', clause, value: k });
    sheet.note({
      kind: 'reading',
      clause,
      text: 'A steel between two grades takes the factor of the weaker one.',
    });
  },
});

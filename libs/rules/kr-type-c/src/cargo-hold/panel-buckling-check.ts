import { defineCheck } from '@hullmark/checks';
import { judgeBuckling, PanelBucklingInput } from '@hullmark/rules-common';
import { allowableBuckling, combinations } from './acceptance';

const clause = 'Ch 3 Sec 2, 5.3.1';
const allowables = Object.fromEntries(
  [...combinations, 'T' as const].map((combination) => [combination, allowableBuckling(false, combination)]),
);

export const panelBucklingCheck = defineCheck({
  id: 'kr-type-c/panel-buckling',
  title: 'Cargo hold: buckling of panels and stiffeners',
  clause,
  revision: 1,
  kind: 'judging',
  input: PanelBucklingInput,
  async run(input, sheet) {
    const text =
      "The guideline refers to Part 15 of the Rules, for which the Common Structural Rules stand in. Each panel's method is taken as given: see Figures 28 to 30. Pillars and webs at openings are left to kr-type-c/hold-buckling.";
    sheet.note({ kind: 'reading', clause: 'Ch 4 Sec 1, 1.1', text });
    await judgeBuckling(sheet, input, { clause, allowables });
  },
});

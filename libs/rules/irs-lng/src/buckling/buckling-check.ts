import { defineCheck, Quantity } from '@hullmark/checks';
import { judgeBuckling, PanelBucklingInput, RECALLED_BUCKLING } from '@hullmark/rules-common';

const clause = '3.2.9.2.1';
const ALLOWABLE = { symbol: '\\eta_{all}', unit: '', above: 0, max: 1, clause };

class BucklingInput extends PanelBucklingInput {
  @Quantity({
    label: 'Allowable factor, static',
    ...ALLOWABLE,
    default: 0.8,
    unconfirmed: { id: 'irs-allowable-buckling-static', source: RECALLED_BUCKLING },
  })
  allowableStatic!: number;

  @Quantity({
    label: 'Allowable factor, static and dynamic',
    ...ALLOWABLE,
    default: 1,
    unconfirmed: { id: 'irs-allowable-buckling-dynamic', source: RECALLED_BUCKLING },
  })
  allowableDynamic!: number;
}

export const bucklingCheck = defineCheck({
  id: 'irs-lng/buckling',
  title: 'Buckling of panels and stiffeners',
  clause,
  revision: 1,
  kind: 'judging',
  input: BucklingInput,
  async run(input, sheet) {
    const text =
      'The guideline refers to the IRS Rules for Bulk Carriers and Oil Tankers, which are read as the Common Structural Rules. It gives no allowable factor itself.';
    sheet.note({ kind: 'reading', clause, text });
    if (input.modelScantlings === 'net')
      sheet.note({
        kind: 'warning',
        clause: '3.2.2.1',
        text: 'The guideline asks for a gross model. These stresses are taken as those of the net section, and are not raised.',
      });
    await judgeBuckling(sheet, input, {
      clause,
      allowables: { S: input.allowableStatic, 'S+D': input.allowableDynamic },
    });
  },
});

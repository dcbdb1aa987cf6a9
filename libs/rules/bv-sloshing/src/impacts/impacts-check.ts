import { defineCheck } from '@hullmark/checks';
import { ImpactsInput, recordImpacts } from '@hullmark/rules-common';

/** 6.8, in Hz. */
const HIGH_PASS = 4;

export const impactsCheck = defineCheck({
  id: 'bv-sloshing/impacts',
  title: 'Impacts in a model test record',
  clause: '6.8 to 6.10, 7.4',
  revision: 1,
  kind: 'loads',
  long: true,
  input: ImpactsInput,
  async run(input, sheet, context) {
    await recordImpacts(input, { peaks: '6.8', areas: '6.9', scaling: '6.10', pulse: '7.4' }, sheet, context);
    const { highPass } = input.filter;
    const text = `The high-pass filter is at ${highPass} Hz, and 6.8 asks for ${HIGH_PASS} Hz.`;
    if (highPass > HIGH_PASS) sheet.incomplete(`${text} A higher one takes more from each peak.`);
    else if (highPass < HIGH_PASS) sheet.note({ kind: 'warning', clause: '6.8', text });
  },
});

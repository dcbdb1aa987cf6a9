import { defineCheck } from '@hullmark/checks';
import { ImpactsInput, recordImpacts } from '@hullmark/rules-common';

/** In Hz. The guideline gives no figure, and this is BV NI 554's. */
const USUAL_HIGH_PASS = 4;

export const impactsCheck = defineCheck({
  id: 'irs-lng/impacts',
  title: 'Impacts in a model test record',
  clause: '6.4.8.1, 6.4.8.2, 6.4.9',
  revision: 1,
  kind: 'loads',
  long: true,
  input: ImpactsInput,
  async run(input, sheet, context) {
    await recordImpacts(
      input,
      { peaks: '6.4.8.2', areas: '6.4.8.1', scaling: '6.4.8.4', pulse: '6.4.9.1' },
      sheet,
      context,
    );
    const { highPass, lowPass } = input.filter;
    if (highPass > USUAL_HIGH_PASS) {
      sheet.incomplete(
        `The high-pass filter at ${highPass} Hz takes more from each peak than the usual ${USUAL_HIGH_PASS} Hz, and 6.4.8.2 lets no filter affect the impacts.`,
      );
    }
    if (lowPass === undefined) {
      const text = 'No low-pass filter is given, so the peaks keep their high-frequency noise.';
      sheet.note({ kind: 'information', clause: '6.4.8.2', text });
    }
  },
});

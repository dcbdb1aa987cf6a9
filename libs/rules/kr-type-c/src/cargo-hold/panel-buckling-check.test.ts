import { sheetOf } from '@hullmark/checks';
import { panelBucklingCheck } from './panel-buckling-check';

// A plate this stocky fails at yield, so its factor is 160 / 320.
test.each([
  ['S', 0.5 / 0.8],
  ['S+D', 0.5],
  ['A', 0.5],
  ['T', 0.5],
])('%s is judged by Table 16', async (combination, utilisation) => {
  const sheet = await sheetOf(panelBucklingCheck, {
    signConvention: 'tension-positive',
    panels: [
      {
        panel: 'P',
        length: 900,
        width: 600,
        thickness: 60,
        corrosionAddition: 0,
        yieldStress: 320,
        method: 'A',
        stiffener: 'none',
      },
    ],
    stresses: [{ panel: 'P', loadCase: '1', combination, sx: -160, sy: 0, txy: 0 }],
  });
  expect(sheet.utilisation).toBeCloseTo(utilisation, 9);
});

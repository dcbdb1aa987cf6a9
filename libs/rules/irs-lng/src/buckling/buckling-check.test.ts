import { sheetOf } from '@hullmark/checks';
import { exampleOf } from '../../../common/src/examples.fixture';
import { bucklingCheck } from './buckling-check';

// A plate this stocky fails at yield, so its factor is 160 / 320.
test.each([
  ['S', {}, 0.5 / 0.8],
  ['S+D', {}, 0.5],
  ['S', { allowableStatic: 0.4 }, 1.25],
  ['S+D', { allowableDynamic: 0.5 }, 1],
])('%s with %j is judged by its own allowable factor', async (combination, more, utilisation) => {
  const sheet = await sheetOf(bucklingCheck, {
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
    ...more,
  });
  expect(sheet.utilisation).toBeCloseTo(utilisation, 9);
});

test.each([
  ['net', true],
  ['gross', false],
])('a %s model is warned of under 3.2.2.1: %s', async (modelScantlings, isWarned) => {
  const { notes } = await sheetOf(bucklingCheck, { ...exampleOf(bucklingCheck), modelScantlings });
  expect(notes.some(({ clause }) => clause === '3.2.2.1')).toBe(isWarned);
});

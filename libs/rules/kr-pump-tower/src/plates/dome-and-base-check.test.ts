import { sheetOf } from '@hullmark/checks';
import { followWithPencil } from '../pencil.fixture';
import { domeAndBaseCheck } from './dome-and-base-check';

const stressed = (stresses) => [{ element: '1', sx: 0, sy: 0, txy: 0, ...stresses }];

// σ_e against 1.0 × 170 N/mm², by hand.
test.each([
  [{ sx: 169.9 }, 169.9, 'pass'],
  [{ sx: -170 }, 170, 'pass'],
  [{ sy: 170.01 }, 170.01, 'fail'],
  [{ sx: 100, sy: -100 }, 173.205, 'fail'], // √30,000
  [{ sx: 120, sy: 80, txy: -40 }, 126.491, 'pass'], // √(14,400 − 9,600 + 6,400 + 4,800)
])('%j gives %d N/mm² in either part: %s', async (stresses, expected, verdict) => {
  for (const part of ['domeCover', 'basePlate']) {
    const light = stressed({ sx: 1 });
    const sheet = await sheetOf(domeAndBaseCheck, {
      domeCover: light,
      basePlate: light,
      [part]: stressed(stresses),
    });
    expect(sheet.verdict).toBe(verdict);
    expect(sheet.utilisation).toBeCloseTo(expected / 170, 5);
    expect(followWithPencil(sheet)).toBe(2);
  }
});

test('one part alone does not pass', async () => {
  expect(await sheetOf(domeAndBaseCheck, { domeCover: stressed({ sx: 50 }) })).toMatchObject({
    verdict: 'incomplete',
    reasons: [expect.stringContaining('Base plate')],
  });
});

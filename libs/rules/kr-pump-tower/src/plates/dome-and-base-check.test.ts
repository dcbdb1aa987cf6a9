import { sheetOf } from '@hullmark/checks';
import { followWithPencil } from '../../../common/src/pencil.fixture';
import { domeAndBaseCheck } from './dome-and-base-check';

const unstressed = { element: '1', topSx: 0, topSy: 0, topTxy: 0, bottomSx: 0, bottomSy: 0, bottomTxy: 0 };
const stressed = ({ sx = 0, sy = 0, txy = 0 }, surface = 'top') => [
  { ...unstressed, [`${surface}Sx`]: sx, [`${surface}Sy`]: sy, [`${surface}Txy`]: txy },
];

// σ_e against 1.0 × 170 N/mm², by hand.
test.each([
  [{ sx: 169.9 }, 169.9, 'pass'],
  [{ sx: -170 }, 170, 'pass'],
  [{ sy: 170.01 }, 170.01, 'fail'],
  [{ sx: 100, sy: -100 }, 173.205, 'fail'], // √30,000
  [{ sx: 120, sy: 80, txy: -40 }, 126.491, 'pass'], // √(14,400 − 9,600 + 6,400 + 4,800)
])('%j gives %d N/mm² in either part, at either surface: %s', async (stresses, expected, verdict) => {
  for (const [part, surface] of [
    ['domeCover', 'top'],
    ['domeCover', 'bottom'],
    ['basePlate', 'top'],
    ['basePlate', 'bottom'],
  ]) {
    const light = stressed({ sx: 1 });
    const sheet = await sheetOf(domeAndBaseCheck, {
      domeCover: light,
      basePlate: light,
      [part]: stressed(stresses, surface),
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

describe('plate bending cannot be left out', () => {
  const withCover = (row) => sheetOf(domeAndBaseCheck, { domeCover: [row], basePlate: stressed({ sx: 1 }) });

  test('pure bending of 204 N/mm², with nothing at the mid-plane, fails at 204 / 170', async () => {
    expect(await withCover({ ...unstressed, topSx: 204, bottomSx: -204 })).toMatchObject({
      verdict: 'fail',
      utilisation: expect.closeTo(1.2, 9),
    });
  });

  test('the columns that the FE readers give are refused', async () => {
    await expect(withCover({ element: '1', sx: 20, sy: 0, txy: 0 })).rejects.toMatchObject({
      code: 'input-refused',
    });
  });

  test('one stress copied to both surfaces does not pass, but can fail', async () => {
    expect(await withCover({ ...unstressed, topSx: 20, bottomSx: 20 })).toMatchObject({
      verdict: 'incomplete',
      reasons: [expect.stringContaining('plate bending is left out')],
    });
    expect((await withCover({ ...unstressed, topSx: 171, bottomSx: 171 })).verdict).toBe('fail');
  });
});

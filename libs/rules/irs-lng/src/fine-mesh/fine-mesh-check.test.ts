import { sheetOf } from '@hullmark/checks';
import fc from 'fast-check';
import { exampleOf } from '../../../common/src/examples.fixture';
import { fineMeshCheck } from './fine-mesh-check';

const rows = exampleOf(fineMeshCheck).stresses.map((row) => ({ ...row, sx: 0, sy: 0, txy: 0 }));
const withRow = (row) =>
  sheetOf(fineMeshCheck, { stresses: [...rows, { ...rows[0], materialFactor: 1, ...row }] });

// By hand: 1.5 × 235 = 352.5 at a weld, and 1.7 × 235 = 399.5 elsewhere.
test.each([
  [{ adjacentToWeld: true, sx: 352 }, 352 / 352.5, 'pass'],
  [{ adjacentToWeld: true, sx: 352.5 }, 1, 'pass'],
  [{ adjacentToWeld: true, sx: 353 }, 353 / 352.5, 'fail'],
  [{ adjacentToWeld: false, sy: -399.5 }, 1, 'pass'],
  [{ adjacentToWeld: false, sy: -400 }, 400 / 399.5, 'fail'],
  [{ adjacentToWeld: true, sx: 330, txy: 120, materialFactor: 0.8 }, 312 / 352.5, 'pass'], // σ_e = 390
])('%j', async (row, utilisation, verdict) => {
  expect(await withRow(row)).toMatchObject({ verdict, utilisation: expect.closeTo(utilisation, 9) });
});

test.each([
  'lower-knuckle',
  'upper-knuckle',
  'stringer-inner-hull',
  'bulkhead-intersection',
  'liquid-dome',
  'gas-dome',
])('a missing %s is reported', async (detail) => {
  const sheet = await sheetOf(fineMeshCheck, { stresses: rows.filter((row) => row.detail !== detail) });
  expect(sheet).toMatchObject({ verdict: 'incomplete', reasons: [expect.stringContaining(detail)] });
});

test('each hot spot needs every condition that is operated', async () => {
  expect((await withRow({ hotSpot: 'Frame 90' })).reasons).toEqual([
    expect.stringContaining('LC2, LC3, LC4, LC5, LC6'),
  ]);
  const stresses = rows.filter(({ loadCase }) => loadCase !== 'LC6');
  expect(await sheetOf(fineMeshCheck, { stresses, conditionsNotOperated: 'LC6' })).toMatchObject({
    verdict: 'incomplete',
    verdictOnceAnswered: 'pass',
  });
});

test('the utilisation is proportional to the stresses', async () => {
  const stress = fc.integer({ min: -300, max: 300 });
  await fc.assert(
    fc.asyncProperty(stress, stress, stress, async (sx, sy, txy) => {
      const doubled = await withRow({ sx: 2 * sx, sy: 2 * sy, txy: 2 * txy });
      expect(doubled.utilisation).toBeCloseTo(2 * (await withRow({ sx, sy, txy })).utilisation, 9);
    }),
    { seed: 337, numRuns: 15 },
  );
});

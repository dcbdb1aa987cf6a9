import { sheetOf } from '@hullmark/checks';
import { surfaceSpan } from '@hullmark/rules-common';
import { exampleOf } from '../../../common/src/examples.fixture';
import { barredFillingsCheck } from './barred-fillings-check';
import { merged } from './overlap';
import { sisterWaiverCheck } from './sister-waiver-check';

const barred = exampleOf(barredFillingsCheck);
const [tank] = barred.tanks;
/** The dispersion relation solved for the depth, over the tank's 27 m. */
const fillAt = (span, period) =>
  ((span / Math.PI) * Math.atanh((4 * Math.PI * span) / (9.81 * period ** 2))) / 27;

test('finds the fillings at the edges of the band', async () => {
  const sheet = await sheetOf(barredFillingsCheck, barred);
  const [along, across] = sheet.tables.overlaps.rows;
  expect([along.from, along.to, across.to]).toEqual(
    [fillAt(44, 13 / 0.7), fillAt(44, 11 / 1.3), fillAt(38, 11 / 1.3)].map((fill) => expect.closeTo(fill, 8)),
  );
  expect(sheet.tables.tanks.rows[0].leftOpen).toMatch(/^[\d.]+ to 10 %H$/);
  expect(sheet.checklist[0].question).toMatch(/also overlap/);
});

test('proposes nothing where the waves are shorter than any sloshing period', async () => {
  const sheet = await sheetOf(barredFillingsCheck, {
    ...barred,
    shortestWavePeriod: 3,
    longestWavePeriod: 3.2,
  });
  expect(sheet.tables.tanks.rows[0].proposed).toBe('none');
});

test.each([
  [2, 34],
  [10, 38],
  [27, 21],
])('the surface %d m up is %d m broad', (depth, breadth) => {
  expect(surfaceSpan(tank, 'transverse', depth / 27)).toBeCloseTo(breadth, 10);
});

test('joins only the ranges that meet', () => {
  expect(
    merged([
      { from: 6, to: 7 },
      { from: 1, to: 4 },
      { from: 2, to: 3 },
    ]),
  ).toEqual([
    { from: 1, to: 4 },
    { from: 6, to: 7 },
  ]);
});

// 2 % of the reference's 44 m is 0.88 m.
test.each([
  [{ length: 44.88 }, 'incomplete', /^For the reviewer/],
  [{ length: 43.12 }, 'incomplete', /^For the reviewer/],
  [{ length: 44.89 }, 'fail', /length/],
  [{ length: 43.11 }, 'fail', /length/],
  [{ id: 'No. 3' }, 'incomplete', /no tank named No. 3/],
])('a sister with the tank %j is %s', async (changes, verdict, reason) => {
  const input = exampleOf(sisterWaiverCheck);
  const sheet = await sheetOf(sisterWaiverCheck, { ...input, tanks: [{ ...input.tanks[0], ...changes }] });
  expect([sheet.verdict, sheet.reasons[0]]).toEqual([verdict, expect.stringMatching(reason)]);
});

test('a chamfer that the ship assessed lacks is more than 2 % different', async () => {
  const input = exampleOf(sisterWaiverCheck);
  const referenceTanks = input.referenceTanks.map((each) => ({ ...each, lowerChamferWidth: 0 }));
  expect((await sheetOf(sisterWaiverCheck, { ...input, referenceTanks })).verdict).toBe('fail');
});

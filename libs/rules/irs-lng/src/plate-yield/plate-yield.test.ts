import { sheetOf } from '@hullmark/checks';
import { plateYield } from './plate-yield';

const row = (sx, sy, txy, more = {}) => ({ element: 1, loadCase: 'LC1', sx, sy, txy, ...more });
const check = (stresses, more = { materialFactor: 1 }) => sheetOf(plateYield, { stresses, ...more });

test.each([
  ['uniaxial', -150, 0, 0, 150],
  ['equal biaxial', 120, 120, 0, 120],
  ['pure shear', 0, 0, -100, 173.20508], // 100 √3
  ['general', 100, -50, 40, 149.33185], // √(10000 + 2500 + 5000 + 4800)
])('the von Mises stress of %s stress', async (_, sx, sy, txy, expected) => {
  expect((await check([row(sx, sy, txy)])).tables.stresses.rows[0].vonMises).toBeCloseTo(expected, 4);
});

// 210 / 0.75 = 280
test.each([
  [279.999, 'pass'],
  [280, 'pass'],
  [280.001, 'fail'],
])('%d N/mm² at k = 0.75 gives %s', async (sx, verdict) => {
  expect((await check([row(sx, 0, 0)], { materialFactor: 0.75 })).verdict).toBe(verdict);
});

test("a row's own material factor comes before its group's, and that before the figure for all", async () => {
  const sheet = await check(
    [row(30, 0, 0, { group: 'Deck', materialFactor: 1 }), row(20, 0, 0, { group: 'Deck' }), row(10, 0, 0)],
    { groups: [{ group: 'Deck', materialFactor: 0.75 }], materialFactor: 0.6 },
  );
  expect(sheet.tables.stresses.rows.map(({ vonMisesLimit }) => vonMisesLimit)).toEqual([210, 280, 350]);
});

test.each([
  ['a row has no material factor', {}, 'material factor is missing'],
  [
    'no row is in a listed group',
    { materialFactor: 0.72, groups: [{ group: 'Flors', materialFactor: 1 }] },
    'Flors',
  ],
])('it is incomplete where %s', async (_, more, words) => {
  expect(await check([row(10, 0, 0, { group: 'Floors' })], more)).toMatchObject({
    verdict: 'incomplete',
    reasons: expect.arrayContaining([expect.stringContaining(words)]),
  });
});

test('more load never lowers the utilisation', async () => {
  let seed = 3;
  const random = () => (seed = (seed * 48271) % 2147483647) / 2147483647;
  for (let trial = 0; trial < 50; trial++) {
    const stresses = [random(), random(), random()].map((share) => 400 * share - 200);
    const factor = 1 + random();
    const [before, after] = await Promise.all(
      [1, factor].map((by) => check([row(...stresses.map((each) => each * by))])),
    );
    expect(after.utilisation).toBeGreaterThanOrEqual(before.utilisation);
  }
});

// 0.078 for 0.78 would raise the limit from 269 to 2692 N/mm².
test.each([
  [{ materialFactor: 0.078 }, {}],
  [{}, { materialFactor: 0.078 }],
  [{ group: 'Deck' }, { groups: [{ group: 'Deck', materialFactor: 0.078 }] }],
])('a material factor that no steel has is refused: %j, %j', async (own, more) => {
  await expect(check([row(400, 0, 0, own)], more)).rejects.toMatchObject({ code: 'input-refused' });
});

import { sheetOf } from '@hullmark/checks';
import { hullFatigueCheck } from './hull-fatigue-check';

const run = (ranges, curve = {}, rest = {}) =>
  sheetOf(hullFatigueCheck, {
    cycles: 1e8,
    probability: 1e-8,
    details: [{ id: 'Toe', slope: 3, intercept: 10 ** 12.164, ...curve }],
    stressRanges: ranges.map((range, index) => ({
      detail: 'Toe',
      condition: `C${index}`,
      share: 1,
      shape: 1,
      ...range,
    })),
    ...rest,
  });

// DNV-RP-C203, Table 5-2: the ranges at which curve D in air has a damage of 1 in 10⁸ cycles.
test.each([
  [0.8, 390.7],
  [1, 271.5],
  [1.2, 208.1],
])('at a shape of %d, two slopes allow %d N/mm²', async (shape, allowable) => {
  const verdictAt = async (scale) =>
    (await run([{ shape, stressRange: allowable * scale }], { kneeCycles: 1e7, lowerSlope: 5 }))
      .verdictOnceAnswered;
  expect([await verdictAt(0.998), await verdictAt(1.002)]).toEqual(['pass', 'fail']);
});

test('conditions add by their shares, against the permissible damage', async () => {
  const ranges = [
    { share: 0.6, stressRange: 10 * Math.log(100) },
    { share: 0.4, stressRange: 5 * Math.log(100) },
  ];
  // q = 10 and 5, so D = 10⁸ × 3! × (0.6 × 1,000 + 0.4 × 125) / 10¹² = 0.39.
  const sheet = await run(ranges, { intercept: 1e12 }, { probability: 0.01, permissibleDamage: 0.5 });
  expect(sheet.tables.details.rows[0].damage).toBeCloseTo(0.39, 9);
  expect(sheet.utilisation).toBeCloseTo(0.78, 9);
  expect(sheet.verdict).toBe('incomplete');
});

test('a greater range, or more cycles, never lowers the utilisation', async () => {
  let seed = 5;
  const random = () => (seed = (seed * 48_271) % 2_147_483_647) / 2_147_483_647;
  for (let trial = 0; trial < 40; trial++) {
    const curve = trial % 2 ? { kneeCycles: 1e7, lowerSlope: 4 + 3 * random() } : {};
    const [stressRange, shape] = [5 + 600 * random(), 0.7 + 0.6 * random()];
    const at = async (scale, cycles) =>
      (await run([{ shape, stressRange: scale * stressRange }], curve, { cycles })).utilisation;
    const base = await at(1, 1e8);
    expect(await at(1 + random() / 10, 1e8)).toBeGreaterThan(base);
    expect(await at(1, 1e8 * (1 + random()))).toBeGreaterThan(base);
  }
});

test('a detail with no stress ranges never passes', async () => {
  const details = ['Toe', 'Heel'].map((id) => ({ id, slope: 3, intercept: 1e12 }));
  expect((await run([{ stressRange: 50 }], {}, { details })).verdictOnceAnswered).toBe('incomplete');
});

test('part of a life never passes, but can fail', async () => {
  expect((await run([{ share: 0.5, stressRange: 50 }])).verdictOnceAnswered).toBe('incomplete');
  expect((await run([{ share: 0.5, stressRange: 900 }])).verdict).toBe('fail');
});

test.each([
  ['a range of no listed detail', [{ detail: 'Teo' }], {}],
  ['a condition given twice', [{}, { condition: 'C0' }], {}],
  ['half a knee', [{}], { kneeCycles: 1e7 }],
])('%s is refused', async (_name, ranges, curve) => {
  await expect(
    run(
      ranges.map((range) => ({ stressRange: 50, ...range })),
      curve,
    ),
  ).rejects.toMatchObject({ code: 'input-refused' });
});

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

import { sheetOf } from '@hullmark/checks';
import fc from 'fast-check';
import { exampleOf } from '../../../common/src/examples.fixture';
import { fatigueDetailsCheck } from './details-check';
import { fatigueCheck } from './fatigue-check';

const ship = { designLife: 25, cycles: 1e8, probability: 1e-4, weibullShape: 0.98 };
const F1 = { id: 'F1', curve: 'D', stressRange: 97, thickness: 15, protected: true };
/** From a separate SciPy calculation, as are the other damages of the reference case. */
const D1 = 0.24476301;
const sheetFor = (detail, changes = {}) =>
  sheetOf(fatigueCheck, { ...ship, ...changes, details: [{ ...F1, ...detail }] });
const rowFor = async (...given) => (await sheetFor(...given)).tables.details.rows[0];

test.each([
  ['D', 97, 15, true, D1, 'pass'],
  ['F2', 71.7, 32, true, 0.56473889, 'pass'],
  ['C', 161.3, 27, true, 0.51984361, 'pass'],
  ['E', 142.9, 26, false, 3.8816915, 'fail'],
  ['B', 163.5, 32, true, 0.23028827, 'pass'],
])(
  'agrees with the reference case on curve %s',
  async (curve, stressRange, thickness, isProtected, damage, verdict) => {
    const sheet = await sheetFor({ curve, stressRange, thickness, protected: isProtected });
    const [row] = sheet.tables.details.rows;
    expect([row.damage / damage, (row.life * damage) / 25, sheet.verdict]).toEqual([
      expect.closeTo(1, 5),
      expect.closeTo(1, 5),
      verdict,
    ]);
  },
);

test.each(Object.entries({ B: 100.2, C: 78.2, D: 53.4, E: 47, F: 39.8, F2: 35, G: 29.2, W: 25.2 }))(
  'curve %s has its knee at the S_q of Table 4.5.1',
  async (curve, printed) => {
    expect(Math.abs((await sheetFor({ curve })).tables.curves.rows[0].kneeStress - printed)).toBeLessThan(
      0.06,
    );
  },
);

test.each([
  [21, 1],
  [22, 1],
  [44, 1.189207],
])('a thickness of %d mm gives a factor of %f', async (thickness, factor) => {
  expect((await rowFor({ thickness })).thicknessFactor).toBeCloseTo(factor, 6);
});

// Of 97 N/mm², all, half and none is in tension: (σt + 0.7 |σc|) / 97.
test.each([
  [60, 1],
  [0, 0.85],
  [-60, 0.7],
])('a mean stress of %d gives a factor of %f', async (meanStress, factor) => {
  const sheet = await sheetFor({ meanStress });
  expect(sheet.tables.details.rows[0].effectiveRange).toBeCloseTo(97 * factor, 8);
  expect(sheet.unconfirmed).toMatchObject([{ value: 0.7 }]);
});

test('the mean stress is held against the range at 10⁻⁴, with the weight given', async () => {
  // 75 at 10⁻³ is 100 at 10⁻⁴ for h = 1, and runs from −25 to 75: (75 + 0.8 × 25) / 100.
  const sheet = await sheetFor(
    { stressRange: 75, meanStress: 25, weibullShape: 1 },
    { probability: 1e-3, compressionFactor: 0.8 },
  );
  expect(sheet.tables.details.rows[0].meanStressFactor).toBeCloseTo(0.95, 10);
  expect(sheet.unconfirmed).toEqual([]);
});

test('damage doubles in the unprotected years', async () => {
  // 102.14 years in air: 20 protected, and half of the other 82.14.
  expect(await rowFor({ timeUnprotected: 5 })).toMatchObject({
    damage: expect.closeTo(1.2 * D1, 5),
    life: expect.closeTo(61.07, 2),
  });
  // Half the reference's 3.8817 is in air, which fails at 12.88 years, before the coating does.
  expect(
    (await rowFor({ curve: 'E', stressRange: 142.9, thickness: 26, timeUnprotected: 5 })).life,
  ).toBeCloseTo(12.881, 3);
});

test('holds a short life to 20 years and few cycles to 10⁸', async () => {
  const sheet = await sheetFor({}, { designLife: 15, cycles: 5e7 });
  expect(sheet.utilisation).toBeCloseTo((D1 * 20) / 15, 5);
  expect(sheet.notes).toContainEqual(expect.objectContaining({ kind: 'warning', clause: '4.4.3' }));
});

test('a gain from grinding, or an unusual probability, waits for the reviewer', async () => {
  const sheet = await sheetFor({ improvement: 'burr-grinding', improvementFactor: 2 });
  expect([sheet.verdict, sheet.tables.details.rows[0].damage]).toEqual([
    'incomplete',
    expect.closeTo(D1 / 2, 5),
  ]);
  expect((await sheetFor({}, { probability: 1e-8 })).checklist).toMatchObject([{ clause: '4.4.1' }]);
});

test('a treated weld waits for the reviewer even with no factor claimed (4.2.5, 4.7.1)', async () => {
  const sheet = await sheetFor({ improvement: 'hammer-peening' });
  expect([sheet.verdict, sheet.utilisation]).toEqual(['incomplete', expect.closeTo(D1, 5)]);
  expect(sheet.checklist).toMatchObject([{ id: 'improvement-F1' }]);
});

test.each([
  [9e-6, 1],
  [1e-5, 0],
  [1e-3, 0],
  [1.1e-3, 1],
])('a probability of %f raises %d questions (4.4.1)', async (probability, count) => {
  expect((await sheetFor({}, { probability })).checklist).toHaveLength(count);
});

test.each([
  { timeUnprotected: 26 },
  { protected: false, timeUnprotected: 5 },
  { improvementFactor: 2 },
  { thickness: 0.03 },
])('refuses %j', async (detail) => {
  await expect(sheetFor(detail)).rejects.toMatchObject({ code: 'input-refused' });
});

test('a greater range never lowers the utilisation', async () => {
  const whole = (min, max) => fc.integer({ min, max });
  await fc.assert(
    fc.asyncProperty(
      whole(5, 400),
      whole(1, 50),
      whole(-200, 200),
      whole(0, 25),
      async (stressRange, more, meanStress, timeUnprotected) => {
        const at = async (range) =>
          (await sheetFor({ stressRange: range, meanStress, timeUnprotected })).utilisation;
        expect(await at(stressRange + more)).toBeGreaterThan(await at(stressRange));
      },
    ),
    { seed: 4, numRuns: 40 },
  );
});

test('a mandatory detail is missing unless its waiver is put to the reviewer', async () => {
  const details = exampleOf(fatigueDetailsCheck).details.filter(({ category }) => category !== 'gas-dome');
  expect((await sheetOf(fatigueDetailsCheck, { details })).reasons[0]).toMatch(/gas-dome: no detail/);
  const waived = await sheetOf(fatigueDetailsCheck, {
    details,
    waivers: [{ category: 'gas-dome', grounds: 'Proven' }],
  });
  expect(waived.reasons[0]).toMatch(/^For the reviewer \(4.2.4\)/);
});

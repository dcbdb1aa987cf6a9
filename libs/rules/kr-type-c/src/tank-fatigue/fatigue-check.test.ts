import fc from 'fast-check';
import { exampleOf, sheetWith } from '../../../common/src/examples.fixture';
import { tankFatigueCheck } from './fatigue-check';
import { hotSpotStressCheck } from './hot-spot-check';

const run = (changes?, options?) => sheetWith(tankFatigueCheck, changes, options);

// Ranges of 30, 40 and 120 combine to 130.
const spot = { id: 'H', loadingRange: 200, LD1: 130, LD2: 100, TD1: -20, TD2: 20, VD1: 160, VD2: 40 };
const twoSlopes = { slope: 3, intercept: 1.52e12, kneeCycles: 1e7, lowerSlope: 5 };
const rowOf = async (change = {}, rest = {}) =>
  (await run({ hotSpots: [{ ...spot, ...change }], ...rest })).tables.hotSpots.rows[0];

// 10⁸ × 6 (130 / ln 10⁴)³ / 1.52e12, and 1000 × 200³ / 1.52e12.
const [wave, loading] = [1.10996856, 0.00526316];

test('damage on one slope', async () => {
  expect(await rowOf()).toMatchObject({
    transverseRange: 40,
    combinedRange: expect.closeTo(130, 9),
    damage: expect.closeTo(wave + loading, 7),
  });
  expect((await rowOf({ stressFactor: 2 })).damage).toBeCloseTo(8 * (wave + loading), 6);
  expect((await rowOf({}, { loadingCycles: 3000, cycles: 2e8 })).damage).toBeCloseTo(
    2 * wave + 3 * loading,
    6,
  );
});

test('damage on two slopes agrees with a numerical integral in Python', async () => {
  expect(await rowOf({}, { curve: twoSlopes })).toMatchObject({
    waveDamage: expect.closeTo(0.8119347, 6),
    loadingDamage: expect.closeTo(loading, 7),
  });
  // Below the knee at 53.368033 N/mm².
  expect((await rowOf({ loadingRange: 40 }, { curve: twoSlopes })).loadingDamage).toBeCloseTo(
    1e-4 * (40 / 53.368033) ** 5,
    10,
  );
});

test('stresses at 10⁻⁸ do an eighth of the damage, and are put to the reviewer', async () => {
  const sheet = await run({ hotSpots: [spot], probability: 1e-8 });
  expect(sheet.tables.hotSpots.rows[0].waveDamage).toBeCloseTo(wave / 8, 7);
  expect(sheet.verdict).toBe('incomplete');
});

test('damage may reach C_w', async () => {
  const hotSpots = [{ ...spot, VD1: 80 }];
  const { damage } = await rowOf(hotSpots[0]);
  const sheets = await Promise.all(
    [0.999, 1, 1.001].map((share) => run({ hotSpots, allowableDamage: share * damage })),
  );
  expect(sheets.map(({ verdict }) => verdict)).toEqual(['fail', 'pass', 'pass']);
});

test('too few loading cycles are refused, and no dynamic range is no pass', async () => {
  await expect(run({ loadingCycles: 999 })).rejects.toMatchObject({ faults: [{ path: 'loadingCycles' }] });
  expect((await run({ hotSpots: [{ ...spot, LD1: 100, TD1: 20, VD1: 40 }] })).verdict).toBe('incomplete');
});

test('a wider range never lowers the damage', async () => {
  const stress = fc.integer({ min: 0, max: 300 });
  const damage = async (range) =>
    (await rowOf({ VD1: 40 + range, loadingRange: range }, { curve: twoSlopes })).damage;
  await fc.assert(
    fc.asyncProperty(stress, stress, async (a, more) => (await damage(a + more)) >= (await damage(a))),
    { seed: 4, numRuns: 25 },
  );
});

describe('hot spot stresses', () => {
  const { readings } = exampleOf(hotSpotStressCheck);

  test('are extrapolated, and link into the fatigue check', async () => {
    const sheet = await run(
      { hotSpots: { from: 'stresses', table: 'hotSpots' } },
      { readSheet: () => sheetWith(hotSpotStressCheck) },
    );
    // 128 + (128 − 110) / 2, and so on; the loading range is 259 − 10.
    expect(sheet.givenTables.hotSpots.rows).toMatchObject([
      { LD1: 137, LD2: 125, TD1: 164, TD2: 94, VD1: 157, VD2: 101, loadingRange: 249 },
    ]);
  });

  test('take 1.12 when read at t/2 alone', async () => {
    const sheet = await sheetWith(hotSpotStressCheck, {
      readings: readings.map(({ farStress, ...near }) => near),
    });
    expect(sheet.tables.hotSpots.rows[0].LD1).toBeCloseTo(143.36, 9);
  });

  test.each([
    ['no stress for LD1', readings.slice(1)],
    ['more than one stress for LD1', [...readings, readings[0]]],
    ['one method', [{ ...readings[0], farStress: undefined }, ...readings.slice(1)]],
  ])('are incomplete: %s', async (words, given) => {
    expect(await sheetWith(hotSpotStressCheck, { readings: given })).toMatchObject({
      verdict: 'incomplete',
      reasons: [expect.stringContaining(words)],
    });
  });

  test('warn where only the range falls towards the weld', async () => {
    // LD1 has 128 and 110. The range is 10 at t/2 and 30 at 3t/2, which extrapolates to none.
    const given = readings.map((each) =>
      each.loadCase === 'LD2' ? { ...each, nearStress: 118, farStress: 80 } : each,
    );
    expect((await sheetWith(hotSpotStressCheck)).notes).toEqual([]);
    expect((await sheetWith(hotSpotStressCheck, { readings: given })).notes).toMatchObject([
      { kind: 'warning' },
    ]);
  });

  test('warn where the stress falls towards the weld', async () => {
    const sheet = await sheetWith(hotSpotStressCheck, {
      readings: [{ ...readings[0], farStress: 140 }, ...readings.slice(1)],
    });
    expect(sheet.notes).toMatchObject([{ kind: 'warning' }]);
  });
});

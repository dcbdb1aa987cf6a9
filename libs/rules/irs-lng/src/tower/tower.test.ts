import { sheetOf } from '@hullmark/checks';
import fc from 'fast-check';
import { exampleOf, sheetWith } from '../../../common/src/examples.fixture';
import { towerFatigueCheck } from './tower-fatigue-check';
import { towerVibrationCheck } from './vibration-check';

describe('fatigue', () => {
  const example = exampleOf(towerFatigueCheck);
  const sheetFor = (changes) => sheetOf(towerFatigueCheck, { ...example, ...changes });

  test('sums the conditions on one slope', async () => {
    // The ranges are 105.6 + 2 × 9 and 134.6 + 2 × 12, and D = n (S / ln 10⁴)³ 3! / K.
    const damage = (3.5e7 * 6 * (123.6 ** 3 + 158.6 ** 3)) / Math.log(1e4) ** 3 / 1e12;
    const sheet = await sheetFor({
      curve: { slope: 3, intercept: 1e12 },
      hotSpots: [{ ...example.hotSpots[0], inPlaneFactor: 2 }],
    });
    expect([sheet.utilisation, sheet.verdict]).toEqual([expect.closeTo(damage, 8), 'fail']);
  });

  test('agrees on two slopes with the hull reference case F1', async () => {
    const sheet = await sheetFor({
      cycles: 1e8,
      weibullShape: 0.98,
      curve: { ...example.curve, intercept: 1.52e12 },
      conditions: [{ id: 'laden', share: 1 }],
      ranges: [{ ...example.ranges[0], condition: 'laden', axialRange: 97 / 5.2, outOfPlaneRange: 0 }],
    });
    expect(sheet.utilisation).toBeCloseTo(0.24476301, 5);
  });

  test('holds a design life of 15 years to 20', async () => {
    const at = async (designLife) => (await sheetFor({ designLife })).utilisation;
    expect((await at(15)) / (await at(25))).toBeCloseTo(20 / 15, 10);
  });

  test('a greater range never lowers the utilisation', async () => {
    const whole = (min, max) => fc.integer({ min, max });
    const hotSpots = [{ ...example.hotSpots[0], inPlaneFactor: 2 }];
    await fc.assert(
      fc.asyncProperty(
        fc.constantFrom('axialRange', 'inPlaneRange', 'outOfPlaneRange'),
        fc.constantFrom(example.curve, { slope: 3, intercept: 1e12 }),
        whole(6, 13),
        whole(0, 100),
        whole(1, 30),
        async (name, curve, tenths, range, more) => {
          const at = async (value) => {
            const ranges = example.ranges.map((row) => ({ ...row, [name]: value }));
            return (await sheetFor({ curve, weibullShape: tenths / 10, hotSpots, ranges })).utilisation;
          };
          expect(await at(range + more)).toBeGreaterThan(await at(range));
        },
      ),
      { seed: 75, numRuns: 40 },
    );
  });

  test('a missing condition, or no stress at all, is incomplete', async () => {
    expect((await sheetFor({ ranges: example.ranges.slice(1) })).reasons).toEqual([
      expect.stringMatching(/full-load/),
    ]);
    const ranges = example.ranges.map((row) => ({ ...row, axialRange: 0, outOfPlaneRange: 0 }));
    expect((await sheetFor({ ranges })).verdict).toBe('incomplete');
  });

  test.each([
    {
      conditions: [
        { id: 'full-load', share: 0.4 },
        { id: 'ballast', share: 0.4 },
      ],
    },
    { curve: { slope: 3, intercept: 1e12, kneeCycles: 1e7 } },
    { ranges: [example.ranges[0], example.ranges[0]] },
    { ranges: [{ ...example.ranges[0], hotSpot: 'J9' }] },
    { ranges: [{ ...example.ranges[0], condition: 'part' }] },
  ])('refuses %j', async (changes) => {
    await expect(sheetFor(changes)).rejects.toMatchObject({ code: 'input-refused' });
  });
});

describe('vibration', () => {
  const { modes, excitations } = exampleOf(towerVibrationCheck);
  const verdictOf = async (input) =>
    (await sheetOf(towerVibrationCheck, { modes, excitations, ...input })).verdict;

  // The blade rate of 4.6 to 5.4 Hz bars 4.14 to 5.94 Hz.
  test.each([
    [4.13, 'pass'],
    [4.14, 'fail'],
    [5, 'fail'],
    [5.94, 'fail'],
    [5.95, 'pass'],
  ])('a mode at %f Hz: %s', async (frequency, verdict) => {
    expect(await verdictOf({ modes: [...modes, { id: 'Brace', frequency }] })).toBe(verdict);
  });

  test('needs every source, and modes past the highest band', async () => {
    expect(await verdictOf({ excitations: excitations.slice(1) })).toBe('incomplete');
    expect(await verdictOf({ modes: modes.slice(0, 2) })).toBe('incomplete');
  });
});

test.each([
  [1e-5, []],
  [1e-8, ['probability']],
])('fatigue ranges at a probability of %d raise the questions %j', async (probability, ids) => {
  const { checklist } = await sheetWith(towerFatigueCheck, { probability });
  expect(checklist.map(({ id }) => id)).toEqual(ids);
});

test('an S-N curve in kPa is refused', () =>
  expect(sheetWith(towerFatigueCheck, { curve: { slope: 3, intercept: 1.46e21 } })).rejects.toMatchObject({
    faults: [{ path: 'curve.intercept' }],
  }));

import { existsSync, readFileSync } from 'node:fs';
import { sheetOf, writtenRowsOf } from '@hullmark/checks';
import { sumOf } from '../lists';
import { followWithPencil } from '../pencil.fixture';
import { limitedHeight } from './height-limit';
import { ship, within } from './made-up-ship.fixture';
import { standardRows } from './scatter';
import { defineSeaStatesCheck } from './sea-states-check';

// Responses are NumPy's: the trapezoid rule on 190,001 frequencies, with the spectrum as BV 4.3.1.1 prints it.
const check = defineSeaStatesCheck({
  id: 'test/sea-states',
  clause: '1',
  clauses: { scatter: '1', headings: '1', limits: '1', envelope: '1', critical: '1', conditions: '1' },
  speedTable: {
    clause: '1',
    fullSpeedUpTo: 9,
    reducedAbove: 9,
    headSeasShare: 0.5,
    beamSeasSpeed: 5,
    quartering: [45, 60],
    reading: { kind: 'reading', text: '' },
  },
  returnPeriod: { value: 40 },
});
const chamfers = { lowerChamferHeight: 4, lowerChamferWidth: 4, upperChamferHeight: 8, upperChamferWidth: 8 };
const site = {
  ...ship,
  fullSpeed: 20,
  waves: { spectrum: 'pierson-moskowitz' },
  scatter: [
    { hs: 8, tz: 10, occurrences: 3 },
    { hs: 10, tz: 10, occurrences: 1 },
  ],
  tank: { id: '2', length: 44, breadth: 38, height: 27, ...chamfers },
  fillings: [{ filling: 0.2, probability: 1 }],
};
const run = (changes = {}) => sheetOf(check, { ...site, ...changes });
const standard = (revision, changes = {}) =>
  run({ scatter: undefined, waves: undefined, standardScatter: `iacs-rec34-rev${revision}`, ...changes });
const conditionsAt = async (sheet, at) =>
  (await writtenRowsOf(sheet, 'conditions'))
    .filter(({ heading }) => heading === at)
    .map(({ hs, speed, probability }) => [hs, speed, probability]);
const near = (value) => expect.closeTo(value, 12);

test('each sea is met at the speed of the table, and its responses are those of NumPy', async () => {
  const sheet = await run();
  expect(sheet.verdict).toBe('calculated');
  expect(await writtenRowsOf(sheet, 'responses')).toEqual(
    expect.arrayContaining([
      expect.objectContaining({
        hs: 10,
        heading: 90,
        speed: 5,
        roll: within(17.8628),
        rollPeriod: within(12.0396),
      }),
      expect.objectContaining({
        hs: 10,
        heading: 180,
        speed: 10,
        heave: within(6.6159),
        heavePeriod: within(9.2742),
      }),
    ]),
  );
  // The lower sea gives the greater roll, at its higher speed.
  expect(sheet.tables.greatestResponses.rows[3]).toMatchObject({
    motion: 'roll',
    hs: 8,
    heading: 90,
    amplitudeTenth: within(19.0537),
  });
  expect(followWithPencil(sheet)).toBe(3);
});

test.each([
  [{}, 90, 1 / 6],
  [{}, 180, 1 / 12],
  [{ headingStep: 15 }, 0, 1 / 24],
  [{ bothSides: true }, 270, 1 / 12],
  [{ tankOffset: { y: 9 } }, 90, 1 / 12],
  [{ shareOfTime: 0.5 }, 90, 1 / 12],
])('with %j, the equiprobable heading %d° has a share of %d', async (changes, heading, share) => {
  const sheet = await run(changes);
  expect((await conditionsAt(sheet, heading)).map((each) => each[2])).toEqual([
    near(0.75 * share),
    near(0.25 * share),
  ]);
  expect(sheet.values.totalProbability.value).toEqual(near(changes.shareOfTime ?? 1));
});

test('head seas at 0° give the same responses at the opposite heading', async () => {
  const raos = ship.raos.map((row) => ({ ...row, headSeas: 180 }));
  expect(await writtenRowsOf(await run({ raos, headSeas: 0 }), 'responses')).toContainEqual(
    expect.objectContaining({ hs: 10, heading: 0, speed: 10, heavePeriod: within(9.2742) }),
  );
});

describe('operability', () => {
  test('a limit on height moves probability down, and loses none', async () => {
    const sheet = await run({ limits: { hs: 8.5 } });
    expect(await conditionsAt(sheet, 90)).toEqual([
      [8, 20, near(0.75 / 6)],
      [8.5, 20, near(0.25 / 6)],
    ]);
    expect([sheet.values.probabilityLimited.value, sheet.values.totalProbability.value]).toEqual([
      near(0.25),
      near(1),
    ]);
  });

  test('a limit on a motion acts only at the headings that reach it', async () => {
    // 15° of roll is reached at Hs = 6.298 m, and 2 m/s² in head seas at 2.804 m.
    const rolling = await run({ limits: { roll: 15 } });
    expect(await conditionsAt(rolling, 90)).toEqual([[6.3, 20, near(1 / 6)]]);
    expect(await conditionsAt(rolling, 180)).toHaveLength(2);
    expect(await conditionsAt(await run({ limits: { verticalAcceleration: 2 } }), 180)).toEqual([
      [2.9, 20, near(1 / 12)],
    ]);
  });

  test("a filling's own limit leaves the others alone", async () => {
    const fillings = [
      { filling: 0.2, probability: 0.4, maxHs: 4 },
      { filling: 0.9, probability: 0.6 },
    ];
    expect(await conditionsAt(await run({ fillings }), 90)).toEqual([
      [4, 20, near(0.4 / 6)],
      [8, 20, near(0.45 / 6)],
      [10, 5, near(0.15 / 6)],
    ]);
  });

  test('the limit is the highest operable sea, though a lower one is not operable', () => {
    expect(limitedHeight(14.5, (hs) => hs <= 6 || (hs > 9 && hs <= 11.23))).toBe(11.3);
    expect(limitedHeight(0.5, () => false)).toBe(0.1);
  });
});

test('critical sea states are those met within the margin of the tank', async () => {
  const sheet = await run();
  // 2π / √(g π/s tanh(π 5.4/s)) for s = 44 and 38.
  expect(sheet.tables.tankPeriods.rows.map(({ period }) => period)).toEqual([
    within(12.3838, 1e-5),
    within(10.7789, 1e-5),
  ]);
  // At 11 m, Te = 10 / (1 − 0.03295 V cos θ): 14.9, 14.0, 10.9, 10, 9.2, 7.8 and 7.5 s from 0° to 180°.
  const all = await writtenRowsOf(sheet, 'allCriticalSeaStates');
  const headings = (wanted) =>
    all
      .filter(({ direction, hs }) => direction === wanted && hs === 11)
      .map(({ heading }) => heading)
      .sort((a, b) => a - b);
  expect(headings('longitudinal')).toEqual([0, 30, 60, 90, 120]); // 8.67 to 16.10 s
  expect(headings('transverse')).toEqual([30, 60, 90, 120, 150]); // 7.545 to 14.01 s
  expect(sheet.tables.criticalSeaStates.rows[4]).toMatchObject({
    hs: 11,
    heading: 90,
    speed: 5,
    forcing: within(1.1942 + 9.81 * 0.34294),
  });
  expect(sheet.notes).toContainEqual(
    expect.objectContaining({ kind: 'warning', text: expect.stringMatching(/not extrapolated/) }),
  );
});

describe('a lower sea, met at a higher speed,', () => {
  const lowerSeas = async (changes) =>
    (await writtenRowsOf(await run(changes), 'allCriticalSeaStates')).filter(({ hs }) => hs < 11);

  test('leads where it forces more', async () => {
    // Abeam the periods stay, and the RAOs are 1.5 at 20 knots to 1.125 at 5: 9 × 1.5 is more than 11 × 1.125.
    expect(await lowerSeas()).toContainEqual(
      expect.objectContaining({
        id: '20 %H transverse 1',
        hs: 9,
        heading: 90,
        speed: 20,
        forcing: within(((1.1942 + 9.81 * 0.34294) * 9 * 1.5) / (11 * 1.125)),
      }),
    );
  });

  test('is left out where it forces less', async () => {
    // 9 × 1.25 at 10 knots is less than 11 × 1.125.
    expect((await lowerSeas({ fullSpeed: 10 })).filter(({ heading }) => heading === 90)).toEqual([]);
  });

  test("is critical where it alone is met near the tank's period", async () => {
    // In head seas Tz = 18 s is met at 18 / (1 + 0.018305 V): 13.2 s at 20 knots, and at 10 knots 15.2 s, over 14.01.
    const scatter = site.scatter.map((row) => ({ ...row, tz: 18 }));
    const all = await writtenRowsOf(await run({ scatter }), 'allCriticalSeaStates');
    expect(
      all.filter(({ heading, direction }) => heading === 180 && direction === 'transverse'),
    ).toMatchObject([{ hs: 9, speed: 20, encounterPeriod: within(13.176) }]);
  });

  test('is not lost in a band of heights', async () => {
    expect(await conditionsAt(await run({ heightStep: 6 }), 90)).toEqual([
      [8, 20, near(0.75 / 6)],
      [10, 5, near(0.25 / 6)],
    ]);
  });
});

test('a ranking by accelerations that the RAOs cut short is incomplete', async () => {
  const raos = ship.raos.map((row) => (row.frequency === 2 ? { ...row, amplitude: 0.6 } : row));
  expect((await run({ raos })).reasons.join()).toMatch(/transverse 1, .* may be understated/);
});

describe('a heading analysis', () => {
  const headingProbabilities = [
    { heading: 90, probability: 0.2 },
    { heading: 180, probability: 0.8 },
    { hs: 10, heading: 180, probability: 1 },
  ];

  test('gives each sea state its own headings, in the critical ones too', async () => {
    const sheet = await run({ headingProbabilities, fullSpeed: 0 });
    expect(await conditionsAt(sheet, 90)).toEqual([[8, 0, near(0.15)]]);
    expect(await conditionsAt(sheet, 180)).toEqual([
      [8, 0, near(0.6)],
      [10, 0, near(0.25)],
    ]);
    expect(sheet.tables.criticalSeaStates.rows).toContainEqual(
      expect.objectContaining({ heading: 90, hs: 9 }),
    );
  });

  test.each([
    [{ headingProbabilities: headingProbabilities.slice(1) }, /any sea state sum to 0.8/],
    [{ headingProbabilities: headingProbabilities.slice(2) }, /none for 8 m and 10 s/],
    [
      { headingProbabilities: [...headingProbabilities, { hs: 9, heading: 0, probability: 1 }] },
      /none at 9 m/,
    ],
    [{ headingProbabilities: [0, 360].map((heading) => ({ heading, probability: 0.5 })) }, /twice/],
    [{ fillings: [{ filling: 0.2, probability: 0.9 }] }, /sum to 0.9/],
    [{ fillings: [{ filling: 20, probability: 1 }] }, /below 1/],
    [{ scatter: [...site.scatter, site.scatter[0]] }, /8 m and 10 s is there twice/],
    [{ scatter: [...site.scatter, { hs: 1, tp: 9, occurrences: 1 }] }, /one kind of period/],
    [{ scatter: [{ hs: 1, tz: 9, occurrences: 0 }] }, /that occurs/],
    [{ standardScatter: 'iacs-rec34-rev1' }, /not both/],
    [{ waves: undefined }, /spectrum of the site/],
  ])('%j is refused', async (changes, message) => {
    await expect(run(changes)).rejects.toMatchObject({
      faults: [{ message: expect.stringMatching(message) }],
    });
  });
});

test.each([
  ['a speed', ({ speed }) => speed === 20, /speed is outside/],
  ['headings', ({ heading }) => heading >= 90, /outside the headings/],
  ['a motion', ({ motion }) => motion !== 'yaw', /no RAOs of yaw/],
  ['frequencies', ({ frequency }) => frequency <= 0.5, /outside the frequencies/],
])('RAOs that lack %s leave the sheet incomplete', async (_, isKept, reason) => {
  const sheet = await run({ raos: ship.raos.filter(isKept) });
  expect([sheet.verdict, sheet.reasons.join()]).toEqual(['incomplete', expect.stringMatching(reason)]);
});

describe('Recommendation 34', () => {
  test('Rev.1 has the 40-year envelope of NumPy, and a condition for each of its 197 cells at 7 headings', async () => {
    const sheet = await standard(1);
    const envelope = Object.fromEntries(sheet.tables.envelope.rows.map(({ period, hs }) => [period, hs]));
    // np.interp on the logarithm of each column's exceedance.
    expect(envelope).toMatchObject({
      8.5: within(12.39309, 1e-6),
      11.5: within(14.94301, 1e-6),
      12.5: within(15.03365, 1e-6),
    });
    expect(sheet.values.conditionCount.value).toBe(197 * 7);
    expect(sheet.notes.map(({ text }) => text).join()).toMatch(/not been compared with the IACS document/);
  });

  test('bands keep the greatest height, the middle period and all the probability', async () => {
    const rows = await writtenRowsOf(await standard(1, { heightStep: 12, periodStep: 2 }), 'conditions');
    expect([...new Set(rows.map(({ tz }) => tz))]).toEqual([4, 6, 8, 10, 12, 14, 16, 18]);
    expect(rows).toContainEqual(expect.objectContaining({ id: 'F20-H16.5-T12-D90', speed: 5 }));
    // The table has 83.0 in 100,000 above 12 m.
    expect(sumOf(rows.filter(({ hs }) => hs > 12).map(({ probability }) => probability))).toEqual(
      near(83e-5),
    );
  });

  // Tp over each mean period for γ = 1.5, from NumPy's moments.
  test.each([
    [undefined, 1.146341, ['rec34-rev2-period', 'rec34-rev2-spectrum']],
    ['tm01', 1.263846, ['rec34-rev2-spectrum']],
  ])('Rev.2 over the mean period %s', async (rev2Period, ratio, unconfirmed) => {
    const sheet = await standard(2, {
      rev2Period,
      fullSpeed: 0,
      headingProbabilities: [{ heading: 90, probability: 1 }],
    });
    expect(sheet.tables.envelope.rows).toContainEqual(
      expect.objectContaining({ period: 10.5, tp: within(10.5 * ratio, 1e-4) }),
    );
    expect(sheet.unconfirmed.map(({ id }) => id)).toEqual(unconfirmed);
    expect(sheet.values.occurrences.value).toBeCloseTo(100_000, 6);
  });

  const copies = '../shared/data/rao/scatter';
  (existsSync(copies) ? test : test.skip)('both are their public copies, cell for cell', () => {
    const linesOf = (revision) =>
      readFileSync(`${copies}/iacs_rec34_rev${revision}_scatter.csv`, 'utf8')
        .trim()
        .split('\n')
        .map((line) => line.split(',').map(Number));
    const occurring = (rows) => rows.filter((row) => row[2] > 0);
    const ours = (revision) =>
      occurring(
        standardRows(`iacs-rec34-rev${revision}`, 'tz').map(({ hs, tz, occurrences }) => [
          hs,
          tz,
          occurrences,
        ]),
      );
    const [top, ...body] = linesOf(1);
    expect(ours(1)).toEqual(
      occurring(body.flatMap(([hs, ...cells]) => cells.map((count, index) => [hs, top[index + 1], count]))),
    );
    expect(ours(2)).toEqual(occurring(linesOf(2)));
  });
});

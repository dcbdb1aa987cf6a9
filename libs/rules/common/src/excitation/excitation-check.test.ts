import { sheetOf, writtenRowsOf } from '@hullmark/checks';
import { sumOf } from '../lists';
import { followWithPencil } from '../pencil.fixture';
import { PHASES, ship, within } from '../sea-states/made-up-ship.fixture';
import { defineExcitationCheck } from './excitation-check';

const check = defineExcitationCheck({
  id: 'test/excitation',
  clause: '1',
  clauses: { harmonic: '1', irregular: '1', scaling: '1' },
});
const sea = { spectrum: 'pierson-moskowitz', hs: 7, tz: 9, heading: 150 };
const input = { ...ship, waves: [sea], speed: 20, scale: 25, duration: 0.5, timeStep: 0.08, components: 200 };
const run = (changes = {}, options?) => sheetOf(check, { ...input, ...changes }, options);
const rowOf = (sheet, table, name) => sheet.tables[table].rows.find(({ motion }) => motion === name);
const mean = (values) => sumOf(values) / values.length;

// NumPy's trapezoid rule on 190,001 frequencies gives, in this sea, m0 and m2 of
// 4.46098 and 3.32338 for heave (so 5.36474 m and 7.27955 s), and 10.0372 and 7.47761 for roll (8.04711°).
describe('an irregular history', () => {
  let sheet, rows;
  const progress = [];
  beforeAll(async () => {
    sheet = await run({ duration: 1, timeStep: 0.05 }, { onProgress: (step) => progress.push(step) });
    rows = await writtenRowsOf(sheet, 'history');
  });

  test("as written, has NumPy's moments once it is brought back to full scale", () => {
    const steady = rows.slice(240, -240);
    const rates = (motion) => steady.slice(1).map((row, at) => (row[motion] - steady[at][motion]) / 0.25);
    const square = (values) => mean(values.map((value) => value ** 2));
    expect(625 * square(steady.map(({ heave }) => heave))).toEqual(within(4.46098, 0.03));
    expect(625 * square(rates('heave'))).toEqual(within(3.32338, 0.03));
    expect(square(steady.map(({ roll }) => roll))).toEqual(within(10.0372, 0.03));
    expect(625 * square(steady.map(({ wave }) => wave))).toEqual(within(49 / 16, 0.04));
    expect(rowOf(sheet, 'moments', 'roll')).toMatchObject({
      m2: within(7.47761),
      historyM2: within(square(rates('roll'))),
    });
    expect([sheet.verdict, sheet.seed, progress.length > 0]).toEqual(['calculated', 1, true]);
  });

  test('runs from rest to rest in Froude time', () => {
    // (3600 + 2 × 60) s over √25.
    expect(rows.at(-1)).toEqual({ ...rows[0], time: 744 });
    expect(Object.values(rows[0])).toEqual(Array(8).fill(0));
  });

  test("has one wave train, with the RAOs' phases", () => {
    const correlation = (a, b) =>
      mean(rows.map((row) => row[a] * row[b])) /
      Math.sqrt(mean(rows.map((row) => row[a] ** 2)) * mean(rows.map((row) => row[b] ** 2)));
    for (const [motion, phase] of Object.entries(PHASES))
      expect(correlation('heave', motion)).toBeCloseTo(Math.cos((phase * Math.PI) / 180), 1);
    // Surge leads heave by a quarter, as heave's own rate does.
    expect(mean(rows.slice(1).map((row, at) => row.surge * (row.heave - rows[at].heave)))).toBeGreaterThan(0);
  });

  test('never repeats its first ten minutes', () => {
    const heave = rows
      .slice(240, -240)
      .filter((_, at) => at % 4 === 0)
      .map((row) => row.heave);
    const first = heave.slice(0, 600);
    const likeness = (lag) => first.reduce((sum, value, at) => sum + value * heave[at + lag], 0);
    const lags = Array.from({ length: heave.length - 700 }, (_, index) => index + 100);
    expect(Math.max(...lags.map(likeness)) / likeness(0)).toBeLessThan(0.6);
  });
});

test('the seed alone decides the history', async () => {
  const hashOf = async (seed) =>
    (await run({ seed, duration: 0.01, rampTime: 0 })).writtenTables.history.sha256;
  const [first, again, other] = [await hashOf(7), await hashOf(7), await hashOf(8)];
  expect([first === again, first === other]).toEqual([true, false]);
});

test("harmonic motion has NumPy's amplitude and period, and asks 2a, aω and aω² of the rig", async () => {
  const sheet = await run({ history: 'harmonic', duration: 0.01, timeStep: 0.01 });
  const [amplitude, frequency] = [5.36474 / 25, (2 * Math.PI * 5) / 7.27955];
  expect(rowOf(sheet, 'harmonic', 'heave')).toMatchObject({
    modelAmplitude: within(amplitude),
    modelPeriod: within(7.27955 / 5),
  });
  expect(rowOf(sheet, 'harmonic', 'roll').modelAmplitude).toEqual(within(8.04711));
  expect(rowOf(sheet, 'harmonic', 'pitch').phase).toBeCloseTo(60);
  expect(rowOf(sheet, 'rigDemands', 'heave')).toMatchObject({
    stroke: within(2 * amplitude),
    speed: within(amplitude * frequency),
    acceleration: within(amplitude * frequency ** 2, 0.002),
  });
  expect(followWithPencil(sheet)).toBe(19);
});

test.each([
  ['short-crested', { waves: [{ ...sea, heading: 180, spreading: 2 }], components: 500, duration: 2 }],
  ['following', { waves: [{ ...sea, heading: 30 }], speed: 10, duration: 2, timeStep: 0.16 }],
  ['head', { waves: [{ ...sea, heading: 180 }] }],
  [
    'crossing',
    {
      waves: [sea, { spectrum: 'gauss', sigma: 0.04, hs: 3, tp: 14, heading: 270 }],
      tankOffset: { x: 40, z: 6 },
    },
  ],
])('a history in %s seas has the moments of its spectrum', async (_, changes) => {
  const sheet = await run(changes);
  expect([sheet.verdict, sheet.values.greatestDifference.value < 6]).toEqual(['calculated', true]);
});

test.each([
  [{ timeStep: 0.5 }, /misses the spectrum's moments/, true],
  [{ history: 'harmonic', duration: 0.01, timeStep: 0.15 }, /heave.* fewer than 10 steps/, true], // 7.28 s by 0.75 s
  [
    {
      duration: 0.01,
      raos: ship.raos.map((row) => (row.frequency === 2 ? { ...row, amplitude: 0.2 } : row)),
    },
    /For surge: Accelerations may be understated/,
    true,
  ],
  [{ phaseSense: undefined }, /phaseSense/, false],
  [{ speed: 22 }, /speed is outside/, false],
  [{ raos: ship.raos.filter(({ motion }) => motion !== 'yaw') }, /no RAOs of yaw/, false],
])('case %# is incomplete', async (changes, reason, isWritten) => {
  const { verdict, reasons, writtenTables } = await run(changes);
  expect([verdict, reasons.join(), writtenTables !== undefined]).toEqual([
    'incomplete',
    expect.stringMatching(reason),
    isWritten,
  ]);
});

test.each([{ components: 199 }, { scale: 0.025 }, { duration: 500 }])('%j is refused', async (changes) => {
  await expect(run(changes)).rejects.toMatchObject({ faults: [{ path: Object.keys(changes)[0] }] });
});

test('it can be cancelled while it sums', async () => {
  const controller = new AbortController();
  const options = { signal: controller.signal, onProgress: () => controller.abort() };
  await expect(run({}, options)).rejects.toMatchObject({ name: 'AbortError' });
});

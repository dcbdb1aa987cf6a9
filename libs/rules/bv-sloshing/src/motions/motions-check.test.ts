import { sheetOf } from '@hullmark/checks';
import { motions } from './motions-check';

const flat = (motion, heading, amplitude = 1, more = {}, frequencies = [0.2, 2]) =>
  frequencies.map((frequency) => ({ motion, heading, frequency, amplitude, ...more }));
const sea = (more = {}) => ({ id: 'S1', spectrum: 'pierson-moskowitz', hs: 4, tz: 8, heading: 90, ...more });
const run = (more) =>
  sheetOf(motions, { headSeas: 180, speed: 0, raos: flat('heave', 90), seaStates: [sea()], ...more });
const first = async (more) => (await run(more)).tables.responses.rows[0];
const said = (sheet) => JSON.stringify(sheet.notes);

// Pierson-Moskowitz has exp(−B/ω⁴) of its m0, here 1 m², below ω.
const M0 = Math.exp(-((Math.PI / 4) ** 4) / Math.PI / 2 ** 4);

test('a unit RAO gives the waves back', async () => {
  const row = await first({});
  expect(row.m0).toBeCloseTo(M0, 5);
  expect(row.amplitudeTenth).toBeCloseTo(2.54 * Math.sqrt(M0), 4);
  expect(row.amplitudeThousandth).toBeCloseTo(3.72 * Math.sqrt(M0), 4);
});

// m2 and m4 from SciPy's quad, with k from brentq.
test.each([
  [180, 180, undefined, 1.670284, 8.597057],
  [0, 0, undefined, 1.670284, 8.597057],
  [180, 0, undefined, 0.0891985, 0.01161113],
  [180, 90, undefined, 0.556444, 0.522494],
  [180, 180, 20, 1.814634, 8.937171],
])(
  'at 15 knots, with head seas at %i°, heading %i° and depth %s',
  async (headSeas, heading, waterDepth, m2, m4) => {
    const row = await first({
      headSeas,
      speed: 15,
      waterDepth,
      raos: flat('heave', heading),
      seaStates: [sea({ heading })],
    });
    expect(row.m2 / m2).toBeCloseTo(1, 3);
    expect(row.m4 / m4).toBeCloseTo(1, 3);
    expect(row.period).toBeCloseTo(2 * Math.PI * Math.sqrt(M0 / m2), 2);
    expect(row.accelerationTenth).toBeCloseTo(2.54 * Math.sqrt(m4), 2);
  },
);

test('cos² spreading in head seas leaves a quarter of the variance of a roll that goes as sin θ', async () => {
  const raos = Array.from({ length: 37 }, (_, index) =>
    flat('roll', 5 * index, Math.abs(Math.sin((index * Math.PI) / 36))),
  ).flat();
  expect((await first({ raos, seaStates: [sea({ heading: 180, spreading: 2 })] })).m0).toBeCloseTo(M0 / 4, 3);
});

test('the spectra of one sea state add, each at its own heading, and the greatest sea state leads', async () => {
  const swell = { id: 'Swell', partOf: 'S1', spectrum: 'gauss', sigma: 0.02, hs: 2, tp: 14, heading: -120 };
  const { tables } = await run({
    raos: [...flat('heave', 90), ...flat('heave', 120, 3)],
    seaStates: [sea({ id: 'S0', hs: 6 }), sea(), swell],
  });
  expect(tables.responses.rows).toMatchObject([
    { motion: 'heave', seaState: 'S1', m0: expect.closeTo(M0 + 9 / 4, 4) },
  ]);
  expect(tables.seaStateResponses.rows[0]).toMatchObject({
    seaState: 'S0',
    m0: expect.closeTo(2.25 * M0, 4),
  });
});

test('a motion that is nil has no period', async () => {
  const sheet = await run({ raos: flat('roll', 90, 0) });
  expect(sheet.verdict).toBe('calculated');
  expect(sheet.tables.responses.rows[0]).not.toHaveProperty('period');
});

describe("at the tank's centre", () => {
  const raos = [
    ...flat('heave', 90, 1, { phase: 0 }),
    ...flat('roll', 90, 0.05, { phase: 0, unit: 'rad/m' }),
  ];
  const moved = { raos, axes: 'z-up', tankOffset: { y: 10 } };

  // Heave is 1 ± 10 × 0.05. With z down, heave is reversed and roll is not.
  test.each([
    ['z-up', 90, 1.5],
    ['z-up', 270, 0.5],
    ['z-down', 90, 0.5],
  ])('%s, heading %i°', async (axes, heading, rao) => {
    expect((await first({ ...moved, axes, seaStates: [sea({ heading })] })).m0).toBeCloseTo(M0 * rao ** 2, 4);
  });

  test('a translation whose rotation is missing is left out', async () => {
    const sheet = await run({ ...moved, tankOffset: { x: 50 } });
    expect(sheet.verdict).toBe('incomplete');
    expect(sheet.tables.responses.rows.map(({ motion }) => motion)).toEqual(['roll']);
  });

  test.each([
    ['axes', { axes: undefined }],
    ['raos', { raos: flat('heave', 90) }],
  ])('%s must say enough', (path, change) =>
    expect(run({ ...moved, ...change })).rejects.toMatchObject({ faults: [{ path }] }),
  );
});

test.each([
  ['outside the headings', { seaStates: [sea({ heading: 100 })] }],
  ['outside the headings', { seaStates: [sea({ spreading: 2 })] }],
  ['outside the headings', { symmetric: false, seaStates: [sea({ heading: 270 })] }],
  ['speed is outside', { raoSpeed: 10 }],
  ['speed is outside', { seaStates: [sea({ speed: 10 })] }],
  ['could add', { raos: [...flat('heave', 90, 1, {}, [0.02, 0.1]), ...flat('heave', 90, 0, {}, [0.3])] }],
  ['could add', { raos: flat('heave', 90, 1, {}, [0.2, 1]) }],
  ['could add', { raos: flat('heave', 90, 1, {}, [0.5, 3]) }],
])('incomplete: %s', async (words, change) => {
  const sheet = await run(change);
  expect(sheet.verdict).toBe('incomplete');
  expect(JSON.stringify(sheet)).toContain(words);
});

test.each([
  ['is left out', { raos: [...flat('heave', 90, 1, {}, [0.2, 0.9]), ...flat('heave', 90, 0.01, {}, [1])] }],
  ['% apart', {}],
  ['15° of 4.2.3', { raos: [...flat('heave', 75), ...flat('heave', 105)] }],
  ['in radians', { raos: flat('roll', 90, 0.1) }],
])('a warning: %s', async (words, change) => {
  const sheet = await run(change);
  expect(sheet.verdict).toBe('calculated');
  expect(said(sheet)).toContain(words);
});

// Above 2 rad/s lies 0.754 % of the waves' m0. Met at 2 rad/s, a last RAO of r adds 0.1206 r² to an m4 of at most 0.5225.
// In head seas at 15 knots it is met at 5.147 rad/s, and adds 5.29 r² to at most 8.597.
test.each([
  [90, 1, true],
  [90, 0.3, false],
  [180, 0.4, true],
  [180, 0.2, false],
])('at %d°, an RAO that ends at %d puts accelerations in doubt: %s', async (heading, last, isDoubted) => {
  const raos = [...flat('heave', heading, 1, {}, [0.2, 1.99]), ...flat('heave', heading, last, {}, [2])];
  const sheet = await run({ raos, speed: 15, seaStates: [sea({ heading })] });
  expect([sheet.verdict, said(sheet).includes('may be understated')]).toEqual(['calculated', isDoubted]);
});

test('fine steps give no warning of them', async () => {
  const frequencies = Array.from({ length: 91 }, (_, index) => 0.2 + index / 50);
  expect(said(await run({ raos: flat('heave', 90, 1, {}, frequencies) }))).not.toContain('% apart');
});

test.each([
  ['seaStates[0].tz', { seaStates: [sea({ tp: 11 })] }],
  ['seaStates[0].gamma', { seaStates: [sea({ spectrum: 'jonswap' })] }],
  ['seaStates[0].sigma', { seaStates: [sea({ spectrum: 'gauss', sigma: 0.4 })] }],
  ['seaStates', { seaStates: [sea(), sea({ id: 'S2', partOf: 'S1', speed: 5 })] }],
  ['raos', { raos: [...flat('heave', 90), ...flat('heave', 90, 2)] }],
  ['raos', { raos: flat('heave', 90, 1, { unit: 'deg/m' }) }],
  ['raos', { raos: flat('heave', 90, 1, {}, [1]) }],
])('%s is refused', (path, change) => expect(run(change)).rejects.toMatchObject({ faults: [{ path }] }));

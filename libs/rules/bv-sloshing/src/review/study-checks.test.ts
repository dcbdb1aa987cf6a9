import katex from 'katex';
import { exampleOf, sheetWith } from '../../../common/src/examples.fixture';
import { studyChecks } from '.';

const named = (name) => studyChecks.find(({ id }) => id === `bv-sloshing/${name}`);

test.each(studyChecks)(
  'the example of $id leaves only questions open, and its working prints',
  async (check) => {
    const { verdict, verdictOnceAnswered = verdict, notes, values, tables } = await sheetWith(check);
    expect(verdictOnceAnswered).toBe(check.kind === 'loads' ? 'calculated' : 'pass');
    expect(notes.filter(({ kind }) => kind === 'warning')).toEqual([]);
    const steps = Object.values(tables).flatMap((table) => Object.values(table.steps ?? {}).flat());
    for (const { working = {} } of [...steps, ...Object.values(values)]) {
      for (const form of Object.values(working)) katex.renderToString(form, { strict: 'error' });
    }
  },
);

const every = (step) => Array.from({ length: 180 / step + 1 }, (_, index) => index * step);

// The limits are those printed in 2.5, 4.2.3 and 6.1 to 6.7.
test.each([
  ['test-programme', { scale: 50, sensorRange: 5 }, []], // 10 mm × 50 is 0.5 m: four to a square metre
  ['test-programme', { scale: 50.1 }, ['scale', 'sensor-density']],
  ['test-programme', { sensorPitch: 12.6 }, ['sensor-density']],
  ['test-programme', { translationError: 0.49, rotationError: 0.099 }, []],
  ['test-programme', { translationError: 0.5, rotationError: 0.1 }, ['translation', 'rotation']],
  ['test-programme', { degreesOfFreedom: 5 }, ['freedoms']],
  ['test-programme', { samplingRate: 19.9, sensorRange: 4.9 }, ['sampling-rate', 'sensor-range']],
  ['test-programme', { forceSamplingRate: 99 }, ['force-sampling-rate']],
  ['reference-case', { capacity: 130000 }, []],
  ['reference-case', { capacity: 155000 }, []],
  ['reference-case', { capacity: 129999, tanks: 3 }, ['fewest-tanks', 'least-capacity']],
  ['reference-case', { capacity: 155001, tanks: 5 }, ['most-tanks', 'greatest-capacity']],
  [
    'reference-case',
    { barredFrom: 0.11, barredTo: 0.69, greatestFilling: 0.99 },
    ['low-filling', 'high-filling', 'greatest-filling'],
  ],
  ['seakeeping-grid', { symmetric: false }, ['heading-step']],
  ['seakeeping-grid', { headings: every(18) }, ['heading-step']],
  ['seakeeping-grid', { headings: every(15).slice(1) }, ['heading-step']],
  ['seakeeping-grid', { spreading: true, headings: every(6) }, ['heading-step']],
  ['seakeeping-grid', { spreading: true, headings: every(5) }, []],
])('%s with %j fails %j', async (name, changes, ids) => {
  const { criteria } = await sheetWith(named(name), changes);
  expect(criteria.filter(({ verdict }) => verdict === 'fail').map(({ id }) => id)).toEqual(ids);
});

test.each([
  ['seakeeping-grid', { symmetric: undefined }],
  ['test-programme', { sensorDiameter: 0.005, sensorPitch: 0.02 }],
])('%s refuses %o', (name, changes) =>
  expect(sheetWith(named(name), changes)).rejects.toMatchObject({
    faults: Object.keys(changes).map((path) => ({ path })),
  }),
);

const { tests } = exampleOf(named('test-programme'));
const { results } = exampleOf(named('cfd-results'));

test.each([
  ['test-programme', /of 15, 20, 25, 30, 40, 50, 60 %/, { partialFilling: true }],
  ['test-programme', /of 15, 20, 22, 80 %/, { barredFrom: 0.22, agreedFillings: [0.8] }],
  ['test-programme', /above 70 %/, { tests: tests.filter(({ filling }) => filling < 0.95) }],
  ['test-programme', /less than the 3 hours/, { tests: [...tests, { ...tests[0], duration: 2.9 }] }],
  [
    'test-programme',
    /1 of the 1 critical/,
    { criticalConditions: [{ filling: 0.1, heading: 98, hs: 5, tz: 7.5 }] },
  ],
  ['cfd-results', /B20 has no result for transverse-bulkhead/, { results: results.slice(1) }],
])('%s is incomplete: %s', async (name, reason, changes) => {
  const { verdict, reasons } = await sheetWith(named(name), changes);
  expect([verdict, reasons[0]]).toEqual(['incomplete', expect.stringMatching(reason)]);
});

test.each([
  ['test-programme', { gasDensity: 1.2 }, /density ratio/],
  ['seakeeping-grid', { frequencies: 49 }, /49 frequencies/],
  ['seakeeping-grid', { panels: 800 }, /800 panels/],
  ['cfd-results', { testedFillings: [0.1, 0.7] }, /filling of 20 %/],
])('%s with %j warns', async (name, changes, text) => {
  const { notes } = await sheetWith(named(name), changes);
  expect(notes.find(({ kind }) => kind === 'warning').text).toMatch(text);
});

test('the envelope takes each quantity from its own worst zone', async () => {
  expect((await sheetWith(named('cfd-results'))).tables.envelope.rows).toEqual([
    { filling: 0.2, normalVelocity: 9.8, pressure: 240 },
    { filling: 0.7, normalVelocity: 6.3, pressure: 165 },
  ]);
});

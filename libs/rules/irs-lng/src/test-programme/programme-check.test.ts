import { exampleOf, sheetWith } from '../../../common/src/examples.fixture';
import { followWithPencil } from '../../../common/src/pencil.fixture';
import { testProgrammeCheck } from './programme-check';

const { tests, dimensions } = exampleOf(testProgrammeCheck);
const sheet = (changes = {}) => sheetWith(testProgrammeCheck, changes);
const failed = async (changes) =>
  (await sheet(changes)).criteria.filter(({ verdict }) => verdict === 'fail').map(({ id }) => id);
const at = (...fillings) =>
  fillings.flatMap((filling) =>
    tests.filter((test) => test.filling === 0.1).map((test) => ({ ...test, filling })),
  );

test('passes at the limits: 1:40, 20 kHz, 0.01 s, 5 h, 30 min, 30° and 2 s', async () => {
  const example = await sheet();
  expect(example.verdict).toBe('pass');
  expect(followWithPencil(example)).toBeGreaterThan(3);
});

test('refuses a sampling rate in Hz', async () => {
  await expect(sheet({ samplingRate: 10_000 })).rejects.toMatchObject({
    faults: [{ path: 'samplingRate' }],
  });
});

test.each([
  [{ scale: 40.1 }, ['scale']],
  [{ samplingRate: 19.9 }, ['sampling-rate']],
  [{ greatestPressure: 10 }, ['within-range']],
  [{ translationError: 0.5, rotationError: 0.1 }, []],
  [{ translationError: 0.51, rotationError: 0.11 }, ['translation', 'rotation']],
  [{ motionTimeStep: 0.011 }, ['time-step']],
  [{ sensorsInCluster: 1 }, ['cluster']],
  [{ gasDensity: 4.2, liquidDensity: 1000 }, []], // 0.0042 is 5 % above 1.8 / 450
  [{ gasDensity: 4.21, liquidDensity: 1000 }, ['density-ratio']],
  [{ gasDensity: 1.2 }, ['density-ratio']],
  [{ barredFrom: 0.08 }, ['filling-8']],
  [{ longestPeriod: 12.6 }, ['fillings/0.1/period-step', 'fillings/0.7/period-step']],
  [{ symmetric: false }, ['fillings/0.1/heading-step', 'fillings/0.7/heading-step']],
])('%j fails %j', async (changes, ids) => {
  expect(await failed(changes)).toEqual(ids);
});

const without = (unwanted) => ({ tests: tests.filter((test) => !unwanted(test)) });
test.each([
  [
    'a heading missing at one filling',
    without((t) => t.filling === 0.7 && t.heading === 0),
    ['fillings/0.7/heading-step'],
  ],
  [
    'one test missing',
    without((t) => t.filling === 0.1 && t.heading === 60 && t.tz === 7.5),
    ['fillings/0.1/period-step'],
  ],
  ['a lone further test', { tests: [...tests, { ...tests[10], heading: 100 }] }, []],
  ['a short test', { tests: [...tests, { ...tests[10], duration: 4.9 }] }, ['duration']],
  ['a short screening', { tests: [...tests, { ...tests[0], duration: 0.4 }] }, ['screening-duration']],
  ['screening alone', { tests: tests.map((t) => ({ ...t, screening: true })) }, ['filling-10', 'filling-70']],
  ['every partial filling', { partialFilling: true, tests: at(0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7) }, []],
  [
    'a partial filling missing',
    { partialFilling: true, tests: at(0.1, 0.2, 0.3, 0.5, 0.6, 0.7) },
    ['filling-step-10'],
  ],
  [
    'a narrow barred range',
    { barredFrom: 0.3, barredTo: 0.5, tests: at(0.1, 0.2, 0.3, 0.5, 0.7) },
    ['filling-step-50'],
  ],
])('with %s', async (_, changes, ids) => {
  expect(await failed(changes)).toEqual(ids);
});

test.each([
  [{ heading: 270, hs: 9.55 }, undefined],
  [{ heading: 45, tz: 10.5 }, undefined],
  [{ filling: 0.2 }, 'No test at this filling'],
  [{ tz: 12.6 }, 'No test near this heading and period'],
  [{ hs: 9.6 }, 'Tested only in lower waves'],
  [{ heading: 44 }, 'Only screened'],
])('a critical condition at %j lacks: %s', async (changes, lack) => {
  const { verdict, tables } = await sheet({
    criticalConditions: [{ filling: 0.1, heading: 90, hs: 9.5, tz: 9.5, ...changes }],
  });
  expect([verdict, tables.untested?.rows[0].lack]).toEqual([lack ? 'incomplete' : 'pass', lack]);
});

test.each([
  [{ criticalConditions: undefined }, /criticalConditions/],
  [{ scale: 39 }, /off the scale/],
  [{ dimensions: dimensions.slice(1) }, /length, breadth and height/],
])('is incomplete with %j', async (changes, reason) => {
  const { verdict, reasons } = await sheet(changes);
  expect([verdict, reasons[0]]).toEqual(['incomplete', expect.stringMatching(reason)]);
});

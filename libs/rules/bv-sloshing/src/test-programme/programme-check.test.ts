import { exampleOf, sheetWith } from '../../../common/src/examples.fixture';
import { ship } from '../../../common/src/sea-states/made-up-ship.fixture';
import { seaStatesCheck } from '../sea-states/checks';
import { testProgrammeCheck } from './programme-check';

const { tests } = exampleOf(testProgrammeCheck);
const withTest = (test, changes, options?) =>
  sheetWith(testProgrammeCheck, { tests: [...tests, { duration: 5, ...test }], ...changes }, options);

describe.each(['criticalSeaStates', 'allCriticalSeaStates'])(
  'linked to %s, with head seas at 0°,',
  (table) => {
    // One bow sea, whose class reaches from 6 to 8 m. It is met at 11.1 s, near both of the tank's periods.
    const bowSea = { filling: 0.2, hs: 8, tz: 14, speed: 12 };
    let seaStates;
    beforeAll(async () => {
      seaStates = await sheetWith(seaStatesCheck, {
        raos: ship.raos.map((row) => ({ ...row, headSeas: 180 })),
        headSeas: 0,
        fullSpeed: 12,
        limits: {},
        standardScatter: undefined,
        waves: { spectrum: 'pierson-moskowitz' },
        scatter: [5, 7].map((hs) => ({ hs, tz: 14, occurrences: 1 })),
        headingProbabilities: [{ heading: 30, probability: 1 }],
        fillings: [{ filling: 0.2, probability: 1 }],
      });
    });

    test.each([
      [0, 30, 'pass', undefined],
      [180, 150, 'pass', undefined],
      [180, 30, 'incomplete', 150],
      [0, 150, 'incomplete', 30],
    ])(
      'a programme with them at %d° and a test at %d° is %s',
      async (headSeas, heading, verdict, untested) => {
        const sheet = await withTest(
          { ...bowSea, heading },
          { headSeas, criticalConditions: { from: 'sea-states.yaml', table } },
          { readSheet: async () => seaStates },
        );
        expect([sheet.verdict, sheet.tables.untested?.rows[0].heading]).toEqual([verdict, untested]);
      },
    );
  },
);

test.each([
  [{ speed: 18.5 }, undefined],
  [{ speed: 18.4 }, 'Tested only at another speed'],
  [{ hs: 11, speed: 5 }, 'Tested only at another speed'],
  [{ hs: 11, speed: undefined }, 'The test states no speed'],
  [{ heading: 150, headSeas: 0 }, undefined],
])('a sea of 9 m at 19.5 knots, tested with %j, lacks: %s', async (changes, lack) => {
  const condition = { filling: 0.1, heading: 30, hs: 9, tz: 12, speed: 19.5 };
  const { verdict, tables } = await withTest(
    { ...condition, ...changes },
    { criticalConditions: [condition] },
  );
  expect([verdict, tables.untested?.rows[0].lack]).toEqual([lack ? 'incomplete' : 'pass', lack]);
});

test('an empty table of critical conditions is no pass', async () => {
  const { verdict, reasons } = await sheetWith(testProgrammeCheck, { criticalConditions: [] });
  expect([verdict, reasons[0]]).toEqual(['incomplete', expect.stringMatching(/has no rows/)]);
});

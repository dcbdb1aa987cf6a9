import { exampleOf, sheetWith } from '../../../common/src/examples.fixture';
import { tankLoadCasesCheck } from './load-cases-check';

const example = exampleOf(tankLoadCasesCheck);
const run = (changes?, options?) => sheetWith(tankLoadCasesCheck, changes, options);
const changed = (cases, id, change) => cases.map((each) => (each.id === id ? { ...each, ...change } : each));

test.each(['LD', 'TD', 'VD', 'SH1', 'CL1', 'CL2', 'FL1', 'TT1'])('a missing %s is named', async (id) => {
  const sheet = await run({ loadCases: changed(example.loadCases, id, { id: 'other' }) });
  expect([sheet.verdict, sheet.reasons]).toEqual(['incomplete', [expect.stringContaining(`case ${id} `)]]);
});

// The example stands exactly at every figure of Tables 2 to 6.
test.each([
  ['LD', { longitudinalAcceleration: 0.219 }, 'fail'],
  ['LD', { pressure: 0.499 }, 'fail'],
  ['TD', { transverseAcceleration: 0.679 }, 'fail'],
  ['TD', { transverseAcceleration: 0.7, temperature: -110 }, 'pass'],
  ['VD', { verticalAcceleration: 0.75 }, 'fail'],
  ['VD', { temperature: -103 }, 'fail'],
  ['VD', { temperature: undefined }, 'incomplete'],
  ['SH1', { heel: 29.9 }, 'fail'],
  ['SH1', { heel: -30 }, 'pass'],
  ['SH1', { gravity: false }, 'incomplete'],
  ['CL1', { longitudinalAcceleration: 0.49 }, 'fail'],
  ['CL2', { longitudinalAcceleration: -0.24 }, 'fail'],
  ['FL1', { floodedDraught: 10.8 }, 'fail'],
  ['FL1', { floodedDraught: undefined }, 'incomplete'],
  ['FL1', { filling: 'full' }, 'incomplete'],
  ['TT1', { pressure: 0.749 }, 'fail'],
  // Table 1: the test is hydrostatic.
  ['TT1', { filling: 'empty' }, 'incomplete'],
  // Loads that the tables do not list, each of which can relieve the tank.
  ['TD', { verticalAcceleration: 0.75 }, 'incomplete'],
  ['TD', { heel: -30 }, 'incomplete'],
  ['VD', { floodedDraught: 10 }, 'incomplete'],
  ['FL1', { pressure: 0.5 }, 'incomplete'],
])('%s with %j: %s', async (id, change, verdict) => {
  expect((await run({ loadCases: changed(example.loadCases, id, change) })).verdict).toBe(verdict);
});

test('a test pressure of exactly 1.5 P_0 passes', async () => {
  const design = { ...example.design, designVapourPressure: 0.4 };
  expect(
    (await run({ design, loadCases: changed(example.loadCases, 'TT1', { pressure: 0.6 }) })).verdict,
  ).toBe('pass');
});

test('Table 7 asks for half the accelerations at 10⁻⁸, each way', async () => {
  const laden = { gravity: true, filling: 'full', pressure: 0.5, temperature: -104 };
  const loadCases = [
    ['LD', 'longitudinal', 0.11],
    ['TD', 'transverse', 0.34],
    ['VD', 'vertical', 0.375],
  ].flatMap(([id, direction, a]) => [
    { ...laden, id: `${id}1`, [`${direction}Acceleration`]: a },
    { ...laden, id: `${id}2`, [`${direction}Acceleration`]: -a },
  ]);
  const sheet = await run({ assessment: 'fatigue', loadCases });
  expect(sheet.checklist).toMatchObject([{ id: 'strength-cases' }]);
  expect([sheet.verdictOnceAnswered, ...sheet.criteria.map(({ utilisation }) => utilisation)]).toEqual([
    'pass',
    ...Array(18).fill(1),
  ]);
  expect(
    (await run({ assessment: 'fatigue', loadCases, design: { ...example.design, probability: 1e-4 } }))
      .utilisation,
  ).toBe(2);
  expect((await run({ assessment: 'both', loadCases })).reasons).toHaveLength(8);
  for (const change of [{ pressure: 0.6 }, { temperature: -110 }]) {
    expect(await run({ assessment: 'fatigue', loadCases: changed(loadCases, 'TD2', change) })).toMatchObject({
      verdict: 'incomplete',
      reasons: [expect.stringContaining('TD1 and TD2 differ'), expect.stringContaining('fatigue alone')],
    });
  }
});

import { sheetOf } from '@hullmark/checks';
import fc from 'fast-check';
import { followWithPencil } from '../../../common/src/pencil.fixture';
import { agreeingWith, expectedMembers, referenceMembers } from '../reference-cases.fixture';
import { membersCheck } from './members-check';

const pipe = {
  id: 'P1',
  role: 'pipe',
  diameter: 200,
  thickness: 10,
  length: 4000,
  temperature: 20,
  axialForce: -40e3,
  bendingMoment: 10e6,
  shearStress: 30,
};
const sheetFor = (...members) => sheetOf(membersCheck, { members });
const readings = (sheet) => sheet.notes.filter(({ kind }) => kind === 'reading').map(({ clause }) => clause);

test('agrees with the reference case', async () => {
  const sheet = await sheetFor(...referenceMembers);
  expect(sheet.tables.members.rows).toMatchObject(expectedMembers.map(agreeingWith));
  expect(sheet.verdict).toBe('fail');
  expect(sheet.criteria.filter(({ verdict }) => verdict !== 'pass').map(({ id }) => id)).toEqual([
    'members/M6/tensionAndBending',
  ]);
  expect(sheet.tables.members.rows.at(-1)).toMatchObject({
    verdict: 'fail',
    governing: 'Tension with bending',
  });
});

test.each([
  [40e3, ['301.1', '301.1', '301.3', '301.4', '301.6']],
  [-40e3, ['301.1', '301.2', '301.3', '301.5', '301.6']],
])('under %d N each criterion has its own line', async (axialForce, clauses) => {
  const sheet = await sheetFor({ ...pipe, axialForce });
  expect(sheet.criteria.map(({ clause }) => clause)).toEqual(clauses);
  expect(sheet.verdict).toBe('pass');
});

test('every line of working, in every branch, gives the figure printed beside it', async () => {
  const sheet = await sheetFor(
    ...referenceMembers,
    { ...pipe, id: 'C_m under 0.85', length: 12_000, axialForce: -150e3 },
    { ...pipe, id: 'thin wall', diameter: 1000, thickness: 1, bendingMoment: -10e6, shearStress: -5 },
  );
  expect(followWithPencil(sheet)).toBeGreaterThan(8 * 20);
});

test('notes the readings that the result rests on', async () => {
  expect(readings(await sheetFor(pipe))).toEqual(['301.2', '301.2', '301.3', '301.5', '301.6', '301.6']);
  expect(readings(await sheetFor({ ...pipe, axialForce: 1 }))).not.toContain('301.5');
  expect(readings(await sheetFor({ ...pipe, temperature: 45 }))).toEqual([]);
});

test.each([
  [152, 0],
  [160, 1],
])('a stub that passes with %d N/mm² in compression gets %d warnings', async (stress, count) => {
  const sheet = await sheetFor({
    ...pipe,
    length: 400,
    bendingMoment: 0,
    axialForce: -stress * 1900 * Math.PI,
  });
  expect(sheet.verdict).toBe('pass');
  expect(sheet.notes.filter(({ kind }) => kind === 'warning')).toHaveLength(count);
});

describe('outside the formulas', () => {
  const warm = { ...pipe, id: 'warm', temperature: 45 };
  const buckled = { ...pipe, id: 'buckled', length: 12_000, axialForce: -300e3 };

  test.each([
    [warm, 'incomplete', /45 °C/],
    [{ ...pipe, id: 'cold', temperature: -164 }, 'incomplete', /-164 °C/],
    [
      { ...pipe, id: 'foil', diameter: 1500, thickness: 1, axialForce: -1, bendingMoment: 1 },
      'incomplete',
      /thin/,
    ],
    [buckled, 'fail', /no bound/],
  ])('case %# has no utilisation, and says why', async (member, verdict, reason) => {
    const sheet = await sheetFor(pipe, member);
    expect(sheet.verdict).toBe(verdict);
    expect(sheet.reasons.join(' ')).toMatch(reason);
    expect(sheet.criteria).toHaveLength(10);
    expect(sheet.tables.members.rows[1].verdict).toBe(verdict);
    expect(sheet.tables.members.rows[1]).not.toHaveProperty('utilisation');
  });

  test('the plot leaves no member out', async () => {
    const [plot] = (await sheetFor(pipe, warm, buckled, { ...pipe, id: 'sheared', shearStress: 176.8 }))
      .plots;
    expect(Object.fromEntries(plot.series.map(({ label, points }) => [label, points]))).toMatchObject({
      Passes: [[1, expect.closeTo(30 / 88.4, 9)]],
      'Not judged': [[2, 1]],
      'Fails, with no figure': [[3, 1]],
      Fails: [[4, expect.closeTo(2, 9)]],
    });
  });
});

test.each([
  ['thickness', 100],
  ['thickness', 0],
  ['length', 4],
  ['role', 'chord'],
  ['temperature', -300],
  ['shearStress', undefined],
])('refuses a %s of %s', async (field, value) => {
  await expect(sheetFor({ ...pipe, [field]: value })).rejects.toMatchObject({
    code: 'input-refused',
    faults: [{ path: `members[0].${field}` }],
  });
});

test('the order of the rows changes no result', async () => {
  const results = ({ verdict, utilisation, criteria, notes }) => ({
    verdict,
    utilisation,
    notes,
    criteria: Object.fromEntries(criteria.map((criterion) => [criterion.id, criterion])),
  });
  const expected = results(await sheetFor(...referenceMembers));
  await fc.assert(
    fc.asyncProperty(fc.shuffledSubarray(referenceMembers, { minLength: 6 }), async (members) => {
      expect(results(await sheetFor(...members))).toEqual(expected);
    }),
    { seed: 301, numRuns: 15 },
  );
});

import { sheetOf } from '@hullmark/checks';
import { jointsCheck } from './joints/joints-check';
import { membersCheck } from './members/members-check';
import { referenceJoints, referenceMembers } from './reference-cases.fixture';

// M6 and J3 fail in the reference case, by 16 % and 6 %. Each slip below turns that into a pass.
describe.each([
  ['members', membersCheck, referenceMembers, ['bendingMoment']],
  ['joints', jointsCheck, referenceJoints, ['inPlaneMoment', 'outOfPlaneMoment']],
])('%s', (table, check, rows, moments) => {
  const scaled = (row, force, moment) => ({
    ...row,
    axialForce: row.axialForce * force,
    ...Object.fromEntries(moments.map((name) => [name, row[name] * moment])),
  });
  const questionsOf = async (given) =>
    (await sheetOf(check, { [table]: given })).checklist.map(({ question }) => question);

  test.each([
    ['kN', 1e-3, 1, ['not kN']],
    ['N·m', 1, 1e-3, ['not N·m']],
    ['kN and kN·m', 1e-3, 1e-6, ['not kN', 'not N·m']],
    ['zeros', 0, 0, ['is zero']],
  ])('loads given as %s are put to the reviewer', async (_, force, moment, expected) => {
    expect(await questionsOf(rows.map((row) => scaled(row, force, moment)))).toEqual(
      expected.map((words) => expect.stringContaining(words)),
    );
  });

  test('a light row among loaded ones, or a table with no moments, is ordinary', async () => {
    expect(await questionsOf([scaled(rows[0], 1e-3, 1e-3), ...rows.slice(1)])).toEqual([]);
    expect(await questionsOf(rows.map((row) => scaled(row, 1, 0)))).toEqual([]);
  });
});

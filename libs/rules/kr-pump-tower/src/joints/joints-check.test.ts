import { sheetOf } from '@hullmark/checks';
import fc from 'fast-check';
import { followWithPencil } from '../../../common/src/pencil.fixture';
import { agreeingWith, expectedJoints, referenceJoints } from '../reference-cases.fixture';
import { jointsCheck } from './joints-check';

const [gapped] = referenceJoints;
const sheetFor = (...joints) => sheetOf(jointsCheck, { joints });

test('agrees with the reference case', async () => {
  const sheet = await sheetFor(...referenceJoints);
  expect(sheet.tables.joints.rows).toMatchObject(expectedJoints.map(agreeingWith));
  expect(sheet.criteria.map(({ verdict }) => verdict)).toEqual(['pass', 'pass', 'fail', 'pass']);
  expect(sheet.verdict).toBe('fail');
});

test('a joint within its strength passes, with its readings and its bar', async () => {
  const sheet = await sheetFor(gapped);
  expect(sheet.verdict).toBe('pass');
  expect(sheet.notes).toContainEqual(expect.objectContaining({ kind: 'reading', clause: 'Fig. 6' }));
  expect(sheet.plots[0].series[0].points).toEqual([[1, expect.closeTo(expectedJoints[0].utilisation, 6)]]);
});

test('every line of working, in every branch, gives the figure printed beside it', async () => {
  const reversed = {
    ...gapped,
    id: 'reversed',
    inPlaneMoment: -2e6,
    outOfPlaneMoment: -2e6,
    chordAxialStress: -50,
  };
  const overstressed = { ...gapped, id: 'overstressed', chordAxialStress: 190 };
  expect(followWithPencil(await sheetFor(...referenceJoints, reversed, overstressed))).toBeGreaterThan(
    5 * 16,
  );
});

test.each([
  [{ gap: -10 }, 'incomplete', /overlap/],
  [{ braceDiameter: 410 }, 'incomplete', /wider/],
  [{ chordAxialStress: 190 }, 'fail', /Q_f/],
])('%o has no utilisation, and says why', async (change, verdict, reason) => {
  const sheet = await sheetFor(gapped, { ...gapped, id: 'J9', ...change });
  expect(sheet.verdict).toBe(verdict);
  expect(sheet.reasons).toEqual([expect.stringMatching(reason)]);
  expect(sheet.tables.joints.rows[1]).toEqual({ id: 'J9', number: 2, verdict });
});

test('warns of a shallow brace, whose strength the formula does not bound', async () => {
  const { notes } = await sheetFor({ ...gapped, angle: 20 });
  expect(notes.filter(({ kind }) => kind === 'warning')).toHaveLength(1);
});

test('asks about a gap in metres, which would raise Q_g from 1.36 to 1.85', async () => {
  const { notes, checklist } = await sheetFor({ ...gapped, gap: 0.088 });
  expect(checklist).toMatchObject([{ id: 'unit-of-gaps' }]);
  expect(notes).toContainEqual({ kind: 'warning', text: expect.stringContaining('gap is 0.088 mm') });
});

test.each([
  ['gap', undefined],
  ['chordThickness', 203.2],
  ['angle', 0.73],
  ['angle', 138],
  ['type', 'X'],
  ['chordAxialStress', undefined],
])('refuses a %s of %s', async (field, value) => {
  await expect(sheetFor({ ...gapped, [field]: value })).rejects.toMatchObject({
    code: 'input-refused',
    faults: [{ path: `joints[0].${field}` }],
  });
});

test('the order of the rows changes no result', async () => {
  await fc.assert(
    fc.asyncProperty(fc.shuffledSubarray(referenceJoints, { minLength: 4 }), async (joints) => {
      const { rows } = (await sheetFor(...joints)).tables.joints;
      expect(rows.toSorted((a, b) => a.id.localeCompare(b.id))).toMatchObject(
        expectedJoints.map(agreeingWith),
      );
    }),
    { seed: 302, numRuns: 15 },
  );
});

import { sheetOf } from '@hullmark/checks';
import { exampleOf } from '../hull-checks.fixture';
import { containmentCheck } from './containment-check';

const example = exampleOf(containmentCheck);
const sheetFor = (changes) => sheetOf(containmentCheck, { ...example, ...changes });
const withAll = (table, cells) => sheetFor({ [table]: example[table].map((row) => ({ ...row, ...cells })) });

// Half of each strength in the example, which the strict < does not allow.
test.each([
  ['plywood', 'tensionAlong', 30],
  ['plywood', 'tensionAcross', 20],
  ['plywood', 'compressionAlong', 20],
  ['plywood', 'compressionAcross', 15],
  ['plywood', 'bending', 30],
  ['plywood', 'shear', 1.75],
  ['foam', 'stress', 0.7],
  ['mastic', 'load', 110],
])('%s: %s must stay under %f', async (table, name, limit) => {
  const verdicts = [0.999, 1, 1.001].map(
    async (share) => (await withAll(table, { [name]: share * limit })).verdict,
  );
  expect(await Promise.all(verdicts)).toEqual(['pass', 'fail', 'fail']);
});

test('names what is missing', async () => {
  expect((await withAll('plywood', { shear: undefined })).reasons[0]).toMatch(/bottom 1.*shear/);
  expect((await sheetFor({ foam: example.foam.slice(1) })).reasons).toEqual([
    expect.stringMatching(/upper-chamfer.*foam/),
  ]);
});

// The greatest compression is 11 N/mm².
test.each([
  [undefined, 'incomplete'],
  [22, 'fail'],
  [22.1, 'pass'],
])('NO 96 with a buckling stress of %s: %s', async (bucklingStress, verdict) => {
  const internal = example.plywood.map((row) => ({ ...row, id: `inside ${row.id}`, layer: 'internal' }));
  const plywood = [...example.plywood, ...internal].map((row) => ({ ...row, bucklingStress }));
  expect((await sheetFor({ system: 'no-96', plywood, foam: undefined })).verdict).toBe(verdict);
});

test('refuses a factor above 0.5 and an unknown grade', async () => {
  await expect(sheetFor({ safetyFactor: 2 })).rejects.toMatchObject({ faults: [{ path: 'safetyFactor' }] });
  await expect(withAll('plywood', { grade: 'oak' })).rejects.toMatchObject({
    faults: [{ path: 'plywoodGrades' }],
  });
});

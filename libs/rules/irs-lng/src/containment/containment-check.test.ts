import { sheetOf } from '@hullmark/checks';
import fc from 'fast-check';
import { exampleOf } from '../../../common/src/examples.fixture';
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

test('a further panel needs every part too', async () => {
  const plywood = [...example.plywood, { ...example.plywood[0], id: 'side', panel: 'other' }];
  const sheet = await sheetFor({ plywood });
  expect([sheet.verdict, sheet.reasons]).toEqual([
    'incomplete',
    [expect.stringMatching(/other panel.*bottom plywood, foam, mastic/)],
  ]);
});

test('a smaller factor lowers the limit', async () => {
  // The foam governs: 0.6 / (0.4 × 1.4).
  expect((await sheetFor({ safetyFactor: 0.4 })).utilisation).toBeCloseTo(1.071429, 6);
});

test('refuses strengths in kPa, and a crushing load in N', async () => {
  await expect(withAll('mastic', { crushingLoad: 20_000 })).rejects.toMatchObject({ code: 'input-refused' });
  await expect(withAll('foam', { crushingStrength: 1400 })).rejects.toMatchObject({ code: 'input-refused' });
  await expect(withAll('plywoodGrades', { shear: 3500 })).rejects.toMatchObject({ code: 'input-refused' });
});

test('more load never lowers a utilisation', async () => {
  const modes = [
    'tensionAlong',
    'tensionAcross',
    'compressionAlong',
    'compressionAcross',
    'bending',
    'shear',
  ];
  const loads = [...modes.map((name) => ['plywood', name]), ['foam', 'stress'], ['mastic', 'load']];
  const amount = fc.integer({ min: 0, max: 60 });
  await fc.assert(
    fc.asyncProperty(fc.constantFrom(...loads), amount, amount, async ([table, name], load, more) => {
      const at = async (value) => (await withAll(table, { [name]: value })).tables[table].rows;
      const [before, after] = [await at(load), await at(load + more)];
      before.forEach(({ utilisation }, index) => {
        expect(after[index].utilisation).toBeGreaterThanOrEqual(utilisation);
      });
    }),
    { seed: 73, numRuns: 40 },
  );
});

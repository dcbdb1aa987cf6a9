import fc from 'fast-check';
import { exampleOf, sheetWith } from '../../../common/src/examples.fixture';
import { tankYieldCheck } from './tank-yield-check';

const example = exampleOf(tankYieldCheck);
const run = (changes?, options?) => sheetWith(tankYieldCheck, changes, options);
const adding = (row) =>
  run({
    elements: [
      ...example.elements,
      { element: 'E', loadCase: 'LD', membraneStress: 100, surfaceStress: 100, ...row },
    ],
  });

// f = 570 / 3 = 190, and 0.9 R_e = 351.
test.each([
  [{ surfaceStress: 200 }, 'membraneStress', 190],
  [{}, 'surfaceStress', 285],
  [{ region: 'local', surfaceStress: 285 }, 'membraneStress', 285],
  [{ region: 'local' }, 'surfaceStress', 285],
  [{ region: 'local', selfLimiting: true, surfaceStress: 300 }, 'membraneStress', 285],
  [{ region: 'local', selfLimiting: true }, 'surfaceStress', 570],
])('%j: %s up to %d', async (row, name, limit) => {
  const sheets = await Promise.all([-0.01, 0, 0.01].map((over) => adding({ ...row, [name]: limit + over })));
  expect(sheets.map(({ verdict }) => verdict)).toEqual(['pass', 'pass', 'fail']);
});

test('components give the mid-plane stress and the worse surface', async () => {
  // Mid-plane 240, 150, 30: √46,800. Top 420, 210, 40: √137,100.
  const expected = { membraneStress: expect.closeTo(216.333, 3), surfaceStress: expect.closeTo(370.27, 3) };
  expect((await run()).tables.elements.rows.at(-1)).toMatchObject(expected);
  const flipped = {
    element: 'E',
    loadCase: 'LD',
    sxTop: 60,
    syTop: 90,
    txyTop: 20,
    sxBottom: 420,
    syBottom: 210,
    txyBottom: 40,
  };
  expect((await run({ elements: [flipped] })).tables.elements.rows).toMatchObject([expected]);
});

test('a missing load case is named', async () => {
  const sheet = await run({ elements: example.elements.filter(({ loadCase }) => loadCase !== 'CL2') });
  expect([sheet.verdict, sheet.reasons]).toEqual(['incomplete', [expect.stringContaining('CL2')]]);
});

// 1.5 f = 285, 3 f = 570 and 0.9 R_e = 351.
test.each([
  [285, 285, false, 'pass'],
  [100, 285.01, false, 'incomplete'],
  [100, 570, true, 'pass'],
  [100, 570.01, true, 'incomplete'],
  [285.01, 400, true, 'incomplete'],
  [351, 400, true, 'incomplete'],
  [351.01, 400, true, 'fail'],
])(
  'a test with %d and %d, self-limiting %s: %s',
  async (membraneStress, surfaceStress, selfLimiting, verdict) => {
    const sheet = await adding({ loadCase: 'TT1', membraneStress, surfaceStress, selfLimiting });
    expect(sheet.verdict).toBe(verdict);
    expect(sheet.checklist.map(({ id }) => id)).toEqual(verdict === 'pass' ? [] : ['test-stress']);
  },
);

test('bending alone, given as the surface stress, does not pass', async () => {
  // The surface has 250 + 100 = 350, against 285.
  expect(await adding({ region: 'local', membraneStress: 250, surfaceStress: 100 })).toMatchObject({
    verdict: 'incomplete',
    reasons: [expect.stringContaining('under its membrane stress')],
  });
});

test.each([{ surfaceStress: undefined }, { sxTop: 1 }, { element: 'shell' }])(
  '%j is refused',
  async (row) => {
    await expect(adding(row)).rejects.toMatchObject({ code: 'input-refused' });
  },
);

test('more load never lowers the utilisation', async () => {
  const names = ['sxTop', 'syTop', 'txyTop', 'sxBottom', 'syBottom', 'txyBottom'];
  const stresses = fc.array(fc.integer({ min: -300, max: 300 }), { minLength: 6, maxLength: 6 });
  const at = async (values, scale) => {
    const components = Object.fromEntries(names.map((name, index) => [name, scale * values[index]]));
    return (await run({ elements: [{ element: 'E', loadCase: 'LD', ...components }] })).utilisation;
  };
  await fc.assert(
    fc.asyncProperty(stresses, async (values) => (await at(values, 1.1)) >= (await at(values, 1))),
    { seed: 4, numRuns: 25 },
  );
});

import { sheetWith } from '../../../common/src/examples.fixture';
import { tankBucklingCheck } from './tank-buckling-check';

const run = (changes?, options?) => sheetWith(tankBucklingCheck, changes, options);
const judged = (part, rest = {}) => run({ externalPressure: 0.1, parts: [{ id: 'P', ...part }], ...rest });

// The ratios printed in Sec 2, 1.1 to 1.3, times 0.1 N/mm².
test.each([
  ['formula', 'cylinder', 0.4],
  ['formula', 'sphere', 0.3],
  ['eigenvalue', 'cylinder', 0.4],
  ['eigenvalue', 'sphere', 1.5],
  ['non-linear', 'cylinder', 0.2],
  ['non-linear', 'sphere', 0.3],
])('%s, %s: from %d', async (method, shape, least) => {
  const sheets = await Promise.all(
    [-1e-6, 0, 1e-6].map((over) => judged({ method, shape, criticalPressure: least + over })),
  );
  expect(sheets.map(({ verdict }) => verdict)).toEqual(['fail', 'pass', 'pass']);
});

test('an agreed ratio is put to the reviewer, and serves only a non-linear sphere', async () => {
  const part = { method: 'non-linear', shape: 'sphere', criticalPressure: 0.25 };
  const agreed = { agreedSphereRatio: 2 };
  expect(await judged(part, agreed)).toMatchObject({
    verdict: 'incomplete',
    utilisation: 0.8,
    checklist: [{ id: 'sphere-ratio' }],
  });
  expect((await judged({ ...part, method: 'formula' }, agreed)).verdict).toBe('fail');
  await expect(judged(part, { agreedSphereRatio: 1.9 })).rejects.toMatchObject({ code: 'input-refused' });
});

test('a linear method cannot pass a part at a discontinuity', async () => {
  expect(
    (await judged({ method: 'eigenvalue', shape: 'cylinder', criticalPressure: 9, atDiscontinuity: true }))
      .verdict,
  ).toBe('incomplete');
});

test('a critical pressure that looks to be in kPa is put to the reviewer', async () => {
  expect(await judged({ method: 'formula', shape: 'cylinder', criticalPressure: 162 })).toMatchObject({
    verdict: 'incomplete',
    checklist: [{ id: 'unit-of-pressures' }],
  });
});

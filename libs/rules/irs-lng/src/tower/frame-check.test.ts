import { sheetOf } from '@hullmark/checks';
import { exampleOf } from '../../../common/src/examples.fixture';
import { towerFrameCheck } from './frame-check';

const input = exampleOf(towerFrameCheck);

test("KR's criteria are offered to the reviewer, and never pass by themselves", async () => {
  const sheet = await sheetOf(towerFrameCheck, input);
  expect(sheet).toMatchObject({ verdict: 'incomplete', verdictOnceAnswered: 'pass' });
  expect(sheet.checklist.map(({ id }) => id)).toEqual(
    expect.arrayContaining(['member-standard', 'probability']),
  );
});

test('the conditions of 7.5.4.1 that are missing are named', async () => {
  const loadCases = input.loadCases.filter(({ id }) => id !== 'cooling');
  const sheet = await sheetOf(towerFrameCheck, { ...input, loadCases, upperFilling: 80 });
  expect(sheet.verdictOnceAnswered).toBe('incomplete');
  expect(sheet.reasons.filter((reason) => reason.includes('is missing'))).toEqual([
    expect.stringContaining('empty cold tank'),
    expect.stringContaining('80 % at the greatest transverse'),
    expect.stringContaining('80 % at the greatest longitudinal'),
  ]);
});

test('a hanging pipe shrinks by 1.1e-5 × (183 K in the liquid and 50 K above it)', async () => {
  const sheet = await sheetOf(towerFrameCheck, {
    nodes: [0, 10_000].map((z) => ({ id: `N${z}`, x: 0, y: 0, z })),
    members: [{ id: 'P', from: 'N0', to: 'N10000', role: 'pipe', diameter: 400, thickness: 10 }],
    supports: [{ node: 'N10000', kind: 'dome' }],
    density: 0.5,
    dragCoefficient: 1,
    inertiaCoefficient: 2,
    loadCases: [
      { id: 'cooling', tank: 'empty-cold' },
      { id: 'part', tank: 'filled', filling: 30 },
    ],
  });
  // Its weight stretches it by ρ g L² / 2E = 0.02 mm.
  expect(sheet.tables.loadCases.rows.map(({ uz }) => uz)).toEqual([
    expect.closeTo(5.5 - 0.02, 2),
    expect.closeTo(1.1e-5 * (183 * 3000 + 50 * 7000) - 0.02, 2),
  ]);
});

test('fatigue and vibration must be assessed, or fatigue referred to the reviewer', async () => {
  const without = (changes) => sheetOf(towerFrameCheck, { ...input, ...changes });
  expect((await without({ vibration: undefined })).verdictOnceAnswered).toBe('incomplete');
  expect((await without({ fatigue: undefined })).verdictOnceAnswered).toBe('incomplete');
  const referred = await without({ fatigue: undefined, fatigueAssessedIn: 'AN-330' });
  expect(referred.verdictOnceAnswered).toBe('pass');
  expect(referred.checklist.at(-1).question).toContain('AN-330');
});

test('one filling cannot stand for both limits of the barred range', () =>
  expect(sheetOf(towerFrameCheck, { ...input, upperFilling: 10 })).rejects.toMatchObject({
    faults: [{ path: 'upperFilling' }],
  }));

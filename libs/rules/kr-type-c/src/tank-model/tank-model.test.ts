import { sheetWith } from '../../../common/src/examples.fixture';
import { tankMeshCheck } from './mesh-check';
import { tankModellingCheck } from './modelling-check';

const meshOf = (zone) =>
  sheetWith(tankMeshCheck, {
    zones: [{ id: 'Z', element: 'shell-8', size: 20, thickness: 20, ...zone }],
  });
const hotSpot = { purpose: 'hot-spot', extent: 300, elementsAround: 12, growth: 1.5 };
const weld = { ...hotSpot, element: 'solid-20', breadth: 20, attachmentWidth: 34 };

// Each limit is the guideline's own figure, for a plate of 20 mm unless the zone says otherwise.
test.each([
  [{ purpose: 'discontinuity' }, 'size', 20, 20.1],
  [{ purpose: 'discontinuity', thickness: 60 }, 'size', 50, 50.1],
  [{ purpose: 'discontinuity', element: 'solid-20', thickness: 60 }, 'size', 60, 60.1],
  [{ purpose: 'discontinuity', element: 'solid-8' }, 'layers', 4, 3],
  [{ purpose: 'general', radius: 4500 }, 'size', 150, 150.1],
  [{ purpose: 'general', radius: 9000 }, 'size', 200, 200.1],
  [{ purpose: 'buckling' }, 'aspectRatio', 2, 2.1],
  [hotSpot, 'size', 20, 20.1],
  [hotSpot, 'extent', 200, 199],
  [hotSpot, 'elementsAround', 10, 9],
  [hotSpot, 'growth', 2, 2.1],
  [weld, 'size', 40, 40.1],
  [weld, 'breadth', 34, 34.1],
])('%j: %s may be %d but not %d', async (zone, name, limit, beyond) => {
  expect((await meshOf({ ...zone, [name]: limit })).verdict).toBe('pass');
  expect((await meshOf({ ...zone, [name]: beyond })).verdict).toBe('fail');
});

test.each([
  [{ purpose: 'general' }, 'needs its radius'],
  [{ ...hotSpot, growth: undefined }, 'needs its growth'],
  [{ purpose: 'discontinuity', size: 80, sensitivityStudy: true }, 'sensitivity study'],
  [{ purpose: 'discontinuity', element: 'shell-4' }, 'lower order'],
  [{ ...weld, element: 'solid-8', layers: 4 }, 'lower order'],
])('%j is left open', async (zone, words) => {
  expect(await meshOf(zone)).toMatchObject({
    verdict: 'incomplete',
    reasons: expect.arrayContaining([expect.stringContaining(words)]),
  });
});

test('the reviewer is asked about what the analysis holds, and whether the rest is rightly ruled out', async () => {
  const asked = async (change) => (await sheetWith(tankModellingCheck, change)).checklist.map(({ id }) => id);
  expect(await asked({ nonLinear: true })).toContain('imperfection-shape');
  expect(await asked({ nonLinear: true, buckling: false })).not.toContain('imperfection-shape');
  expect(await asked({ yielding: false, buckling: false, fatigue: false })).toEqual([
    'scope',
    'other-rules',
    'novel-design',
    'corrosion',
    'ruled-out',
  ]);
  expect(await asked({ nonLinear: true, swashBulkheads: true })).not.toContain('ruled-out');
});

import { sheetOf } from '@hullmark/checks';
import { mesh } from './mesh';

const element = (longestEdge, shortestEdge, more = {}) => ({
  element: '1',
  longestEdge,
  shortestEdge,
  ...more,
});
const coarse = { stiffenerSpacing: 800, frameSpacing: 3000 };
const fine = { mesh: 'fine', hotSpots: [{ id: 'Knuckle', flankingElements: 10 }] };

// Between stiffeners 800 apart and frames 3000 apart, an element may be 800 by 1000, whose diagonal is 1280.6.
test.each([
  ['at both size limits', element(1000, 800), coarse, 'pass', 1],
  ['too long', element(1010, 800), coarse, 'fail', 1.01],
  ['too broad', element(900, 808), coarse, 'fail', 1.01],
  ['too broad for close frames', element(800, 606), { ...coarse, frameSpacing: 1800 }, 'fail', 1.01],
  ['half of a sound element', element(1280, 800, { nodes: 3 }), coarse, 'pass', 1],
  ['too long a triangle', element(1300, 800, { nodes: 3 }), coarse, 'fail', 1300 / 1280.625],
  ['a six-node triangle', element(1280, 800, { nodes: 6 }), coarse, 'pass', 1],
  ['with an empty table of hot spots', element(1000, 800), { ...coarse, hotSpots: [] }, 'pass', 1],
  ['at 2.5 to 1', element(500, 200), coarse, 'pass', 1],
  ['over 2.5 to 1, whatever ratio is claimed', element(505, 200, { aspectRatio: 2 }), coarse, 'fail', 1.01],
  ['of a given ratio over 2.5', element(400, 200, { aspectRatio: 3 }), coarse, 'fail', 1.2],
  ['fine, at 50 mm', element(50, 50), fine, 'pass', 1],
  ['fine, at 1.2 to 1', element(49.2, 41), fine, 'pass', 1],
  ['fine, over 50 mm', element(51, 50), fine, 'fail', 1.02],
  ['fine, over 1.2 to 1', element(39, 30), fine, 'fail', 1.3 / 1.2],
  [
    'flanked by nine',
    element(40, 40),
    { ...fine, hotSpots: [{ id: 'K', flankingElements: 9 }] },
    'fail',
    10 / 9,
  ],
])('an element %s', async (_, row, input, verdict, utilisation) => {
  const sheet = await sheetOf(mesh, { elements: [row], ...input });
  expect(sheet.verdict).toBe(verdict);
  expect(sheet.utilisation).toBeCloseTo(utilisation, 5);
});

test.each([
  ['spacings', {}],
  ['hot spots for a fine mesh', { mesh: 'fine' }],
  ['a row in the table of hot spots', { mesh: 'fine', hotSpots: [] }],
  ['a fine mesh for its hot spots', { ...coarse, hotSpots: fine.hotSpots }],
  ['elements in a listed group', { ...coarse, groups: [{ group: 'Knukle', mesh: 'fine' }] }],
])('is incomplete without %s', async (_, input) => {
  expect((await sheetOf(mesh, { elements: [element(40, 40)], ...input })).verdict).toBe('incomplete');
});

test('a group has its own rules', async () => {
  const elements = [element(800, 800), element(60, 60, { element: '2', group: 'Knuckle' })];
  const groups = [{ group: 'Knuckle', mesh: 'fine' }];
  const sheet = await sheetOf(mesh, { elements, groups, ...coarse, hotSpots: fine.hotSpots });
  expect(sheet.values).toMatchObject({ rowsFailed: { value: 1 }, maxUtilisation: { value: 60 / 50 } });
});

// Both are too large: 2400 mm against 1000, and 100 mm against 50.
test.each([
  [element(2.4, 1.6), coarse],
  [element(0.1, 0.1), fine],
])('%j, in metres, does not pass', async (row, input) => {
  expect(await sheetOf(mesh, { elements: [row], ...input })).toMatchObject({
    verdict: 'incomplete',
    reasons: [expect.stringContaining('metres')],
  });
});

test.each([
  [{ stiffenerSpacing: 640 }, 800 / 640],
  [{ frameSpacing: 1500 }, 800 / 500],
])("a group's %j comes before the figure for all", async (spacing, utilisation) => {
  const elements = [element(800, 800, { group: 'Deck' })];
  const sheet = await sheetOf(mesh, { elements, groups: [{ group: 'Deck', ...spacing }], ...coarse });
  expect(sheet.utilisation).toBeCloseTo(utilisation, 9);
});

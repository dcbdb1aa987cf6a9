import { sheetOf } from '@hullmark/checks';
import { exampleOf } from '../../../common/src/examples.fixture';
import { platingCheck } from '../scantlings/plating-check';
import { sectionCheck } from './section-check';
import { box, figuresOf, plate, tee, wordsOf } from './sections.fixture';

const plates = box(10, 6, [20, 12, 20]);
const propertiesOf = async (input) => figuresOf(await sheetOf(sectionCheck, input));
const single = { spacing: undefined, position: 5 };
const noFlange = { flangeWidth: undefined, flangeThickness: undefined };

test('a box: A = 2 (b tf + h tw), and I = b tf h²/2 + tw h³/6', async () => {
  expect(await propertiesOf({ plates })).toMatchObject({
    area: expect.closeTo(0.544, 10),
    neutralAxis: expect.closeTo(3, 10),
    inertia: expect.closeTo(4.032, 10),
    topModulus: expect.closeTo(1.344, 10),
  });
});

test('a half counts what lies on the centreline once', async () => {
  const centre = plate('centre', 0, 0, 0, 6, 15);
  const half = [
    plate('bottom', 0, 0, 5, 0, 20),
    plate('side', 5, 0, 5, 6, 12),
    plate('deck', 0, 6, 5, 6, 20),
    centre,
  ];
  const stiffeners = [
    tee('deck', { position: 0, spacing: 2000, count: 2 }),
    tee('centre', { ...single, position: 3 }),
  ];
  const { area } = await propertiesOf({ half: true, plates: half, stiffeners });
  expect(area).toBeCloseTo(0.544 + 6 * 0.015 + 4 * 0.0039, 10);
});

test.each([
  ['above', 0.01 + 0.125, 0.01 + 0.257],
  [undefined, 0.01 + 0.125, 0.01 + 0.257],
  ['below', -0.01 - 0.125, -0.01 - 0.257],
])('a tee on the side %s stands off the face of its plate', async (side, web, flange) => {
  const { neutralAxis, inertia } = await propertiesOf({
    plates,
    stiffeners: [tee('bottom', { ...single, side })],
  });
  const axis = (0.544 * 3 + 0.0025 * web + 0.0014 * flange) / 0.5479;
  expect(neutralAxis).toBeCloseTo(axis, 10);
  const aboutBase = 4.032 + 0.544 * 9 + 0.0025 * (web ** 2 + 0.25 ** 2 / 12) + 0.0014 * flange ** 2;
  expect(inertia).toBeCloseTo(aboutBase - 0.5479 * axis ** 2, 10);
});

test.each([
  [100, 6, 7.74],
  [200, 10, 25.66],
  [300, 11, 46.7],
])(
  'a bulb flat %i × %i has within 3 %% of its catalogue area, %f cm²',
  async (webHeight, webThickness, listed) => {
    const bulb = tee('bottom', { ...single, ...noFlange, profile: 'bulb', webHeight, webThickness });
    const { area } = await propertiesOf({ plates, stiffeners: [bulb] });
    expect(Math.abs(((area - 0.544) * 1e4) / listed - 1)).toBeLessThan(0.03);
  },
);

test('net scantlings lose half the addition, and a spacing fills its plate', async () => {
  const corroded = { corrosionAddition: 2 };
  const input = {
    scantlings: 'net',
    plates: box(10, 6, [20, 12, 20], corroded),
    stiffeners: [tee('port', corroded)],
  };
  // Seven tees, from 0.8 to 5.6 m.
  expect((await propertiesOf(input)).area).toBeCloseTo(0.544 - 0.032 + 7 * (0.25 * 0.009 + 0.1 * 0.013), 10);
  expect((await propertiesOf({ ...input, corrosionShare: 1 })).area).toBeCloseTo(
    0.544 - 0.064 + 7 * 0.0032,
    10,
  );
});

test.each([
  [0.02, 'calculated', 'joined across a gap: web to deck (20 mm)'],
  [0.1, 'incomplete', 'web stops just short of deck (100 mm)'],
  [1, 'calculated', 'meet no other plate: web at (0, 5)'],
])('a web %f m short of the deck is %s', async (gap, verdict, words) => {
  const sheet = await sheetOf(sectionCheck, { plates: [...plates, plate('web', 0, 0, 0, 6 - gap, 10)] });
  expect(sheet.verdict).toBe(verdict);
  expect(wordsOf(sheet)).toContain(words);
});

test('an unsymmetrical section is incomplete', async () => {
  expect((await sheetOf(sectionCheck, { plates: plates.slice(0, 2) })).verdict).toBe('incomplete');
});

test.each([
  ['loose from the rest: stray', { plates: [...plates, plate('stray', 0, 2, 1, 2, 10)] }],
  ['twin lies on bottom', { plates: [...plates, plate('twin', -1, 0, 1, 0, 10)] }],
  ['speck is not', { plates: [...plates, plate('speck', 0, 0, 0, 0.01, 10)] }],
  ['reach both', { plates, half: true }],
  ['is flat', { plates: plates.slice(0, 1) }],
  ['corrosionAddition in every row', { plates, scantlings: 'net' }],
  ['in every row or in none', { plates: [...plates, plate('other', 0, 0, 0, 6, 10, { section: 'A' })] }],
  ['stands on keel', { plates, stiffeners: [tee('keel')] }],
  ['runs past', { plates, stiffeners: [tee('deck', { count: 13 })] }],
  ['cannot be above', { plates, stiffeners: [tee('port', { side: 'above' })] }],
  ['coincide', { plates, stiffeners: [tee('deck'), tee('deck', { id: 'again' })] }],
  ['for an angle or a tee', { plates, stiffeners: [tee('deck', noFlange)] }],
  ['none for a flat', { plates, stiffeners: [tee('deck', { profile: 'flat' })] }],
])('refused: %s', async (words, input) => {
  const refusal = await sheetOf(sectionCheck, input).catch((error) => error);
  expect(refusal.code).toBe('input-refused');
  expect(JSON.stringify(refusal.faults)).toContain(words);
});

test('the scantling checks can link to the inertia and the neutral axis', async () => {
  const section = await sheetOf(sectionCheck, exampleOf(sectionCheck));
  const { inertia, neutralAxis } = figuresOf(section);
  const input = exampleOf(platingCheck);
  for (const value of ['inertia', 'neutralAxis']) input.hullGirder[value] = { from: 'section.yaml', value };
  const sheet = await sheetOf(platingCheck, input, { readSheet: async () => section });
  expect(sheet.tables.panels.rows[0].hullGirderStress).toBeCloseTo((8331 * (neutralAxis - 3.2)) / inertia, 8);
});

import { sheetOf } from '@hullmark/checks';
import { comparativeScantlingsCheck as check } from './scantlings-check';

const location = {
  id: 'A',
  spacing: 1000,
  referenceSpacing: 800,
  pressure: 4.5,
  referencePressure: 1,
  yieldStress: 470,
  referenceYieldStress: 235,
};

// 16 × 1.25 × √(4.5 / 2) = 30 mm
test.each([
  [29.9, 'fail'],
  [30, 'pass'],
  [30.1, 'pass'],
])('a plate of %f mm: %s', async (thickness, verdict) => {
  const sheet = await sheetOf(check, { plates: [{ ...location, thickness, referenceThickness: 16 }] });
  expect([sheet.tables.plates.rows[0].requiredThickness, sheet.verdict]).toEqual([30, verdict]);
});

// 640 × 1.25 × 2.25 × 1.5² = 4050 cm³
test.each([
  [4049, 'fail'],
  [4050, 'pass'],
  [4051, 'pass'],
])('a stiffener of %d cm³: %s', async (sectionModulus, verdict) => {
  const sheet = await sheetOf(check, {
    stiffeners: [{ ...location, span: 3, referenceSpan: 2, sectionModulus, referenceSectionModulus: 640 }],
  });
  expect([sheet.tables.stiffeners.rows[0].requiredModulus, sheet.verdict]).toEqual([4050, verdict]);
});

test('refuses an input with nothing to compare', async () => {
  await expect(sheetOf(check, {})).rejects.toMatchObject({ code: 'input-refused' });
});

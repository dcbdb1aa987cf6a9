import { sheetOf } from '@hullmark/checks';
import fc from 'fast-check';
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

const plate = { ...location, thickness: 16, referenceThickness: 16 };
const stiffener = {
  ...location,
  span: 3,
  referenceSpan: 2,
  sectionModulus: 640,
  referenceSectionModulus: 640,
};

// Both members fail as they stand (30 mm and 4050 cm³ are needed), and each slip of unit would pass them.
test.each([
  ['plates', plate, 'spacing', 1],
  ['plates', plate, 'referencePressure', 1000],
  ['plates', plate, 'yieldStress', 470e6],
  ['plates', plate, 'referenceThickness', 0.016],
  ['stiffeners', stiffener, 'referenceSpan', 2000],
  ['stiffeners', stiffener, 'sectionModulus', 640e3],
])('refuses a figure in the wrong unit, case %#', async (table, row, name, value) => {
  await expect(sheetOf(check, { [table]: [{ ...row, [name]: value }] })).rejects.toMatchObject({
    faults: [{ path: `${table}[0].${name}` }],
  });
});

test('more pressure never lowers a utilisation', async () => {
  const tenths = fc.integer({ min: 1, max: 50 }).map((count) => count / 10);
  await fc.assert(
    fc.asyncProperty(
      fc.constantFrom(['plates', plate], ['stiffeners', stiffener]),
      tenths,
      tenths,
      tenths,
      async ([table, row], referencePressure, pressure, more) => {
        const at = async (value) =>
          (await sheetOf(check, { [table]: [{ ...row, referencePressure, pressure: value }] })).utilisation;
        expect(await at(pressure + more)).toBeGreaterThan(await at(pressure));
      },
    ),
    { seed: 67, numRuns: 40 },
  );
});

import { sheetWith } from '../examples.fixture';
import { materialFactor } from './material-factor';
import { materialFactorCheck } from './material-factor-check';
import { momentFactor, negativeShearFactor, positiveShearFactor, waveCoefficient } from './wave-loads';
import { waveLoadsCheck } from './wave-loads-check';

// 10.75 less 1, 0, 0 and 0.25^1.5.
test.each([
  [200, 9.75],
  [300, 10.75],
  [325, 10.75],
  [387.5, 10.625],
])('C at %d m', (L, C) => {
  expect(waveCoefficient(L)).toBeCloseTo(C, 9);
});

// At C_B = 0.7, 190 C_B / (110 (C_B + 0.7)) is 19/22.
const r = 19 / 22;
test.each([
  [0, 0, 0, 0],
  [0.1, 0.25, 0.46 * r, 0.46],
  [0.25, 0.625, 0.92 * r, 0.92],
  [0.35, 0.875, 0.46 * r + 0.35, 0.81],
  [0.5, 1, 0.7, 0.7],
  [0.65, 1, 0.85, 0.35 + r / 2],
  [0.825, 0.5, 1, r],
  [0.925, 3 / 14, 0.5, r / 2],
  [1, 0, 0, 0],
])('M, F1 and F2 at %d L', (at, ...factors) => {
  const found = [momentFactor(at), positiveShearFactor(at, 0.7), negativeShearFactor(at, 0.7)];
  expect(found).toEqual(factors.map((factor) => expect.closeTo(factor, 9)));
});

const ship = { length: 200, breadth: 30, depth: 18, blockCoefficient: 0.7, position: undefined };

test('loads of a 200 m ship', async () => {
  // C L² B = 11,700,000, and 0.3 C L B (C_B + 0.7) = 24,570.
  expect((await sheetWith(waveLoadsCheck, ship)).values).toMatchObject({
    hoggingMoment: { value: expect.closeTo(1556100), unit: 'kN·m' },
    saggingMoment: { value: expect.closeTo(1801800) },
    minimumInertia: { value: expect.closeTo(98.28) },
  });
  expect((await sheetWith(waveLoadsCheck, { ...ship, position: 160 })).values).toMatchObject({
    positiveShear: { value: expect.closeTo(24570) },
    negativeShear: { value: expect.closeTo(24570 * r) },
  });
});

test.each([
  { length: 89, breadth: 14 },
  { length: 500 },
  { breadth: 40 },
  { depth: 12 },
  { blockCoefficient: 0.59 },
])('%j is outside the scope', async (change) => {
  expect((await sheetWith(waveLoadsCheck, { ...ship, ...change })).verdict).toBe('incomplete');
});

test('a fine ship is taken at a recalled C_B of 0.6', async () => {
  const sheet = await sheetWith(waveLoadsCheck, { ...ship, blockCoefficient: 0.55 });
  expect(sheet.values.hoggingMoment.value).toBeCloseTo(0.19 * 11.7e6 * 0.6);
  expect(sheet.unconfirmed).toMatchObject([{ value: 0.6 }]);
});

test('k is that of the table in UR S4', async () => {
  const grades = [234, 235, 314, 315, 355, 390, 460, 461];
  expect(grades.map((grade) => materialFactor(grade))).toEqual([
    undefined,
    1,
    1,
    0.78,
    0.72,
    0.68,
    0.62,
    undefined,
  ]);
  expect([materialFactor(390, true), materialFactor(355, true)]).toEqual([0.66, 0.72]);
  expect((await sheetWith(materialFactorCheck, { yieldStress: 200 })).verdict).toBe('incomplete');
});

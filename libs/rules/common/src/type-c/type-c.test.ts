import { sheetWith } from '../examples.fixture';
import { typeCAllowablesCheck } from './allowables-check';
import { typeCMinimumsCheck } from './minimums-check';

test.each([
  ['nickel', 570, 390, 190], // 570 / 3
  ['carbon-manganese', 490, 235, 156.6667], // 235 / 1.5
  ['carbon-manganese', 490, 355, 163.3333], // 490 / 3
  ['austenitic', 490, 220, 140], // 490 / 3.5
  ['aluminium', 275, 125, 68.75], // 275 / 4
])('f of %s %d/%d', async (family, tensileStrength, yieldStress, f) => {
  const sheet = await sheetWith(typeCAllowablesCheck, { material: { family, tensileStrength, yieldStress } });
  const expected = [f, f, 1.5 * f, 3 * f, 0.9 * yieldStress].map((value) => expect.closeTo(value, 3));
  expect(Object.values(sheet.values).map(({ value }) => value)).toEqual(expected);
  expect(sheet.unconfirmed).toHaveLength(3);
});

test('refuses strengths and a vapour pressure in kPa, which would pass anything', async () => {
  const material = { family: 'nickel', tensileStrength: 570e3, yieldStress: 390e3 };
  await expect(sheetWith(typeCAllowablesCheck, { material })).rejects.toMatchObject({
    faults: [{ path: 'material.tensileStrength' }, { path: 'material.yieldStress' }],
  });
  await expect(sheetWith(typeCMinimumsCheck, { designVapourPressure: 150 })).rejects.toMatchObject({
    faults: [{ path: 'designVapourPressure' }],
  });
});

test('given divisors replace the recalled ones', async () => {
  const material = {
    family: 'nickel',
    tensileStrength: 570,
    yieldStress: 390,
    tensileDivisor: 4,
    yieldDivisor: 2,
    membraneFactor: 0.8,
  };
  const sheet = await sheetWith(typeCAllowablesCheck, { material });
  expect([sheet.values.generalMembraneLimit.value, sheet.unconfirmed]).toEqual([114, []]); // 0.8 × 570 / 4
});

// σ_m is 2 Δσ_A, so A = 0.0074; 0.64^1.5 = 0.512; P = 0.2 + 0.0037888 C.
test.each([
  ['nickel', 110, [10, 10, 20], 0.237888, 5],
  ['carbon-manganese', 110, [10, 10, 20], 0.237888, 5],
  ['austenitic', 110, [10, 20, 20], 0.256832, 3],
  ['aluminium', 50, [10, 10, 40], 0.2681984, 7],
])(
  'least pressure and thickness of %s',
  async (family, membraneStress, [height, width, length], pressure, t) => {
    const verdict = async (designVapourPressure, thickness) => {
      const input = {
        family,
        membraneStress,
        height,
        width,
        length,
        density: 0.64,
        designVapourPressure,
        thickness,
      };
      return (await sheetWith(typeCMinimumsCheck, input)).verdict;
    };
    expect(await verdict(pressure + 1e-7, t)).toBe('pass');
    expect(await verdict(pressure - 1e-7, t)).toBe('fail');
    expect(await verdict(1, t - 0.01)).toBe('fail');
  },
);

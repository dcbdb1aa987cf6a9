import { elasticModulus, tangentModulus } from './stainless-steel';

describe('the elastic modulus of 304L', () => {
  // Table 1, and the points a half and a third of the way along its 183 °C.
  test.each([
    [20, 193_000],
    [-163, 203_000],
    [-71.5, 198_000],
    [-41, 193_000 + 10_000 / 3],
  ])('at %d °C is %d N/mm²', (temperature, expected) => {
    expect(elasticModulus(temperature)).toBeCloseTo(expected, 6);
  });

  test.each([-163.001, 20.001, NaN])('is not extrapolated to %d °C', (temperature) => {
    expect(elasticModulus(temperature)).toBeUndefined();
  });
});

test('the tangent modulus is the slope of the Ramberg-Osgood curve', () => {
  // ε = σ/E + 0.002 (σ/σ_y)^n, differentiated by central differences.
  const strain = (stress) => stress / 193_000 + 0.002 * (stress / 170) ** 7.2;
  for (const stress of [1, 60, 120, 170, 210]) {
    const slope = 0.002 / (strain(stress + 0.001) - strain(stress - 0.001));
    expect(tangentModulus(193_000, stress) / slope).toBeCloseTo(1, 7);
  }
});

import { gamma, logGamma, lowerGamma, upperGamma } from './gamma';

const { exp, PI, sqrt } = Math;

describe('gamma functions', () => {
  it.each([
    [0.5, sqrt(PI)],
    [1, 1],
    [2.5, 0.75 * sqrt(PI)],
    [6, 120],
    [21, 2432902008176640000],
  ])('gives Γ(%f) as its closed form', (a, expected) => {
    expect(gamma(a) / expected).toBeCloseTo(1, 12);
  });

  it('gives ln Γ where Γ overflows', () => {
    const logFactorial = Array.from({ length: 299 }, (_, n) => Math.log(n + 1));
    expect(logGamma(300)).toBeCloseTo(
      logFactorial.reduce((sum, term) => sum + term),
      9,
    );
  });

  it.each([0.5, 4.9, 5, 20, 300])('gives Γ(4, %f) = e^−x (x³ + 3x² + 6x + 6)', (x) => {
    const upper = exp(-x) * (x ** 3 + 3 * x ** 2 + 6 * x + 6);
    expect(upperGamma(4, x) / upper).toBeCloseTo(1, 11);
    expect(lowerGamma(4, x) / (6 - upper)).toBeCloseTo(1, 10);
  });

  // Γ(½, x) = √π erfc √x, with erfc from Python's math module.
  it.each([
    [1, 0.15729920705028513],
    [4, 0.004677734981047265],
  ])('gives Γ(½, %f)', (x, erfc) => {
    expect(upperGamma(0.5, x) / (sqrt(PI) * erfc)).toBeCloseTo(1, 12);
  });

  it('holds at both ends of x', () => {
    expect([lowerGamma(4, 0), upperGamma(4, Infinity)]).toEqual([0, 0]);
    expect(lowerGamma(4, Infinity)).toBeCloseTo(6, 12);
  });

  it('refuses what is outside its domain', () => {
    expect(() => gamma(0)).toThrow(RangeError);
    expect(() => lowerGamma(1, NaN)).toThrow(RangeError);
  });
});

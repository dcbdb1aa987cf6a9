import { cyclesToFailure, twoSlopeCurve, weibullDamage } from './weibull-damage';

const curve = (m, logK1, logK2, kneeCycles = 1e7) => ({
  m,
  K: 10 ** logK1,
  knee: { stress: (10 ** logK1 / kneeCycles) ** (1 / m), m: 5, K: 10 ** logK2 },
});
const lifetime = (stressRange, shape) => ({ stressRange, shape, referenceCycles: 1e8, cycles: 1e8 });
const SHAPES = [0.5, 0.6, 0.7, 0.8, 0.9, 1, 1.1, 1.2];

describe('Weibull damage', () => {
  // DNV-RP-C203 Tables 5-2 and 5-3: the extreme range in 10⁸ cycles at which the damage is 1.
  it.each([
    ['B1', curve(4, 15.117, 17.146), [1449.3, 1092.2, 861.2, 704.7, 594.1, 512.9, 451.4, 403.6]],
    ['C', curve(3, 12.592, 16.32), [1319.3, 919.6, 688.1, 542.8, 445.5, 377.2, 326.9, 289]],
    ['D', curve(3, 12.164, 15.606), [949.9, 662.1, 495.4, 390.7, 320.8, 271.5, 235.4, 208.1]],
    ['E', curve(3, 12.01, 15.35), [843.9, 588.3, 440.2, 347.2, 284.9, 241.2, 209.2, 184.9]],
    ['F', curve(3, 11.855, 15.091), [749.2, 522.3, 390.8, 308.2, 253, 214.1, 185.6, 164.1]],
    ['W3', curve(3, 10.97, 13.617), [379.9, 264.8, 198.2, 156, 128.2, 108.6, 94.2, 83.2]],
    ['D, cathodic', curve(3, 11.764, 15.606, 1e6), [747.8, 536.7, 413, 334.2, 280.7, 242.4, 213.9, 191.9]],
  ])('reaches 1 within 0.2 %% of the allowable ranges of curve %s', (_, snCurve, ranges) => {
    ranges.forEach((range, column) => {
      expect(weibullDamage(snCurve, lifetime(range * 0.998, SHAPES[column]))).toBeLessThan(1);
      expect(weibullDamage(snCurve, lifetime(range * 1.002, SHAPES[column]))).toBeGreaterThan(1);
    });
  });

  // Table 5-5 of the same, for curve D at h = 1.
  it.each([
    [0.5, 0.831],
    [0.1, 0.563],
  ])('reaches %f at %f of the allowable range', (damage, factor) => {
    const at = (share) => weibullDamage(curve(3, 12.164, 15.606), lifetime(271.5 * factor * share, 1));
    expect(at(0.998)).toBeLessThan(damage);
    expect(at(1.002)).toBeGreaterThan(damage);
  });

  it('gives n q³ 3! / K on one slope', () => {
    // q = 20 N/mm²: 10⁸ × 8000 × 6 / 10¹² = 4.8
    expect(weibullDamage({ m: 3, K: 1e12 }, lifetime(20 * Math.log(1e8), 1))).toBeCloseTo(4.8, 10);
  });

  it('gives no damage without stress, and refuses a range that is negative or not a number', () => {
    const snCurve = curve(3, 12.164, 15.606);
    expect(weibullDamage(snCurve, lifetime(0, 1))).toBe(0);
    expect(() => weibullDamage(snCurve, lifetime(-1, 1))).toThrow(RangeError);
    expect(() => weibullDamage(snCurve, lifetime(NaN, 1))).toThrow(RangeError);
  });

  it('joins two slopes at the knee', () => {
    // The knee is at (1.25 × 10¹² / 10⁷)^⅓ = 50 N/mm²: twice that gives 10⁷ / 2³, half 10⁷ × 2⁵.
    const joined = twoSlopeCurve({ m: 3, K: 1.25e12 }, 1e7, 5);
    expect(cyclesToFailure(joined, 100)).toBeCloseTo(1.25e6, 3);
    expect(cyclesToFailure(joined, 25)).toBeCloseTo(3.2e8, 3);
  });
});

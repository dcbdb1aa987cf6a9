import {
  axialStrengthFactor,
  chordLoadFactor,
  chordStressRatio,
  diameterFactor,
  gapFactor,
  inPlaneStrengthFactor,
  outOfPlaneStrengthFactor,
} from './strength-factors';

// Expected values are Table 2 and 302.1 worked with round figures: 32^0.2 = 2 and 16^0.5 = 4.

test.each([
  [0.599, 1],
  [0.6, 1],
  [0.601, 0.3 / (0.601 * 0.499367)],
  [1, 0.3 / 0.167],
])('Q_β at β = %d', (beta, expected) => {
  expect(diameterFactor(beta)).toBeCloseTo(expected, 10);
});

test.each([
  [0, 1.85],
  [100, 1 + 0.85 / Math.E],
  [4000, 1],
])('Q_g for a gap of %d mm on a chord of 400 mm', (gap, expected) => {
  expect(gapFactor(gap, 400)).toBeCloseTo(expected, 10);
});

test.each([
  ['compression', 0.5, 6.5 * 2],
  ['tension', 0.5, 8.4 * 2],
  ['compression', 1, 12.5 * 2 * Math.sqrt(0.3 / 0.167)],
  ['tension', 1, 16.15 * 2 * Math.sqrt(0.3 / 0.167)],
] as const)('Q_u in %s at β = %d', (sense, beta, expected) => {
  expect(axialStrengthFactor(sense, beta, 32)).toBeCloseTo(expected, 10);
});

test('Q_u in bending', () => {
  expect(inPlaneStrengthFactor(0.5, 16)).toBeCloseTo(9, 12);
  expect(outOfPlaneStrengthFactor(0.5, 16)).toBeCloseTo(3.2 * Math.SQRT2, 12);
  expect(outOfPlaneStrengthFactor(1, 16)).toBeCloseTo(12.8, 12);
});

test('A is the resultant chord stress over 153 N/mm²', () => {
  expect(chordStressRatio(-20, 30, 60)).toBeCloseTo(70 / 153, 12);
});

test.each([
  ['axial', 0.85],
  ['inPlane', 0.775],
  ['outOfPlane', 0.895],
] as const)('Q_f for the %s action at γ A² = 5', (action, expected) => {
  expect(chordLoadFactor(action, 20, 0.5)).toBeCloseTo(expected, 12);
});

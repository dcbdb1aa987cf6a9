import { pitchAngle, pitchPeriod, rollAngle, rollPeriod } from './ship-motion';
import { roundShip } from './ships.fixture';

test('2.3.1: with GM = g / 4 the root is g / 2, so k_r = g gives 4.6π', () => {
  expect(rollPeriod(9.81, 9.81 / 4)).toBeCloseTo(4.6 * Math.PI, 10);
});

test('2.3.2: at half draught λ = 0.6 × 1.5 × 100 = 90 m, and √(565.487 / 9.81) = 7.5924', () => {
  expect(pitchPeriod(roundShip, 5)).toBeCloseTo(7.5924, 4);
});

// At T_r = 10 s, 2.3.3 is 9000 / 95π = 30.15567 before its two coefficients.
// 2.3.4 is 1350 × 0.01318257 × (1 + 0.0820538^1.2) = 17.79647 × 1.049764 = 18.6821 before f_γ.
test.each([
  ['unrestricted', 1],
  ['category-1', 0.9],
  ['category-2', 0.85],
  ['category-3', 0.8],
] as const)('%s service scales both angles by %d', (service, factor) => {
  expect(rollAngle({ ...roundShip, service }, 10)).toBeCloseTo(30.15567 * factor, 4);
  expect(pitchAngle({ ...roundShip, service })).toBeCloseTo(18.6821 * factor, 3);
});

test.each([
  ['none', 1.2],
  ['stabilisers', 0.8],
] as const)('roll damping of %s scales the roll angle by %d', (rollDamping, factor) => {
  expect(rollAngle({ ...roundShip, rollDamping }, 10)).toBeCloseTo(30.15567 * factor, 4);
});

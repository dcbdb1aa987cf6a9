import fc from 'fast-check';
import { bendingStrength, wallSlenderness } from './bending';
import { compressionFactor, criticalStress, elasticBucklingStress } from './column-buckling';
import { localBucklingFactor, localBucklingStress } from './local-buckling';
import { memberStrength } from './member-strength';
import { tubeSection } from '../tube-section';

const E = 193_000;

/** The stress-strain curve gives E_t outright, so an implicit formula can be run backwards in closed form. */
const tangentAt = (stress) => 1 / (1 / E + (0.002 * 7.2 * stress ** 6.2) / 170 ** 7.2);

test('the section of a 200 × 10 tube', () => {
  // With radii 100 and 90: A = π(R² − r²), I = π(R⁴ − r⁴)/4, Z_p = 4(R³ − r³)/3.
  const section = tubeSection(200, 10);
  expect(section.area).toBeCloseTo(1900 * Math.PI, 8);
  expect(section.inertia).toBeCloseTo(8_597_500 * Math.PI, 5);
  expect(section.gyrationRadius).toBeCloseTo(Math.sqrt(4525), 10);
  expect(section.elasticSectionModulus).toBeCloseTo(85_975 * Math.PI, 7);
  expect(section.plasticSectionModulus).toBeCloseTo(1_084_000 / 3, 7);
});

describe('301.2, column buckling', () => {
  test('σ_el is the Euler stress', () => {
    expect(elasticBucklingStress(E, 10 * Math.PI)).toBeCloseTo(1930, 9);
  });

  test('σ_cr inverts kℓ/r = π √(E_t / σ_cr), from a wire to a stub', () => {
    fc.assert(
      fc.property(fc.double({ min: 0.01, max: 600, noNaN: true }), (stress) => {
        const slenderness = Math.PI * Math.sqrt(tangentAt(stress) / stress);
        expect(criticalStress(E, slenderness) / stress).toBeCloseTo(1, 8);
      }),
      { seed: 301 },
    );
  });

  test.each([
    [169.999, 0.783],
    [170, 0.783],
    [170.000001, 0.8173], // 0.9 − 0.0827
    [680, 0.85865], // 0.9 − 0.0827 / 2
  ])('η_a at σ_el = %d is %d', (elasticStress, expected) => {
    expect(compressionFactor(elasticStress)).toBeCloseTo(expected, 8);
  });

  test.each([
    ['pipe', 1],
    ['brace', 0.8],
    ['strut', 0.8],
  ] as const)('a %s buckles over %d of its length', (role, k) => {
    const member = { role, diameter: 200, thickness: 10, length: 4000, temperature: 20 };
    expect(memberStrength(member, tubeSection(200, 10))?.slenderness).toBeCloseTo(
      (k * 4000) / Math.sqrt(4525),
      9,
    );
  });
});

describe('301.3, bending', () => {
  test('the wall slenderness uses E times t', () => {
    expect(wallSlenderness(200_000, 400, 10)).toBeCloseTo(0.034, 12); // 170 × 40 / 200,000
  });

  test.each([
    [0.01, 1],
    [0.02, 1],
    [0.0201, 0.99981], // 1.038 − 0.03819
    [0.05, 0.943],
    [0.0999, 0.84819], // 1.038 − 0.18981
    [0.1, 0.848],
    [0.1001, 0.847927], // 0.921 − 0.073073
    [0.2, 0.775],
  ])('at σ_y D / (E t) = %d, σ_b is %d of the plastic strength', (slenderness, share) => {
    expect(bendingStrength(slenderness, 1.3)).toBeCloseTo(share * 221, 8);
  });
});

describe('301.6, local buckling', () => {
  test.each([40, 93.5, 150, 200])('σ_local = %d inverts D/t = 0.6 E_t / σ_local', (stress) => {
    expect(localBucklingStress(E, (0.6 * tangentAt(stress)) / stress, 1)).toBeCloseTo(stress, 6);
  });

  test.each([
    [93.4, 0.75],
    [93.5, 0.75],
    [93.67, 0.750034], // 0.566 + 0.334 × 0.551
    [170, 0.9],
    [204, 0.9668], // 0.566 + 0.334 × 1.2
  ])('η_local at σ_local = %d is %d', (stress, expected) => {
    expect(localBucklingFactor(stress)).toBeCloseTo(expected, 9);
  });
});

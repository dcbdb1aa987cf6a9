import { compressionWithBending, tensionWithBending } from './combined-loads';

test('301.4 adds the shares of the two allowables', () => {
  // 76.5 / 153 + 45 / 180
  expect(tensionWithBending(76.5, 45, 200)).toBeCloseTo(0.75, 12);
});

describe('301.5', () => {
  // Round figures: η_a σ_cr = 80, η_a σ_el = 160, η_a σ_b = 160, η_b σ_b = 180.
  const strength = {
    criticalStress: 100,
    elasticBucklingStress: 200,
    compressionFactor: 0.8,
    bendingStrength: 200,
  };

  test.each([
    [8, 'low-axial', 8 / 80 + 36 / 160],
    [15, 'low-axial', 15 / 80 + 36 / 160],
    [15.001, 'amplified', 15.001 / 80 + (0.85 * 0.2) / (1 - 15.001 / 160)],
    [40, 'amplified', 0.5 + (0.85 * 0.2) / 0.75],
    [60, 'amplified', 0.75 + (0.85 * 0.2) / 0.625], // both expressions for C_m give 0.85
    [80, 'amplified', 1 + (0.8 * 0.2) / 0.5], // C_m = 1 − 0.4 × 0.5
    [159.84, 'amplified', 1.998 + (0.6004 * 0.2) / 0.001],
  ])('σ_a-c = %d with σ_b-act = 36 takes the %s formula', (compression, formula, sum) => {
    expect(compressionWithBending(compression, 36, strength)).toMatchObject({
      formula,
      sum: expect.closeTo(sum, 8),
    });
  });

  test.each([160, 160.001, 1000])('σ_a-c = %d is at or past the pole, and has no sum', (compression) => {
    const beamColumn = compressionWithBending(compression, 36, strength);
    expect(beamColumn.formula).toBe('unstable');
    expect(beamColumn).not.toHaveProperty('sum');
  });
});

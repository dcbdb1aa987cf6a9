import { waveSpectrum } from './spectra';
import { encounterFrequency, spreadDirections, standardHeading, waveNumber } from './waves';

const { PI, exp } = Math;

function moment({ density }, order) {
  let sum = 0;
  for (let w = 0.001; w < 60; w += 0.002) sum += density(w) * w ** order * 0.002;
  return sum;
}

test('Pierson-Moskowitz is the formula of BV 4.3.1.1', () => {
  const { density, tp } = waveSpectrum({ spectrum: 'pierson-moskowitz', tz: 8 }, 4);
  const b = ((2 * PI) / 8) ** 4 / PI;
  for (const w of [0.4, 0.6, 1.5]) expect(density(w)).toBeCloseTo(4 * b * w ** -5 * exp(-b / w ** 4), 10);
  expect(tp / 8).toBeCloseTo((1.25 * PI) ** 0.25, 10);
});

test("JONSWAP agrees with SciPy's quad for γ = 3.3", () => {
  const spectrum = waveSpectrum({ spectrum: 'jonswap', gamma: 3.3, tp: 10 }, 4);
  expect(spectrum.tz).toBeCloseTo(7.773992, 4);
  expect(spectrum.meanPeriod).toBeCloseTo(8.34328, 4);
  expect(spectrum.density(PI / 5)).toBeCloseTo(4.933791, 4);
});

describe.each([
  { spectrum: 'pierson-moskowitz' },
  { spectrum: 'jonswap', gamma: 5 },
  { spectrum: 'gauss', sigma: 0.1 },
] as const)('$spectrum', (form) => {
  test('has the height and the period that it was given, by their definitions', () => {
    const byTz = waveSpectrum({ ...form, tz: 9 }, 6);
    expect(4 * Math.sqrt(moment(byTz, 0))).toBeCloseTo(6, 4);
    expect(2 * PI * Math.sqrt(moment(byTz, 0) / moment(byTz, 2))).toBeCloseTo(9, 2);
    const byMean = waveSpectrum({ ...form, meanPeriod: 9 }, 6);
    expect((2 * PI * moment(byMean, 0)) / moment(byMean, 1)).toBeCloseTo(9, 3);
    const { density } = waveSpectrum({ ...form, tp: 2 * PI }, 6);
    expect(density(1)).toBeGreaterThan(Math.max(density(0.999), density(1.001)));
  });
});

test('the wave number meets the dispersion relation at any depth', () => {
  for (const depth of [1, 20, 300, 5000]) {
    for (const w of [0.05, 0.5, 3]) {
      const k = waveNumber(w, depth);
      expect((9.81 * k * Math.tanh(k * depth)) / w ** 2).toBeCloseTo(1, 10);
    }
  }
});

test('a ship that keeps pace with following waves, at g/ω, meets none', () => {
  const knots = (9.81 * 3600) / 1852;
  expect(encounterFrequency(1, knots, 0)).toBeCloseTo(0, 12);
  expect(encounterFrequency(1, knots, 180)).toBeCloseTo(2, 12);
});

test.each([2, 4, 20])('cos^%i spreading has a mean cos² of (n + 1)/(n + 2)', (n) => {
  const mean = spreadDirections(0, n).reduce(
    (sum, { heading, weight }) => sum + weight * Math.cos((heading * PI) / 180) ** 2,
    0,
  );
  expect(mean).toBeCloseTo((n + 1) / (n + 2), 5);
});

test('with head seas at 0°, starboard stays at 90°', () => {
  expect([0, 30, 90, 180, -90].map((heading) => standardHeading(heading, 0))).toEqual([180, 150, 90, 0, 270]);
});

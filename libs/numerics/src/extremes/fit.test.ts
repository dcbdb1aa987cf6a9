import { existsSync, readFileSync } from 'node:fs';
import { seededRandom } from '../random';
import { distributionNames, distributions } from './distributions';
import { fitDistribution, negativeLogLikelihood } from './fit';
import { fitStatistics } from './goodness-of-fit';
import { observationsOf, resampler, sampleAbove, sampleOf } from './sample';

const [PARETO, WEIBULL, GEV] = distributionNames;

const quantiles = (name, shape, unit = 1) =>
  sampleOf(
    Array.from({ length: 80 }, (_, at) =>
      distributions[name].upperQuantile(((at + 0.5) / 80) ** 1.1, {
        location: 5 * unit,
        scale: 6 * unit,
        shape,
      }),
    ),
  );

const closeTo = (figures, digits) => figures.map((figure) => expect.closeTo(figure, digits));

// scipy.stats' nnlf minimised by Nelder-Mead to 1e-10; then its kstest, goodness_of_fit and cramervonmises at that fit.
// For the Weibull shape of 0.7, it was given the smallest value as the location, and the other 79 to fit.
describe.each([
  [PARETO, 0.3, [5, 6.692799, 0.310178], 256.896781148, [0.008761, 0.015695, 0.001279]],
  [PARETO, 0, [5, 6.727451, -0.023704], 230.599377796, [0.010272, 0.017882, 0.001638]],
  [PARETO, -0.3, [5, 6.771977, -0.359324], 204.27753481, [0.012554, 0.02342, 0.002553]],
  [GEV, 0.3, [5.455703, 6.408574, 0.337694], 290.340520591, [0.008534, 0.01542, 0.001235]],
  [GEV, 0, [5.488384, 6.264074, 0.010954], 273.624157291, [0.009351, 0.016407, 0.001357]],
  [GEV, -0.3, [5.530673, 6.132336, -0.317946], 256.895032003, [0.010705, 0.020342, 0.001819]],
  [WEIBULL, 4, [5.249729, 5.883974, 3.848833], 148.389302135, [0.009405, 0.017267, 0.001377]],
  [WEIBULL, 1.6, [5.122469, 6.198379, 1.558243], 207.254092084, [0.010989, 0.02314, 0.001865]],
  [WEIBULL, 0.7, [5.004903, 7.113645, 0.728606], 242.272480691, [0.014978, 0.033206, 0.003422]],
])('%s of shape %d', (name, shape, expected, likelihood, statistics) => {
  test('agrees with SciPy', () => {
    const sample = quantiles(name, shape);
    const parameters = fitDistribution(name, sample, 5);
    expect([parameters.location, parameters.scale, parameters.shape]).toEqual(closeTo(expected, 4));
    expect(negativeLogLikelihood(name, sample, parameters)).toBeCloseTo(likelihood, 8);
    expect(Object.values(fitStatistics({ name, sample, parameters }))).toEqual(closeTo(statistics, 5));
  });

  test.each([1e-6, 1e6])('is the same in a unit %d times as large', (unit) => {
    const fit = fitDistribution(name, quantiles(name, shape, unit), 5 * unit);
    expect([fit.location / unit, fit.scale / unit, fit.shape]).toEqual(closeTo(expected, 4));
  });
});

test.each(distributionNames)(
  '%s fits a resample as it does the same values one by one, from any start',
  (name) => {
    const sample = quantiles(PARETO, 0.3);
    const resample = resampler(sample, seededRandom(1))();
    const spelt = { values: observationsOf(resample), weights: new Float64Array(80).fill(1), count: 80 };
    const warm = fitDistribution(name, resample, 5, fitDistribution(name, sample, 5));
    expect(resample.values.length).toBeLessThan(65);
    // The Weibull fit spends every copy of the smallest value, so they stay together.
    const copies = resample.weights[0];
    const cold = {
      ...spelt,
      values: spelt.values.subarray(copies - 1),
      weights: spelt.weights.fill(copies, copies - 1, copies).subarray(copies - 1),
    };
    expect(Object.values(fitDistribution(name, cold, 5))).toEqual(closeTo(Object.values(warm), 4));
  },
);

test('a Weibull likelihood with no maximum at a shape over 1 gives the exponential distribution', () => {
  // Without the smallest, the values have a shape just over 1. An exponential scale is the mean excess.
  const sample = quantiles(WEIBULL, 0.98);
  const [smallest, ...others] = sample.values;
  const scale = others.reduce((sum, value) => sum + value - smallest, 0) / 79;
  expect(fitDistribution(WEIBULL, sample, 5)).toEqual({
    location: smallest,
    scale: expect.closeTo(scale, 9),
    shape: 1,
  });
});

test.each(distributionNames)(
  '%s gives no fit to values that crowd against an upper end, or to three values',
  (name) => {
    const crowded = Array.from({ length: 60 }, (_, at) => 20 - 10 * ((at + 0.5) / 60) ** 4);
    expect(fitDistribution(name, sampleOf(crowded), 5)).toBeUndefined();
    expect(fitDistribution(name, sampleOf([6, 6, 6, 7, 7, 9]), 5)).toBeUndefined();
  },
);

const PUBLISHED = '../shared/data/extremes';
(existsSync(PUBLISHED) ? describe : describe.skip)('published fits', () => {
  const column = (file, at) => {
    const lines = readFileSync(`${PUBLISHED}/${file}`, 'utf8').trim().split('\n').slice(1);
    return sampleOf(lines.map((line) => Number(line.split(/[,;]/)[at])));
  };

  test('daily rainfall over 30 mm (Coles 2001)', () => {
    const sample = sampleAbove(column('rain.csv', 0), 30);
    const fit = fitDistribution(PARETO, sample, 30);
    expect(sample.count).toBe(152);
    expect(fit).toEqual({ location: 30, scale: expect.closeTo(7.442, 2), shape: expect.closeTo(0.1843, 3) });
    expect(negativeLogLikelihood(PARETO, sample, fit)).toBeCloseTo(485.0937, 4);
  });

  test('sea levels at Port Pirie (Coles 2001)', () => {
    const { location, scale, shape } = fitDistribution(GEV, column('portpirie.csv', 1), 0);
    expect([location, scale, shape]).toEqual(closeTo([3.8747, 0.198, -0.0501], 4));
  });

  test('wave heights (Haselsteiner and Thoben 2020)', () => {
    const { location, scale, shape } = fitDistribution(WEIBULL, column('ndbc_hs_dataset_A.txt', 1), 0);
    expect([location, scale, shape]).toEqual(closeTo([0.0981, 0.9445, 1.4818], 4));
  });
});

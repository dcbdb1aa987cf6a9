import { distributions } from './distributions';

// scipy.stats' logsf(20) and isf(1e-15), at location 5 and scale 6. Its genextreme takes the opposite sign of shape.
test.each([
  ['generalized-pareto', 0.25, -1.942031263127, 134942.9180457],
  ['generalized-pareto', 0, -2.5, 212.2326583695],
  ['generalized-pareto', -0.02, -2.564664719378, 154.6438299118],
  ['weibull', 0.7, -1.899144482331, 950.654741225],
  ['weibull', 1.5, -3.95284707521, 68.63399881832],
  ['generalized-extreme-value', 0.25, -2.012880620174, 134942.9180457],
  ['generalized-extreme-value', 0, -2.540761767282, 212.2326583695],
  ['generalized-extreme-value', -0.02, -2.602890530468, 154.6438299118],
])('%s of shape %d agrees with SciPy', (name, shape, logSurvival, quantile) => {
  const [distribution, parameters] = [distributions[name], { location: 5, scale: 6, shape }];
  expect(distribution.logSurvival(20, parameters)).toBeCloseTo(logSurvival, 10);
  expect(distribution.upperQuantile(1e-15, parameters) / quantile).toBeCloseTo(1, 10);
  expect(distribution.logSurvival(quantile, parameters)).toBeCloseTo(Math.log(1e-15), 8);
});

test.each(['generalized-pareto', 'generalized-extreme-value'])('%s has its ends at μ − σ/ξ', (name) => {
  const bounded = { location: 5, scale: 6, shape: -0.5 };
  expect(distributions[name].upperQuantile(0, bounded)).toBe(17);
  expect(distributions[name].logSurvival(18, bounded)).toBe(-Infinity);
  expect(distributions[name].logSurvival(-8, { ...bounded, shape: 0.5 })).toBeCloseTo(0, 15);
});

/** One condition of each distribution, which the packs' tests hold against mpmath at 80 digits. */
export const mixedConditions = [
  {
    id: 'A',
    probability: 0.5,
    eventRate: 200,
    distribution: 'generalized-pareto',
    location: 5,
    scale: 2,
    shape: -0.05,
  },
  { id: 'B', probability: 0.25, eventRate: 30, distribution: 'weibull', location: 5, scale: 6, shape: 0.8 },
  {
    id: 'C',
    probability: 0.125,
    eventRate: 120,
    distribution: 'generalized-extreme-value',
    location: 8,
    scale: 3,
    shape: 0.05,
  },
] as const;

/** Q = exp(−(p − 5) / scale), which has closed forms. */
export const exponential = (more = {}) => ({
  id: 'A',
  probability: 1,
  eventRate: 100,
  distribution: 'generalized-pareto',
  threshold: 5,
  scale: 2,
  shape: 0,
  ...more,
});

export const expectClose = (found, expected, tolerance = 1e-12) =>
  expect(Math.abs(found / expected - 1)).toBeLessThan(tolerance);

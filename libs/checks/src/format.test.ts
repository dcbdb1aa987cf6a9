import fc from 'fast-check';
import { formatComparison, formatNumber, formatUtilisation } from './format';

// Expected texts are rounded on paper from the figure beside them.
test.each([
  [11.3349, '11.33'],
  [266, '266'],
  [0.1 + 0.2, '0.3'],
  [-0.0123456, '-0.01235'],
  [-0, '0'],
  [206_000.4, '206000'],
  [9999.7, '10000'],
  [1.23456e-7, '1.235e-7'],
  [2e12, '2e12'],
  [1.05e10, '1.05e10'],
  [NaN, 'NaN'],
  [null, '–'],
  ['K', 'K'],
])('formatNumber(%p) is %s', (value, text) => {
  expect(formatNumber(value)).toBe(text);
});

test.each([
  [1, '1.00'],
  [1 + Number.EPSILON, '1.01'],
  [0.991, '1.00'],
  [0.07, '0.07'],
  [0.841, '0.85'],
  [1e-9, '0.01'],
  [0, '0.00'],
  [null, '–'],
])('formatUtilisation(%p) is %s', (value, text) => {
  expect(formatUtilisation(value)).toBe(text);
});

test('a utilisation is never rounded down, nor carried across 1', () => {
  fc.assert(
    fc.property(fc.double({ min: 0, max: 1000, noNaN: true }), (utilisation) => {
      const printed = Number(formatUtilisation(utilisation));
      return printed >= utilisation && printed - utilisation < 0.0101 && printed > 1 === utilisation > 1;
    }),
    { seed: 1, numRuns: 2000 },
  );
});

test('a demand just over its limit does not read as equal to it', () => {
  expect(formatComparison(170.0004, 170)).toEqual(['170.0004', '170']);
  expect(formatComparison(1 / 3, 1 / 3)).toEqual(['0.3333', '0.3333']);
  expect(formatComparison(null, 170)).toEqual(['–', '170']);
});

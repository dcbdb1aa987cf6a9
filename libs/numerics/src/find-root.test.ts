import { findRoot } from './find-root';

test('it finds closed-form roots to the precision of a double, whichever way the function runs', () => {
  expect(findRoot((x) => x * x - 2, 0, 2)).toBeCloseTo(Math.SQRT2, 15);
  expect(findRoot(Math.cos, 0, 3)).toBeCloseTo(Math.PI / 2, 15);
  expect(findRoot(Math.cos, 3, 0)).toBeCloseTo(Math.PI / 2, 15);
  expect(findRoot((x) => x - 1, 0, 1)).toBe(1);
});

test('it gives NaN, never a guess, where it has no root to find', () => {
  expect(findRoot((x) => x * x + 1, -1, 1)).toBeNaN();
  expect(findRoot(Math.log, -1, 2)).toBeNaN();
  expect(findRoot((x) => x - 1, 0, Infinity)).toBeNaN();
  expect(findRoot((x) => (Math.abs(x) < 1 ? NaN : x), -2, 2)).toBeNaN();
});

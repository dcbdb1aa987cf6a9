import { seededRandom } from './random';

const draws = (count, seed, stream?) => Array.from({ length: count }, seededRandom(seed, stream));

test('a seed and a stream give one sequence, and any other pair gives another', () => {
  expect(draws(5, 7, 'A1')).toEqual(draws(5, 7, 'A1'));
  const firsts = [draws(1, 7, 'A1'), draws(1, 7, 'A2'), draws(1, 8, 'A1'), draws(1, 7), draws(1, 0)];
  expect(new Set(firsts.flat()).size).toBe(5);
});

test('successive pairs fill the unit square evenly', () => {
  const values = draws(40_000, 1);
  const cells = new Array(100).fill(0);
  for (let at = 0; at < values.length; at += 2)
    cells[10 * Math.floor(10 * values[at]) + Math.floor(10 * values[at + 1])]++;
  const chiSquare = cells.reduce((sum, count) => sum + (count - 200) ** 2 / 200, 0);
  // The 0.1 % and 99.9 % points of chi-square with 99 degrees of freedom.
  expect(chiSquare).toBeGreaterThan(61.1);
  expect(chiSquare).toBeLessThan(148.2);
});

import { atMost, outcomeOf, outsideFormula } from './finding';

test.each([
  [152.999, 'pass'],
  [153, 'pass'],
  [153 + 1e-13, 'fail'],
])('%d against a limit of 153 is a %s', (demand, verdict) => {
  expect(atMost('a', demand, 153).verdict).toBe(verdict);
});

test.each([
  [NaN, 1],
  [0, NaN],
  [0, 0],
  [-2, -1],
  [-1, 1],
  [1, Infinity],
])('%d against %d is not judged', (demand, limit) => {
  expect(atMost('a', demand, limit).verdict).toBe('incomplete');
});

describe('the outcome of several findings', () => {
  const low = atMost('low', 1, 4);
  const high = atMost('high', 3, 4);
  const over = atMost('over', 5, 4);
  const unknown = outsideFormula('unknown', 'No formula.');

  test.each([
    [[low, high], 'pass', 0.75, 'high'],
    [[low, over, high], 'fail', 1.25, 'over'],
    [[low, unknown], 'incomplete', undefined, 'unknown'],
    [[unknown, over], 'fail', undefined, 'over'],
    [[], 'incomplete', undefined, undefined],
  ])('case %#', (findings, verdict, utilisation, governing) => {
    expect(outcomeOf(findings)).toEqual({ findings, verdict, utilisation, governing });
  });
});

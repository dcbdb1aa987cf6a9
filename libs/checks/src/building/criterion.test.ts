import { outcomeOf } from './criterion';

test.each([
  [-4, '>=', -5, 'pass', 1],
  [0, '>=', 0, 'pass', 0],
  [0, '>', 0, 'fail', 0],
  [-7, '>=', -5, 'fail', -2],
  [-7, '<=', -5, 'pass', 2],
  [NaN, '>=', -5, 'incomplete', undefined],
])('%d %s %d °C has a margin and no utilisation', (demand, relation, limit, verdict, margin) => {
  const outcome = outcomeOf({ demand, relation, limit, marginUnit: 'K' });
  expect([outcome.verdict, outcome.utilisation, outcome.margin?.value]).toEqual([verdict, null, margin]);
});

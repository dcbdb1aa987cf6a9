import { assessedFillings } from './fillings';

const smooth = { length: 20, breadth: 10, height: 10 };
const percents = (fills: number[]) => fills.map((fill) => Number((fill * 100).toFixed(6)));

test('1.2.3: 5 to 95 % in a smooth tank, and 10 to 90 % with internal members', () => {
  const inner = [0.1, 0.15, 0.2, 0.25, 0.3, 0.35, 0.4, 0.45, 0.5, 0.55, 0.6, 0.65, 0.7, 0.75, 0.8, 0.85, 0.9];
  expect(assessedFillings(smooth)).toEqual([0.05, ...inner, 0.95]);
  expect(assessedFillings({ ...smooth, bottomTransverses: { count: 1, height: 1 } })).toEqual(inner);
});

test('a step that does not divide the range still ends on the highest filling', () => {
  expect(percents(assessedFillings(smooth, 0.04)).slice(-3)).toEqual([89, 93, 95]);
});

test('barred fillings are left out, and the ends of each range are assessed', () => {
  expect(percents(assessedFillings(smooth, 0.05, [{ from: 0.12, to: 0.83 }]))).toEqual([
    5, 10, 12, 83, 85, 90, 95,
  ]);
  const overlapping = [
    { from: 0, to: 0.6 },
    { from: 0.5, to: 0.9 },
  ];
  expect(assessedFillings(smooth, 0.05, overlapping)).toEqual([0.9, 0.95]);
  expect(assessedFillings(smooth, 0.05, [{ from: 0, to: 1 }])).toEqual([]);
});

import fc from 'fast-check';
import { periodStep, stepsOf, widestGap, widestHeadingGap } from './steps';

// Expected values by hand.
test.each([
  [[0, 30, 60, 90, 120, 150, 180], true, 30],
  [[15, 45, 75, 105, 135, 165], true, 30], // 15° and its mirror are 30° apart
  [[90, 120, 150, 180], true, 180], // from −90° to 90°
  [[180, 210, 240, 270, 300, 330, 360], true, 30],
  [[0, 30, 60, 90, 120, 150, 180], false, 180],
  [[-90, 0, 90, 180], false, 90],
  [[90], false, 360],
])('headings %j (symmetric: %s) leave a gap of %d°', (headings, symmetric, gap) => {
  expect(widestHeadingGap(headings, symmetric)).toBe(gap);
});

test.each([
  [[5, 7, 9, 11], 2],
  [[7, 9, 11], 6], // 3 s short of the lower end
  [[5, 7, 9], 6],
  [[5, 7, 11], 4],
  [[4, 6, 8, 10, 12, 18], 2], // the gap beyond the range does not count
  [[2, 14], 12],
])('periods %j stand for 4 to 12 s at a step of %d s', (periods, step) => {
  expect(periodStep(periods, 4, 12)).toBe(step);
});

test('binary noise does not widen a step', () => {
  expect(widestGap([8.3, 6.3])).toBe(2);
});

test('a further test never turns an acceptable grid into a coarse one', () => {
  const range = { symmetric: true, shortestPeriod: 4, longestPeriod: 12 };
  const grid = [0, 30, 60, 90, 120, 150, 180].flatMap((heading) =>
    [5, 7, 9, 11].map((tz) => ({ heading, tz })),
  );
  const further = fc.array(
    fc.record({ heading: fc.integer({ min: -360, max: 360 }), tz: fc.integer({ min: 1, max: 20 }) }),
  );
  const property = fc.property(further, (tests) => {
    const steps = stepsOf([...grid, ...tests], range, 30);
    expect(steps.headingStep).toBeLessThanOrEqual(30);
    expect(steps.periodStep).toBeLessThanOrEqual(2);
  });
  fc.assert(property, { seed: 6 });
});

import { judgeMeasurement, medianOffset } from './measurement';

const location = {
  thickness: 20,
  otherThickness: 14,
  tolerances: [
    { stage: 'fit-up', measure: 'misalignment', max: 4 },
    { stage: 'fit-up', measure: 'gap', min: 1, max: 3 },
    { stage: 'fit-up', measure: 'angle', min: 44, max: 46 },
    { stage: 'after-welding', measure: 'fairness', max: 6 },
    { stage: 'after-welding', measure: 'undercut', max: 0.5 },
    { stage: 'after-welding', measure: 'leg-length', min: 6.3 },
  ],
};
/** Here a step is negative where the thinner plate stands proud. */
const heel = (step) => ({ line: 'heel', value: Math.abs(step), proud: step < 0 ? 'thinner' : 'thicker' });
const verdict = (measure, value, line = undefined, at = location) =>
  judgeMeasurement(at, at.tolerances.find((each) => each.measure === measure).stage, {
    measure,
    value,
    ...(line && heel(value)),
  }).verdict;

test.each([
  ['misalignment', 3.99, 4, 4.01],
  ['misalignment', -3.99, -4, -4.01],
  ['gap', 2.99, 3, 3.01],
  ['gap', 1.01, 1, 0.99],
  ['angle', 45.9, 46, 46.1],
  ['angle', 44.1, 44, 43.9],
  ['fairness', 5.99, 6, 6.01],
  ['fairness', -5.99, -6, -6.01],
  ['undercut', 0.49, 0.5, 0.51],
  ['leg-length', 6.31, 6.3, 6.29],
])('%s: %d and %d are within, and %d is not', (measure, ...values) => {
  expect(values.map((value) => verdict(measure, value))).toEqual(['within', 'within', 'outside']);
});

test.each([
  ['undercut', -0.2],
  ['leg-length', Infinity],
  ['misalignment', NaN],
])('%s of %d is never within', (measure, value) => expect(verdict(measure, value)).toBe('outside'));

test('a measure with no tolerance at its stage is no pass', () => {
  expect(judgeMeasurement(location, 'after-welding', { measure: 'gap', value: 2 }).verdict).toBe(
    'no-tolerance',
  );
});

/*
 * Heights from the thicker plate's median line, towards the face that is measured:
 *
 *   +10 ──────────┐  ↕ reading = 10 − (e + 7)
 *                 ├──────────  e + 7
 *     0 ─ 20 mm ─ │ ─ 14 mm ─  e, the offset of the median lines
 *                 ├──────────  e − 7
 *   −10 ──────────┘
 */
describe('on the heel line', () => {
  test.each([-6, -3, 0, 2, 3, 5])('an offset of %d mm is found from either face', (e) => {
    for (const value of [10 - (e + 7), e - 7 + 10])
      for (const plates of [location, { thickness: 14, otherThickness: 20 }])
        expect(medianOffset({ measure: 'misalignment', ...heel(value) }, plates)).toBe(Math.abs(e));
  });

  // An offset of ±4 reads 3 ∓ 4.
  test.each([
    [6.99, 7, 7.01],
    [-0.99, -1, -1.01],
  ])('%d and %d are within, and %d is not', (...values) => {
    expect(values.map((value) => verdict('misalignment', value, 'heel'))).toEqual([
      'within',
      'within',
      'outside',
    ]);
  });

  test('a step with no side is taken at its worse', () => {
    expect(medianOffset({ measure: 'misalignment', value: 2, line: 'heel' }, location)).toBe(2 + 3);
  });

  test('binary noise does not carry a reading over its limit', () => {
    // 4.1 − (14.2 − 14) / 2 = 4.
    expect(verdict('misalignment', 4.1, 'heel', { ...location, thickness: 14.2 })).toBe('within');
  });

  test('the side decides the verdict of unequal plates, and not of equal ones', () => {
    const both = (at) => [2, -2].map((value) => verdict('misalignment', value, 'heel', at));
    expect(both(location)).toEqual(['within', 'outside']); // offsets of 1 and 5
    expect(both({ ...location, thickness: 14 })).toEqual(['within', 'within']);
  });
});

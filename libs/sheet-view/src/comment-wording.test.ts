import { commentOn } from './index';
import { sampleCriterion, sampleSheet } from './sheet.fixture';

test('a failure is worded with its row, clause and numbers, which read as a failure', () => {
  const text = commentOn(sampleSheet(), sampleCriterion('R2', 'fail', 100.001));
  expect(text).toContain('Rod R2, Tension: found 100.001 N/mm²; required ≤ 100 N/mm²; utilisation 1.01.');
  expect(text).toContain('does not meet 3.1 of Guideline for rods (2020)');
});

test('what could not be judged gives its reason, and is not called a failure', () => {
  const text = commentOn(sampleSheet(), sampleCriterion('R3', 'incomplete', null));
  expect(text).toContain('Rod R3, Tension: required ≤ 100 N/mm².\nNo force was given.\nCompliance with 3.1');
});

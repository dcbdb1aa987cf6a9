import { existsSync } from 'node:fs';
import {
  damBreak,
  faltinsenRecord,
  faltinsenWave,
  forcedAndFree,
  sphericImpacts,
} from './experiments.fixture';

const { PI, abs } = Math;
const DATA = '../shared/data';

// Linear modal theory at the gauge, summed over the odd modes in NumPy. The free wave is the first mode's,
// (4/π) tanh(k h) cos(k x) A ω²/(ω² − σ²) = 0.0824 m, times 1, ω/σ = 1.283 or σ/ω = 0.780 by the start.
test.each([
  ['a cosine from rest', { phase: PI / 2 }, 0.0824],
  ['a sine, at rest in the tank', { phase: 0 }, 0.1057],
  ['a sine, at rest on the earth', { phase: PI, jolt: true }, 0.0643],
])('in Faltinsen’s tank, %s raises the waves of linear theory', (_, start, expected) => {
  const { forced, free } = forcedAndFree(faltinsenWave(26, 10, start));
  expect(abs(forced / 0.068 - 1)).toBeLessThan(0.08);
  expect(abs(free / expected - 1)).toBeLessThan(0.08);
});

(existsSync(`${DATA}/sloshing`) ? describe : describe.skip)('against experiments, on coarse grids', () => {
  // Their heights are missed: see docs/validation.md.
  test('Faltinsen’s highest crest in each beat comes when it was measured', () => {
    const [record, wave] = [faltinsenRecord(DATA), faltinsenWave(26, 10, { phase: PI / 2 })];
    for (const [from, to] of [
      [0, 5],
      [8.5, 10],
    ]) {
      const crestOf = (rows) =>
        rows.filter(([time]) => time > from && time < to).sort((a, b) => b[1] - a[1])[0][0];
      expect(abs(crestOf(wave) - crestOf(record))).toBeLessThan(0.1);
    }
  });

  // The first instants are missed, by up to 21 %.
  test.each([1.125, 2.25])(
    'the front of a column %d in wide is within 15 %% of Martin and Moyce’s, once it runs',
    (inches) => {
      const errors = damBreak(DATA, inches, 8).flatMap(({ time, ratio }) =>
        time > 2 ? [abs(ratio - 1)] : [],
      );
      expect(errors.length).toBeGreaterThan(6);
      expect(Math.max(...errors)).toBeLessThan(0.15);
    },
  );

  test('SPHERIC’s four lateral impacts come within 0.05 s', () => {
    for (const { computed, measured } of sphericImpacts(DATA, 60, 0.001))
      expect(abs(computed[0] - measured[0])).toBeLessThan(0.05);
  });
});

import { extremesOfSignal, momentsOfSignal } from './signal-statistics';
import { addHarmonics } from './sum-of-harmonics';

test('turned phasors agree with the cosines themselves, far into a record', () => {
  const signals = [new Float64Array(300_000), new Float64Array(300_000)];
  const harmonics = [
    { frequency: 0.61, real: [2, 0], imaginary: [0, 1] },
    { frequency: -1.37, real: [3, 0], imaginary: [4, 0] },
  ];
  addHarmonics(signals, harmonics, 0.06, 298_000, 300_000);
  for (const at of [298_000, 299_001, 299_999]) {
    const t = at * 0.06;
    expect(signals[0][at]).toBeCloseTo(
      2 * Math.cos(0.61 * t) + 5 * Math.cos(-1.37 * t + Math.atan2(4, 3)),
      9,
    );
    expect(signals[1][at]).toBeCloseTo(-Math.sin(0.61 * t), 9);
  }
  expect(signals[0][297_999]).toBe(0);
});

test('3 sin 2t has m0 = a²/2, m2 = a²ω²/2, and extremes a, aω and aω²', () => {
  const step = Math.PI / 2000;
  const signal = Float64Array.from({ length: 4001 }, (_, at) => 3 * Math.sin(2 * at * step));
  const near = (value) => expect.closeTo(value, 3);
  expect(momentsOfSignal(signal, step)).toEqual({ m0: near(4.5), m2: near(18) });
  expect(extremesOfSignal(signal, step)).toEqual({
    lowest: near(-3),
    highest: near(3),
    rate: near(6),
    acceleration: near(12),
  });
});

import { tankMotionOf } from './excitation';
import { runSloshing } from './sloshing-run';
import { windowMeans, withoutSpikes } from './step-series';

const { PI, sin, sqrt, tanh } = Math;
const G = 9.81;
const pivot = [10, 0];

const run = (changes) =>
  runSloshing({
    section: {
      outline: [
        [0, 0],
        [20, 0],
        [20, 12],
        [0, 12],
      ],
    },
    columns: 30,
    rows: 18,
    level: 5,
    density: 500,
    viscosity: 1e-6,
    gravity: G,
    excitation: { kind: 'harmonic', pivot, period: 10 },
    duration: 3,
    averagingTime: 0.1,
    quasiStaticTime: 1,
    historyStep: 0.25,
    gauges: [{ at: [0, 1], normal: [-1, 0] }],
    ...changes,
  });

test('at rest, the wall bears ρ g h and the floor the weight', () => {
  const { gauges, force, volumeDrift, frames } = run({ frameTimes: [1] });
  expect(gauges[0].peak / (500 * G * 4)).toBeCloseTo(1, 4);
  expect(gauges[0].impactVelocity).toBeLessThan(1e-3);
  expect(force.up.at(-1) / (-500 * G * 20 * 5)).toBeCloseTo(1, 4);
  expect(volumeDrift).toBeLessThan(1e-12);
  // Seven and a half rows of thirty cells.
  expect(frames[0].shares.reduce((a, b) => a + b)).toBe(22_500);
});

test('heave adds its acceleration to gravity', () => {
  const up = { amplitude: 2, phase: 0 };
  const { gauges } = run({ excitation: { kind: 'harmonic', pivot, period: 10, up }, duration: 10 });
  expect(gauges[0].peak / (500 * 4 * (G + 2 * (PI / 5) ** 2))).toBeCloseTo(1, 3);
  expect(gauges[0].peakTime).toBeCloseTo(7.5, 0);
});

test('a slow sway gives the force and the velocity of linear modal theory', () => {
  const [A, w, b, h] = [0.2, (2 * PI) / 12, 20, 5];
  const across = { amplitude: A };
  const excitation = { kind: 'harmonic', pivot, period: 12, across, rampTime: 36 };
  const { time, force, probes } = run({ excitation, duration: 48, probes: [[10.3, 1]] });
  let [mass, speed] = [b * h, 0];
  for (let m = 1; m < 200; m += 2) {
    const k = (m * PI) / b;
    const gain = w ** 2 / (sqrt(G * k * tanh(k * h)) ** 2 - w ** 2);
    mass += ((8 * b * b * tanh(k * h)) / (m * PI) ** 3) * gain;
    speed += (4 / (m * PI)) * A * w * gain * sin(k * 10.33) * (Math.cosh(k * 1) / Math.cosh(k * h));
  }
  // From the mean square over the last period, since the ramp leaves a small free wave.
  const amplitudeOf = (values) => Math.hypot(...values.filter((_, at) => time[at] > 36)) / sqrt(24);
  expect(amplitudeOf(force.across) / (500 * mass * A * w ** 2)).toBeCloseTo(1, 1);
  expect(amplitudeOf(probes[0].across) / speed).toBeCloseTo(1, 1);
});

test('a roll that starts at full speed leaves no steady current, by Kelvin’s theorem', () => {
  const excitation = { kind: 'harmonic', pivot, period: 12, turn: { amplitude: 0.02 } };
  const { probes } = run({ excitation, duration: 48, probes: [[10.3, 0.4]] });
  const mean = probes[0].across.reduce((a, b) => a + b) / probes[0].across.length;
  // Liquid that kept the first spin, 0.02 × 2π/12 rad/s, would run at 2 × 0.0105 × 2.2 m = 0.046 m/s here.
  expect(Math.abs(mean)).toBeLessThan(0.005);
});

test('a table of a harmonic motion gives the same accelerations', () => {
  const time = Array.from({ length: 401 }, (_, at) => 7 + at * 0.025);
  const swing = (amplitude) => time.map((t) => amplitude * sin((PI * (t - 7)) / 4));
  const table = tankMotionOf({ kind: 'history', pivot, time, across: swing(1), turn: swing(0.3) }, G);
  const exact = tankMotionOf(
    { kind: 'harmonic', pivot, period: 8, across: { amplitude: 1 }, turn: { amplitude: 0.3 } },
    G,
  );
  for (const at of [0.51, 2, 6.66]) {
    const { gravity, spin, spinRate } = exact(at);
    const near = (value) => expect.closeTo(value, 3);
    expect(table(at)).toMatchObject({
      gravity: gravity.map(near),
      spin: near(spin),
      spinRate: near(spinRate),
    });
  }
  // Turned anticlockwise, the tank has its left side down.
  expect(
    tankMotionOf({ kind: 'harmonic', pivot, period: 8, turn: { amplitude: 0.3 } }, G)(2).gravity[0],
  ).toBeCloseTo(-G * sin(0.3));
});

test('a spike of two steps goes, and a pulse of three stays', () => {
  expect(withoutSpikes([1, 1, 9, 9, 1, 1, 1, 5, 5, 5, 1, 1])).toEqual([1, 1, 1, 1, 1, 1, 1, 5, 5, 5, 1, 1]);
});

test('a mean weighs each step by its length', () => {
  // (2 × 0.5 + 8 × 0.5)/1, and at the end (8 × 0.5 + 4 × 0.5)/1.
  expect(windowMeans([0, 1, 3, 3.5], [2, 8, 4], 1, [0, 1, 3.5])).toEqual([2, 5, 6]);
});

import { seededRandom } from '../random';
import { connectedParts, joinLines, momentCurvature, plasticMoment, shearFlow } from '.';

const line = (y1, z1, y2, z2, thickness = 0.01) => ({ from: [y1, z1], to: [y2, z2], thickness });
const box = (b, h, tf, tw) => [
  line(0, 0, b, 0, tf),
  line(b, 0, b, h, tw),
  line(b, h, 0, h, tf),
  line(0, 0, 0, h, tw),
];
const flowsOf = (lines, boomsOf = () => []) =>
  shearFlow(
    joinLines(lines, 0.001).map((wall) => ({
      ...wall,
      thickness: wall.line.thickness,
      booms: boomsOf(wall),
    })),
  );

describe('shear flow against closed forms', () => {
  test('a box: q = S / 2I', () => {
    const [b, h, tf, tw] = [10, 6, 0.02, 0.012];
    const I = (b * tf * h ** 2) / 2 + (tw * h ** 3) / 6;
    const [bottom, side] = flowsOf(box(b, h, tf, tw));
    expect(bottom.atStart).toBeCloseTo(-(b * tf * h) / (4 * I), 12);
    expect(side.peak()).toBeCloseTo(((b * tf * h) / 4 + (tw * h ** 2) / 8) / I, 12);
  });

  test('an I, whose web meets its flanges in mid-span: q = S / I', () => {
    const I = (2 * 0.03 * 4 ** 2) / 2 + (0.01 * 4 ** 3) / 12;
    const [web, flange] = flowsOf([line(0, 0, 0, 4), line(-1, 0, 1, 0, 0.03), line(-1, 4, 1, 4, 0.03)]);
    expect(web.peak()).toBeCloseTo((2 * 0.03 * 2 + (0.01 * 4 ** 2) / 8) / I, 12);
    expect(flange.atStart).toBeCloseTo(0, 12);
    expect(flange.atEnd).toBeCloseTo((0.03 * 2) / I, 12);
  });

  test('two cells, each a wide', () => {
    // With x/I at the foot of a side and f = a tf h/2, ∮ q/t ds = 0 round one cell gives
    // x (h/ts + 2h/tc + 2a/tf) = f (2h/tc + a/tf). The webs' own parabolas cancel.
    const [a, h, tf, ts, tc] = [5, 6, 0.02, 0.012, 0.03];
    const I = a * tf * h ** 2 + ((2 * ts + tc) * h ** 3) / 12;
    const f = (a * tf * h) / 2;
    const x = (f * ((2 * h) / tc + a / tf)) / (h / ts + (2 * h) / tc + (2 * a) / tf);
    const [centre, ...others] = flowsOf([line(a, 0, a, h, tc), ...box(2 * a, h, tf, ts)]);
    expect(others.at(-1).atStart).toBeCloseTo(x / I, 12);
    expect(centre.peak()).toBeCloseTo((2 * (f - x) + (tc * h ** 2) / 8) / I, 12);
  });

  test('a box with a boom in the middle of each flange', () => {
    const I = (10 * 0.02 * 36) / 2 + (0.012 * 216) / 6 + 2 * 0.05 * 9;
    const booms = ({ from, to }) => (from[1] === to[1] ? [{ along: 5, area: 0.05 }] : []);
    const [, side] = flowsOf(box(10, 6, 0.02, 0.012), booms);
    expect(side.atStart).toBeCloseTo(((10 * 0.02 + 0.05) * 3) / (2 * I), 12);
  });
});

test('the flows of any grid of crossing plates sum to the force, and to nothing sideways', () => {
  const next = seededRandom(7);
  for (let trial = 0; trial < 20; trial++) {
    const half = Array.from({ length: 3 }, (_, i) => [1 + 2 * i + next(), 0.005 + 0.03 * next()]);
    const lines = [
      ...half.flatMap(([y, t]) => [line(y, 0, y, 9, t), line(-y, 9, -y, 0, t)]),
      ...[0, 1 + 3 * next(), 5 + 3 * next()].map((z) => line(-7, z, 7, z, 0.005 + 0.03 * next())),
    ];
    const flows = flowsOf(lines, ({ from, to }) => [
      { along: Math.hypot(to[0] - from[0], to[1] - from[1]) / 2, area: 0.004 },
    ]);
    const sum = (axis) =>
      flows.reduce((total, { wall, mean }) => total + mean * (wall.to[axis] - wall.from[axis]), 0);
    expect(sum(1)).toBeCloseTo(1, 7);
    expect(sum(0)).toBeCloseTo(0, 7);
  }
});

test('lines beyond the tolerance stay apart', () => {
  const lines = [line(0, 0, 4, 0), line(2, 0.02, 2, 3)];
  expect(connectedParts(joinLines(lines, 0.03)).map((part) => part.length)).toEqual([3]);
  expect(connectedParts(joinLines(lines, 0.01)).map((part) => part.length)).toEqual([1, 1]);
});

test('an elastic-plastic rectangle follows M = Mp (1 − (χy/χ)²/3)', () => {
  const stressAt = (strain) => Math.max(-1, Math.min(1, strain));
  const fibres = Array.from({ length: 400 }, (_, i) => ({
    height: (i + 0.5) / 200,
    area: 1 / 200,
    stressAt,
  }));
  const moments = momentCurvature(fibres, [0.5, 2, -4]).map(({ moment }) => moment);
  expect(moments).toEqual([1 / 3, 1 - 1 / 12, -(1 - 1 / 48)].map((moment) => expect.closeTo(moment, 4)));
});

test('the plastic moment of a tee, with its axis in the web and in the flange', () => {
  const tee = (flange) =>
    plasticMoment([
      { ...line(0, 0, 0, 4), area: 4 },
      { ...line(-1, 4, 1, 4), area: flange },
    ]);
  expect(tee(2)).toBeCloseTo(3 * 1.5 + 0.5 + 2, 10);
  expect(tee(9)).toBeCloseTo(4 * 2, 10);
});

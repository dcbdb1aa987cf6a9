import { FivePointSystem } from './conjugate-gradients';
import { Grid } from './grid';
import { areaUnder, levelFor } from './surface';
import { FlowDiverged, TankFlow } from './tank-flow';

const { PI, abs, cos, sin, sqrt, tanh } = Math;
const G = 9.81;

const pairs = (...numbers) => numbers.flatMap((x, at) => (at % 2 ? [] : [[x, numbers[at + 1]]]));
const box = (breadth, height) => ({ outline: pairs(0, 0, breadth, 0, breadth, height, 0, height) });
const chamfered = {
  outline: pairs(5.4, 0, 32.8, 0, 38.2, 5.4, 38.2, 19.5, 29.9, 27.8, 8.3, 27.8, 0, 19.5, 0, 5.4),
};
const upright = { gravity: [0, -G], pivot: [0, 0], spin: 0, spinRate: 0 };

const rolling = (amplitude, period, pivot) => (time) => {
  const frequency = (2 * PI) / period;
  const angle = amplitude * sin(frequency * time);
  const spin = amplitude * frequency * cos(frequency * time);
  return { gravity: [-G * sin(angle), -G * cos(angle)], pivot, spin, spinRate: -(frequency ** 2) * angle };
};

function flowOf(grid, surface, until, { motionAt = () => upright, viscosity = 1e-6, watch } = {}) {
  const flow = new TankFlow({ grid, surface, viscosity, motionAt });
  while (flow.time < until) {
    flow.step();
    watch?.(flow);
  }
  return flow;
}

const fastest = ({ u, v }) => Math.max(...u.map(abs), ...v.map(abs));

test.each([
  // A triangle of 0.5 × 0.25, a trapezium of mean height 0.5, and all but that triangle.
  [1 / 3, 2 / 3, 1 / 6, 0.0625],
  [1 / 3, 2 / 3, 0.5, 0.5],
  [1 / 3, 2 / 3, 5 / 6, 0.9375],
  [0, 1, 0.3, 0.3],
])('the line %d x + %d y = %d cuts off %d of a cell', (a, b, level, area) => {
  expect(areaUnder(a, b, level)).toBeCloseTo(area, 12);
  expect(levelFor(a, b, area)).toBeCloseTo(level, 12);
});

test('a chamfered tank is the same on both sides, and holds its area', () => {
  const grid = new Grid(chamfered, 40, 30);
  for (let row = 0; row < 30; row++)
    for (let column = 0; column < 20; column++)
      expect(grid.inside[grid.cellAt(column, row)]).toBe(grid.inside[grid.cellAt(39 - column, row)]);
  const area = grid.cells.length * grid.x.spacing * grid.y.spacing;
  expect(area / (38.2 * 27.8 - 5.4 ** 2 - 8.3 ** 2)).toBeCloseTo(1, 1);
});

// At 6.95 m the surface runs through the centres of a row of cells.
test.each([3.1, 6.95, 22.3])('liquid %d m deep in a chamfered tank stays at rest, under ρ g h', (depth) => {
  const flow = flowOf(new Grid(chamfered, 40, 30), () => depth, 10);
  expect(fastest(flow)).toBeLessThan(1e-3);
  for (const point of pairs(19, 0, 4.4, 1))
    expect(flow.pressureAt(flow.grid.cellNear(point), point) / (G * (depth - point[1]))).toBeCloseTo(1, 4);
});

test.each([6.3, 14])(
  'a standing wave in %d m has the period of linear theory, and keeps its height',
  (depth) => {
    const crossings = [];
    let [before, then, height] = [1, 0, 0];
    flowOf(new Grid(box(36, 28), 30, 24), (x) => depth + 0.2 * cos((PI * x) / 36), 35, {
      watch(flow) {
        const tilt = (flow.surfaceOfColumn(0) - flow.surfaceOfColumn(29)) / 2;
        if (tilt * before < 0) crossings.push(then + ((flow.time - then) * before) / (before - tilt));
        if (flow.time > 25) height = Math.max(height, tilt);
        [before, then] = [tilt, flow.time];
      },
    });
    const period = (2 * (crossings.at(-1) - crossings[0])) / (crossings.length - 1);
    expect(period / ((2 * PI) / sqrt(((G * PI) / 36) * tanh((PI * depth) / 36)))).toBeCloseTo(1, 2);
    expect(height).toBeCloseTo(0.2, 2);
  },
);

test('in a tank that spins steadily, the surface is the parabola ω² x² / 2 g', () => {
  const surface = (x) => 4 + (0.5 ** 2 * (x - 10) ** 2) / (2 * G);
  const motionAt = () => ({ ...upright, pivot: [10, 4], spin: 0.5 });
  // The centrifugal force acts upwards too, by ω² (y − 4), which moves the surface at the wall by 2 cm.
  const flow = flowOf(new Grid(box(20, 10), 40, 20), surface, 6, { motionAt });
  for (const column of [0, 10, 20])
    expect(flow.surfaceOfColumn(column)).toBeCloseTo(surface(column / 2 + 0.25), 1);
});

test('liquid at rest on the earth, in a round tank that spins, has its hydrostatic pressure', () => {
  // In the tank's frame it turns at −ω. Coriolis, −2 ω² r, and the centrifugal force then just give it its curved path.
  // Without Coriolis the bottom's pressure would be ω² R² = 25 m²/s² higher, against g R = 49.
  const outline = Array.from({ length: 96 }, (_, at) => [5 * cos((at * PI) / 48), 5 * sin((at * PI) / 48)]);
  const grid = new Grid({ outline }, 60, 60);
  const motionAt = (time) => ({
    gravity: [-G * sin(time), -G * cos(time)],
    pivot: [0, 0],
    spin: 1,
    spinRate: 0,
  });
  const flow = new TankFlow({ grid, surface: () => 0, viscosity: 1e-6, motionAt });
  flow.jolt(([x, y]) => [-y, x]);
  flow.step();
  expect(flow.pressureAt(grid.cellNear([0, -4]), [0, -4]) / (4 * G)).toBeCloseTo(1, 1);
});

test('a tight wall holds two levels apart', () => {
  const grid = new Grid({ ...box(20, 10), baffles: [pairs(10, 0, 10, 10)] }, 20, 10);
  const flow = flowOf(grid, (x) => (x < 10 ? 7.3 : 2.6), 5);
  expect([flow.surfaceOfColumn(9), flow.surfaceOfColumn(10)]).toEqual([
    expect.closeTo(7.3, 3),
    expect.closeTo(2.6, 3),
  ]);
});

test('a baffle on the floor damps a wave', () => {
  const heightAfter = (baffles) => {
    let height = 0;
    flowOf(new Grid({ ...box(20, 10), baffles }, 24, 12), (x) => 5 + 0.8 * cos((PI * x) / 20), 30, {
      watch: (flow) => (height = flow.time > 22 ? Math.max(height, flow.surfaceOfColumn(0) - 5) : 0),
    });
    return height;
  };
  expect(heightAfter([pairs(10, 0, 10, 3.3)])).toBeLessThan(0.75 * heightAfter([]));
});

test('twenty violent periods keep the volume', () => {
  const grid = new Grid(chamfered, 24, 18);
  const { volume } = flowOf(grid, () => 6.95, 0);
  const flow = flowOf(grid, () => 6.95, 20 * 11.9, { motionAt: rolling(0.48, 11.9, [19.1, 9]) });
  expect(flow.volume / volume).toBeCloseTo(1, 10);
  expect(Math.min(...flow.fraction)).toBeGreaterThan(-0.05);
  // Nor has it turned to foam: its cells over half full are nearly all full.
  expect(
    (flow.fraction.filter((share) => share > 0.5).length * grid.x.spacing * grid.y.spacing) / volume,
  ).toBeLessThan(1.1);
});

test('a system with no solution is reported, not answered', () => {
  // Two cells shut in together, which are both to gain liquid.
  const system = new FivePointSystem(2);
  system.count = 2;
  system.diagonal.set([0, 1, 1]);
  system.toWest[2] = 1;
  system.load.set([0, 1, 1]);
  expect(system.solve(1e-6)).toBe(false);
});

test('a motion that is not a number is reported, not carried on with', () => {
  const motionAt = (time) => (time > 1 ? { ...upright, spinRate: NaN } : upright);
  expect(() => flowOf(new Grid(box(20, 10), 10, 10), () => 5, 2, { motionAt })).toThrow(FlowDiverged);
});

import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { jest } from '@jest/globals';
import { sheetOf, validateInput, writtenRowsOf } from '@hullmark/checks';
import { TankFlow } from '@hullmark/numerics';
import { directCheck } from './direct-check';
import { excitationOf } from './excitation';
import { designGauges, runGrid } from './grid-run';
import { layoutOf } from './layout';

const { PI, abs, max, sin, sqrt, tanh } = Math;
const g = 9.81;
const box = {
  tank: { length: 20, breadth: 20, height: 12 },
  fill: 0.5,
  density: 0.5,
  motion: { kind: 'sway', amplitude: 0.1, period: 8 },
  duration: 12,
  rows: 12,
};
const still = { motion: { ...box.motion, amplitude: 0 }, duration: 1 };
const direct = (changes, options?) => sheetOf(directCheck, { ...box, ...changes }, options);
const value = (sheet, name) => sheet.values[name].value;
const row = (sheet, table, id) => sheet.tables[table].rows.find((each) => each.id === id);
const reasons = (sheet) => JSON.stringify(sheet.reasons);

test('the rise at the wall is that of linear modal theory, on the grid that gives more', async () => {
  // Each odd mode is an oscillator driven from rest. Their static parts sum to the tilt, A ω² b / 2g.
  const w = (2 * PI) / 8;
  const rise = (t) =>
    Array.from({ length: 50 }, (_, index) => 2 * index + 1).reduce((sum, n) => {
      const s = sqrt(g * ((n * PI) / 20) * tanh((n * PI * 6) / 20));
      const tilt = (4 * 20 * 0.1 * w * w) / (g * (n * PI) ** 2);
      return sum + (tilt * (sin(w * t) - (w / s) * sin(s * t))) / (1 - (w / s) ** 2);
    }, 0);
  const expected = max(...Array.from({ length: 1200 }, (_, step) => abs(rise(step / 100))));
  const stages = [];

  const sheet = await direct({}, { onProgress: (each) => stages.push(each) });

  const { first, second } = sheet.tables.twoGrids.rows[0];
  expect(sheet.verdict).toBe('calculated');
  expect(value(sheet, 'maxWallRise') / expected).toBeCloseTo(1, 1);
  expect(value(sheet, 'maxWallRise')).toBe(max(first, second));
  expect(
    sheet.tables.points.rows.filter((each) => each.peak !== max(each.firstGrid, each.secondGrid)),
  ).toEqual([]);
  expect(sheet.animations[0].frames.length).toBeGreaterThan(40);
  expect(JSON.stringify(stages)).toContain('Grid 2 of 2');
});

test('still liquid gives ρ g h on a chamfer and on a member, and its weight as the force', async () => {
  const tank = {
    breadth: 20,
    height: 12,
    lowerChamfer: { height: 4, angle: 135 },
    bottomLongitudinals: { count: 1, height: 3 },
  };
  const sheet = await direct({ ...still, tank, heights: [2] });

  expect(row(sheet, 'points', '2 m port').peak).toBeCloseTo(0.5 * g * 4, 1);
  expect(row(sheet, 'points', 'Bottom member 1, starboard face').peak).toBeCloseTo(0.5 * g * 4.5, 1);
  expect(row(sheet, 'hotSpots', 'side wall, port').pressure).toBeCloseTo(0.5 * g * (6 - 13 / 3), 1); // the finer grid's first cell above 4 m
  expect(value(sheet, 'maxWallRise')).toBeCloseTo(0, 4);
  expect(value(sheet, 'maxForceVertical') / (0.5 * g * (120 - 16))).toBeCloseTo(1, 1);
  expect((await writtenRowsOf(sheet, 'pressureHistories')).at(5)).toMatchObject({
    point: '2 m starboard',
    time: 0.5,
  });
});

test('p_3 has the greatest pressure on a member, which is not at its middle', async () => {
  const baffles = [{ name: 'Wash', fromAcross: 0, fromHeight: 0, toAcross: 0, toHeight: 12 }];
  const motion = { ...still.motion, phase: 0 };
  const input = { ...box, motion, duration: 1, baffles, viscosity: 1e-6, averagingTime: 0.1 };
  const study = { input, layout: layoutOf(input), excitation: excitationOf(input), probeHeights: [] };
  const onMember = designGauges(runGrid(study, 12, 0, () => undefined)).filter(
    ({ at: [x, z] }) => x === 0 && z > 0,
  );
  // The lowest cell's middle is 5.5 m down, and the member's own is at the surface.
  expect(max(...onMember.map(({ peak }) => peak)) / (500 * g * 5.5)).toBeCloseTo(1, 3);
});

test('the heights at which the grids disagree are named', async () => {
  const tank = { breadth: 20, height: 12, lowerChamfer: { height: 3, angle: 135 } };
  const motion = { kind: 'roll', angle: 25, period: 7 };
  const sheet = await direct({ tank, fill: 0.25, motion, centre: { height: 0 }, duration: 14 });
  const { rows } = sheet.tables.level3Pressures;
  const apart = rows.filter(
    ({ pressure, lowerGrid }) => pressure > 1.2 * lowerGrid && pressure > 0.1 * value(sheet, 'maxPressure'),
  );
  expect(rows.filter(({ pressure, lowerGrid }) => !(lowerGrid <= pressure))).toEqual([]);
  expect(JSON.stringify(sheet.notes)).toContain(
    `p_3 at ${apart.map(({ height }) => +height.toFixed(1)).join(', ')} m`,
  );
});

test.each([
  ['roll', 'radians'],
  ['sway', 'has no roll'],
])('a history of a small %s about a centre is doubted: %s', async (kind, words) => {
  const motions = Array.from({ length: 11 }, (_, step) => ({ time: step / 10, [kind]: 0.3 * sin(step / 5) }));
  const history = { motions, scale: 1 };
  const sheet = await direct({
    motion: undefined,
    duration: 1,
    direction: 'transverse',
    centre: { height: 6 },
    history,
  });
  expect(JSON.stringify(sheet.notes)).toContain(words);
});

test('a member across the flow lowers the rise', async () => {
  const baffles = [{ name: 'Wash', fromAcross: 0, fromHeight: 0, toAcross: 0, toHeight: 12 }];
  const [open, divided] = [await direct({}), await direct({ baffles })];
  // Two tanks of half the breadth tilt half as far, and are further from resonance.
  expect(value(divided, 'maxWallRise')).toBeLessThan(0.5 * value(open, 'maxWallRise'));
});

test.each([
  ['roll', 'starboard', 'port'],
  ['pitch', 'forward', 'aft'],
])('a slow positive %s deepens the liquid on the %s wall', async (kind, low, high) => {
  const motion = { kind, angle: 3, period: 120 };
  const sheet = await direct({ motion, centre: { height: 6, forward: 0 }, duration: 30, heights: [1] });
  // At 3° the surface stands 10 tan 3° = 0.524 m higher.
  expect(row(sheet, 'points', `1 m ${low}`).peak / (0.5 * g * 5.524)).toBeCloseTo(1, 1);
  expect(row(sheet, 'points', `1 m ${high}`).peak).toBeLessThan(0.5 * g * 5.1);
});

test('heave adds its acceleration to gravity', async () => {
  const motion = { kind: 'heave', amplitude: 1, period: 6 };
  const sheet = await direct({ motion, direction: 'transverse', duration: 6 });
  expect(value(sheet, 'maxPressure')).toBeCloseTo(0.5 * (g + (PI / 3) ** 2) * 6, 1);
});

test('a history at model scale gives what the same harmonic motions give', async () => {
  const motions = Array.from({ length: 241 }, (_, step) => {
    const phase = (2 * PI * step) / 160;
    return { time: step / 100, sway: (0.1 / 25) * sin(phase), roll: sin(phase + PI), pitch: 5 };
  }).reverse();
  const centre = { height: 6 };
  const harmonic = await direct({ centre, furtherMotions: [{ kind: 'roll', angle: 1, phase: 180 }] });
  const sheet = await direct({
    centre,
    motion: undefined,
    duration: undefined,
    direction: 'transverse',
    history: { motions, scale: 25 },
  });
  expect(value(sheet, 'maxWallRise') / value(harmonic, 'maxWallRise')).toBeCloseTo(1, 2);
});

test.each([
  ['one grid', { ...still, grids: 1 }],
  ['at least 14 s', { motion: { ...box.motion, rampTime: 6 } }],
  [
    'too coarse',
    {
      motion: undefined,
      direction: 'transverse',
      history: { scale: 1, motions: [0, 6, 12].map((time) => ({ time, sway: 0 })) },
    },
  ],
])('it is incomplete: %s', async (reason, changes) => {
  const sheet = await direct(changes);
  expect(sheet.verdict).toBe('incomplete');
  expect(reasons(sheet)).toContain(reason);
});

const roll = { kind: 'roll', angle: 5, period: 8 };
const upright = { name: 'B', fromAcross: 0, fromHeight: 0, toAcross: 0, toHeight: 4 };
const recorded = { motion: undefined, direction: 'transverse' };
const motions = [0, 1, 2].map((time) => ({ time, sway: 0 }));
test.each([
  ['centre', 'no default', { motion: roll }],
  ['centre.forward', 'pitch', { motion: { ...roll, kind: 'pitch' }, centre: { height: 1 } }],
  ['motion.angle', 'deg', { motion: { kind: 'roll', period: 8 } }],
  ['motion', 'longitudinal section', { direction: 'longitudinal' }],
  ['motion', 'designer', { motion: undefined }],
  ['direction', 'transverse', { motion: { ...box.motion, kind: 'heave' } }],
  ['tank.breadth', 'transverse', { tank: { length: 20, height: 12 } }],
  ['history.scale', '', { ...recorded, history: { motions } }],
  ['duration', '2 s', { ...recorded, history: { motions, scale: 1 } }],
  ['rows', 'at least 30', { fill: 0.1 }],
  ['rows', 'ullage', { fill: 0.9 }],
  ['rows', 'span B', { baffles: [{ ...upright, toHeight: 1 }] }],
  ['rows', 'gap beside B', { baffles: [{ ...upright, fromHeight: 0.5 }] }],
  ['baffles[0]', 'totals', { baffles: [{ ...upright, name: 'Total' }] }],
  ['baffles', 'inside', { baffles: [{ ...upright, fromAcross: 11, toAcross: 11 }] }],
  ['baffles[0].toHeight', 'upright', { baffles: [{ ...upright, toAcross: 2 }] }],
  ['heights', '12 m', { heights: [13] }],
  ['tower', 'flat', { tower: { toPort: 10 } }],
  ['rows', 'would take about', { rows: 900, duration: 600 }],
])('%s is refused before any run: %s', async (path, words, changes) => {
  await expect(validateInput(directCheck, { ...box, ...changes })).rejects.toMatchObject({
    faults: expect.arrayContaining([
      expect.objectContaining({ path, message: expect.stringContaining(words) }),
    ]),
  });
});

describe("the designer's probes", () => {
  const folder = mkdtempSync(join(tmpdir(), 'probes-'));
  afterAll(() => rmSync(folder, { recursive: true }));
  /** One probe, whose value doubles for a tenth of the record. */
  function probes(z, level, step, changes) {
    const file = join(folder, 'p');
    const rows = Array.from(
      { length: 101 },
      (_, at) => `${at * step} ${at > 40 && at <= 50 ? 2 * level : level}`,
    );
    writeFileSync(file, [`# Probe 0 (0 10 ${z})`, ...rows, ''].join('\n'));
    return { pressure: { file }, up: 'z', bottom: 0, ...changes };
  }

  test('are compared with ours, and the higher counts', async () => {
    // 50 m²/s² × 0.5 t/m³ = 25 kN/m², doubled for 0.2 s.
    const sheet = await direct({ ...still, designer: probes(1.2, 50, 0.02, { kinematic: true }) });
    const { peak, ours } = row(sheet, 'designerPeaks', '0');
    expect(peak).toBeCloseTo(50);
    expect(ours).toBeCloseTo(0.5 * g * 4.8, 1);
    expect(sheet.tables.level3Pressures.rows[2].pressure).toBeCloseTo(50);
    expect(sheet).toMatchObject({ verdictOnceAnswered: 'calculated', checklist: [{ id: 'designer-cfd' }] });
  });

  test('stand alone, scaled from a model in water and averaged', async () => {
    // 2000 Pa × 25 × 0.5 = 25 kN/m², doubled for 10 × 0.001 × 5 = 0.05 s: half of the averaging time.
    const designer = probes(0.048, 2000, 0.001, { kinematic: false, scale: 25, density: 1 });
    const sheet = await direct({ ...recorded, designer });
    expect(sheet.tables.level3Pressures.rows).toMatchObject([
      { height: 1.2, pressure: expect.closeTo(37.5) },
    ]);
  });

  test('are doubted where a kinematic pressure is taken for Pa', async () => {
    const sheet = await direct({ ...recorded, designer: probes(1.2, 50, 0.02, { kinematic: false }) });
    expect(reasons(sheet)).toContain('Check kinematic');
  });
});

test.each([
  ['diverged', { motion: { kind: 'sway', amplitude: 50, period: 0.05 } }],
  ['under 20 time steps', { motion: { kind: 'sway', amplitude: 0.001, period: 0.5 } }],
  [
    'shut some of the liquid off',
    { baffles: [{ name: 'Lid', fromAcross: -10, toAcross: 10, fromHeight: 3, toHeight: 3 }] },
  ],
])('an unsound run is incomplete, and gives no pressures: %s', async (reason, changes) => {
  const sheet = await direct({ ...changes, duration: 0.5 });
  expect(sheet.verdict).toBe('incomplete');
  expect(reasons(sheet)).toContain(reason);
  expect(sheet.tables.level3Pressures).toBeUndefined();
});

test('a run whose velocities do not balance keeps its volume, and is incomplete all the same', async () => {
  const { step } = TankFlow.prototype;
  // The liquid sinks into itself at 0.3 m/s, as it would after a pressure solve that stopped too soon.
  const spy = jest.spyOn(TankFlow.prototype, 'step').mockImplementation(function () {
    const length = step.call(this);
    this.transport.advance(
      this.u.map(() => 0),
      Float64Array.from(this.grid.y.open, (open) => -0.3 * open),
      length,
    );
    return length;
  });
  const sheet = await direct({ ...still, duration: 3 }).finally(() => spy.mockRestore());
  expect(sheet.tables.grids.rows.map(({ volumeDrift }) => volumeDrift)).toEqual([0, 0]);
  expect(sheet.verdict).toBe('incomplete');
  expect(reasons(sheet)).toContain('over full');
  expect(sheet.tables.level3Pressures).toBeUndefined();
});

import { sheetOf } from '@hullmark/checks';
import { frameCheck } from './frame-check';
import {
  ALL,
  AREA,
  evenFlow,
  hangingPipe,
  INERTIA,
  near,
  nodesAt,
  rowOf,
  warningsOf,
  WEIGHT,
} from './frames.fixture';

// Every expected value is a closed form, worked out beside it.
const sheetWith = (changes = {}) => sheetOf(frameCheck, hangingPipe(changes));
const filled = (cells = {}) => [{ id: 'case', tank: 'filled', filling: 100, ...cells }];
const reactionOf = (sheet, loadCase = 'case') => rowOf(sheet, 'reactions', `top / ${loadCase}`);

test('a force listed within its load case bends a cantilever by P L³ / 3 E I', async () => {
  const forces = [{ node: 'foot', fy: 1000 }];
  const sheet = await sheetWith({ loadCases: [{ id: 'case', tank: 'empty-warm', forces }] });
  expect(rowOf(sheet, 'loadCases', 'case').uy).toBeCloseTo(1e15 / (3 * 193_000 * INERTIA), 2);
  expect(reactionOf(sheet)).toMatchObject({ fy: -1000, fz: near(WEIGHT * 1e4), mx: -10 });
  const flat = await sheetWith({ forces: [{ loadCase: 'case', ...forces[0] }] });
  expect(flat.hashes.input).toBe(sheet.hashes.input);
});

test('the first frequency is 1.8751² / 2π × √(E I / m L⁴)', async () => {
  const { values } = await sheetWith();
  const expected = (1.875104 ** 2 / (2 * Math.PI)) * Math.sqrt((193_000 * INERTIA) / (7.85e-9 * AREA * 1e16));
  expect(values.firstDryFrequency.value).toEqual(near(expected, 1e-3));
});

test('a cold pipe shrinks by α ΔT L, and pulls with E α ΔT where its foot is held', async () => {
  const strain = (1.33e-5 + (0.06e-5 * 22) / 55) * 183;
  expect(rowOf(await sheetWith({ loadCases: filled() }), 'loadCases', 'case').uz).toBeCloseTo(
    strain * 1e4,
    1,
  );
  const supports = ['top', 'foot'].map((node) => ({ node, fixed: ALL }));
  const held = await sheetWith({ loadCases: filled(), supports });
  expect(rowOf(held, 'members', 'foot-top').axialStress).toEqual(near(203_000 * strain, 1e-3));
  expect(held.verdict).toBe('fail');
  expect(warningsOf(held)).toContainEqual(expect.stringContaining('held vertically at foot'));
});

test('an open pipe is buoyed by its steel, a sealed one by its whole, and running pumps fill it', async () => {
  const lift = (area, length) => 0.5e-9 * 9810 * area * length;
  const [whole, bore] = [Math.PI * 200 ** 2, Math.PI * 190 ** 2];
  const loadCases = filled({ filling: 40 });
  expect(reactionOf(await sheetWith({ loadCases })).fz).toEqual(near(WEIGHT * 1e4 - lift(AREA, 4000)));
  const members = [{ ...hangingPipe().members[0], flooded: false, outfitMass: 20 }];
  expect(reactionOf(await sheetWith({ loadCases, members })).fz).toEqual(
    near(WEIGHT * 1e4 + 200 * 9.81 - lift(whole, 4000)),
  );
  const masses = [{ id: 'pump', node: 'foot', mass: 1000, torque: 3000 }];
  expect(
    reactionOf(await sheetWith({ loadCases: filled({ filling: 40, pumpsRunning: true }), masses })),
  ).toMatchObject({
    fz: near(WEIGHT * 1e4 + 9810 + lift(bore, 1e4) - lift(whole, 4000)),
    mz: -3,
  });
});

test('vapour pressure lifts the cover of a cold tank only', async () => {
  const nodes = hangingPipe().nodes.map((node) => (node.id === 'top' ? { ...node, coverArea: 2 } : node));
  const loadCases = ['empty-warm', 'empty-cold'].map((tank) => ({ id: tank, tank }));
  const sheet = await sheetWith({ nodes, loadCases });
  expect(reactionOf(sheet, 'empty-warm').fz - reactionOf(sheet, 'empty-cold').fz).toEqual(near(50_000));
  expect((await sheetWith({ vapourPressure: 0.2 })).reasons).toContainEqual(
    expect.stringContaining('0.25 bar'),
  );
});

test('sway, heel and roll acceleration load the mass by m (g − a − α × r)', async () => {
  const loadCases = [
    {
      id: 'case',
      tank: 'empty-warm',
      swayAcceleration: 2,
      rollAngle: 30,
      rollAcceleration: 180 / Math.PI / 10,
    },
  ];
  const sheet = await sheetWith({ loadCases, motionCentre: { x: 0, y: 0, z: 10_000 } });
  // The centre of the pipe is 5 m below the axis, so 0.1 rad/s² takes it 0.5 m/s² to port.
  expect(reactionOf(sheet).fy).toEqual(near(((WEIGHT * 1e4) / 9.81) * (2 + 4.905 + 0.5)));
});

test('sloshing acts at the worst instant of each direction, in both signs, and the motion adds to it', async () => {
  const flow = [
    ...evenFlow(1, { velocityY: 2 }),
    ...evenFlow(2, { velocityY: -4 }),
    ...evenFlow(3, { accelerationX: 3 }),
  ];
  const sheet = await sheetWith({ loadCases: filled({ sloshingFactor: 1.5, swayAcceleration: 1 }), flow });
  const drag = 1.5 * 0.5 * 500 * 0.7 * 16 * 0.4 * 10;
  const inertia = 1.5 * 500 * 2 * 3 * Math.PI * 0.2 ** 2 * 10;
  const mass = (WEIGHT * 1e4) / 9.81 + 500 * Math.PI * 0.19 ** 2 * 10;
  expect(rowOf(sheet, 'loadCases', 'case, transverse +')).toMatchObject({
    time: 2,
    sloshingForce: near(drag),
  });
  expect(reactionOf(sheet, 'case, transverse +').fy).toEqual(near(-drag - mass));
  expect(reactionOf(sheet, 'case, transverse −').fy).toEqual(near(drag + mass));
  expect(reactionOf(sheet, 'case, longitudinal −').fx).toEqual(near(inertia));
  expect(sheet.reasons.join()).not.toContain('sloshing force');
});

test('a flow in one plane, one that stops short and one of another filling are each named', async () => {
  const loadCases = filled({ swayAcceleration: 1 });
  const reasonsFor = async (flow) => (await sheetWith({ loadCases, flow })).reasons.join('\n');
  const [low, high] = evenFlow(1, { velocityY: 1 });
  expect(await reasonsFor([low, high])).toMatch(/missing.*longitudinal/);
  expect(await reasonsFor([low, high])).not.toMatch(/transverse/);
  expect(await reasonsFor([low, { ...high, height: 5000 }])).toContain('does not reach foot-top');
  expect(await reasonsFor([low, { ...high, height: 2000, wetted: 0 }])).toContain('no higher than 0 mm');
  const coarse = (height) => [low, { ...low, height }, { ...high, wetted: 0 }];
  expect(await reasonsFor(coarse(8900))).toContain('no higher than 8900 mm');
  expect(await reasonsFor(coarse(9000))).not.toContain('no higher than');
});

test('a seagoing case whose flow is left out or still is named, and one at rest is not', async () => {
  const reasonsFor = async (cells, flow?) =>
    (await sheetWith({ loadCases: filled(cells), flow })).reasons.join('\n');
  expect(await reasonsFor({ rollAngle: 10 })).toMatch(/case: .* but no flow/);
  expect(await reasonsFor({ sloshingFactor: 1.2 })).toMatch(/case: .* but no flow/);
  expect(await reasonsFor({}, evenFlow(1, {}))).toContain('case: its flow puts no force');
  expect(await reasonsFor({ pumpsRunning: true })).not.toContain('flow');
});

test('a motion with an empty cell, or a flow with no motion, leaves its case open', async () => {
  const flow = evenFlow(1, { velocityY: 1 });
  const reasonsFor = async (cells) =>
    (await sheetWith({ loadCases: filled(cells), flow })).reasons.join('\n');
  const motion = {
    surgeAcceleration: 0,
    swayAcceleration: 2,
    heaveAcceleration: 0,
    rollAcceleration: 0,
    pitchAcceleration: 0,
    yawAcceleration: 0,
    rollAngle: 0,
    pitchAngle: 0,
  };
  expect(await reasonsFor(motion)).not.toContain('case: the ship');
  expect(await reasonsFor({ ...motion, heaveAcceleration: '' })).toContain(
    "case: the ship's motion has no heaveAcceleration.",
  );
  expect(await reasonsFor({})).toMatch(/has no surgeAcceleration, .*, pitchAngle\./);
  expect((await sheetWith()).reasons.join()).not.toContain('case: the ship');
});

test('forces stand for the sloshing only where they push the tower sideways', async () => {
  const reasonsFor = async (force) =>
    (
      await sheetWith({ loadCases: filled({ sloshingFactor: 1.2, forces: [{ node: 'foot', ...force }] }) })
    ).reasons.join();
  expect(await reasonsFor({ fy: 1000 })).not.toContain('but no flow');
  expect(await reasonsFor({ fz: -1000 })).toContain('but no flow');
  expect(await reasonsFor({})).toContain('but no flow');
});

test("the yard's figure is remarked where it is well under", async () => {
  const forces = [{ loadCase: 'case', node: 'foot', fy: 10_000 }];
  const compared = async (bendingMoment) => {
    const sheet = await sheetWith({ forces, yardForces: [{ member: 'foot-top', bendingMoment }] });
    return [rowOf(sheet, 'yardForces', 'foot-top'), warningsOf(sheet).length];
  };
  expect(await compared(8.9e7)).toMatchObject([
    { momentDifference: near(-11), remark: 'Moment well under' },
    1,
  ]);
  expect(await compared(9.1e7)).toMatchObject([{ bendingMoment: near(1e8) }, 0]);
});

test.each([
  [
    { supports: [{ node: 'top', fixed: 'ux, uy, uz, rx, ry' }] },
    /mechanism: node (foot|top) is free to turn about z/,
  ],
  [{ supports: [{ node: 'tip', kind: 'dome' }] }, /supports\[0\].node: there is no node "tip"/],
  [{ supports: [{ node: 'top', fixed: ['uw'] }] }, /some of ux/],
  [{ nodes: nodesAt({ foot: [0, 0, 0], top: [0, 0, 10] }) }, /coordinates in mm/],
  [{ forces: [{ loadCase: 'other', node: 'foot', fx: 1 }] }, /no load case "other"/],
  [{ flow: evenFlow(1, {}) }, /tank of case is empty/],
  [{ loadCases: filled(), density: undefined }, /density: it is missing/],
  [{ loadCases: filled({ yawAcceleration: 1 }) }, /motionCentre/],
  [{ loadCases: [{ id: 'case', tank: 'empty-warm', forces: 'many' }] }, /forces/],
])('refuses %j', async (changes, message) => {
  await expect(sheetWith(changes)).rejects.toMatchObject({
    faults: [{ message: expect.stringMatching(message) }],
  });
});

import { sheetOf } from '@hullmark/checks';
import { followWithPencil } from '../../../common/src/pencil.fixture';
import { expansionCoefficient, thermalStrain } from '../stainless-steel';
import { inertialLoadCheck } from './inertial-check';
import { sloshingLoadCheck } from './sloshing-check';
import { thermalLoadCheck } from './thermal-check';

describe('the Morison load', () => {
  const still = { time: 0, height: 1000, velocityX: 0, velocityY: 0, accelerationX: 0, accelerationY: 0 };
  const run = (flow, segment = {}) =>
    sheetOf(sloshingLoadCheck, {
      density: 0.5,
      segments: [{ id: 'S', height: 1000, diameter: 400, length: 2000, ...segment }],
      flow: flow.map((sample) => ({ ...still, ...sample })),
    });

  // In the guidance's own units, ρ = 5e-10 t/mm³ and D = 400 mm:
  // drag = 0.5 × 5e-10 × 0.7 × 400 × U² = 7e-8 U², and inertia = 5e-10 × 2 × 125,664 × a = 1.25664e-4 a.
  test.each([
    ['drag', { velocityY: 3 }, {}, [0, 0.63, 0]],
    ['drag keeps its sign', { velocityY: -3 }, {}, [0, -0.63, 0]],
    ['inertia', { accelerationX: 2 }, {}, [0.251327, 0, 0]],
    ['opposed terms', { velocityX: 3, accelerationX: -2 }, {}, [0.378673, 0, 0]],
    ['drag follows the resultant of 5 m/s', { velocityX: 3, velocityY: 4 }, {}, [1.05, 1.4, 0]],
    ['flow along the tube', { velocityZ: 5, accelerationZ: 5 }, {}, [0, 0, 0]],
    ['a brace at 45°: U_n = (0, 2, −2)', { velocityY: 4 }, { axisY: 3, axisZ: 3 }, [0, 0.39598, -0.39598]],
    ['vapour', { velocityY: 3, wetted: 0 }, {}, [0, 0, 0]],
  ])('%s', async (_name, sample, segment, expected) => {
    const sheet = await run([sample], segment);
    const [{ loadX, loadY, loadZ }] = sheet.tables.transverse.rows;
    expect([loadX, loadY, loadZ]).toEqual(expected.map((load) => expect.closeTo(load, 5)));
    expect(sheet.verdict).toBe('calculated');
    followWithPencil(sheet);
  });

  test('each direction has its own instant, of either sign', async () => {
    const { values } = await run([
      { time: 3, velocityY: -4 },
      { time: 1, velocityX: 3 },
      { time: 2, velocityY: 3 },
    ]);
    expect([values.longitudinalTime.value, values.transverseTime.value]).toEqual([1, 3]);
    expect(values.longitudinalForce.value).toBeCloseTo(0.63 * 2000);
    expect(values.transverseForce.value).toBeCloseTo(-1.12 * 2000);
  });

  test.each([
    ['in liquid, at 3 m/s', { velocityY: 6 }, 0.63],
    ['at the surface, three quarters wet at 2 m/s', { wetted: 0 }, 0.75 * 0.28],
  ])('between two heights: %s', async (_name, upper, expected) => {
    const sheet = await run([
      { height: 4000, ...upper },
      { height: 0, velocityY: 2 },
    ]);
    expect(sheet.tables.transverse.rows[0].loadY).toBeCloseTo(expected, 9);
  });

  test.each([999, 1001])('flow given only at %d mm is not extrapolated', async (height) => {
    const sheet = await run([{ velocityY: 1 }, { time: 1, height }]);
    expect(sheet).toMatchObject({ verdict: 'incomplete', reasons: [expect.stringContaining('at 1 s')] });
    expect(sheet.values).toEqual({});
  });

  test('a repeated sample, or an axis of no length, is refused', async () => {
    await expect(run([{}, {}])).rejects.toMatchObject({ faults: [{ path: 'flow' }] });
    await expect(run([{}], { axisZ: 0 })).rejects.toMatchObject({ faults: [{ path: 'segments[0].axisZ' }] });
  });
});

describe('the thermal load', () => {
  const run = (heights, liquidHeight = 10_000) =>
    sheetOf(thermalLoadCheck, {
      liquidHeight,
      domeHeight: 23_300,
      points: heights.map((height) => ({ id: `z${height}`, height })),
    });

  // Table 1, and the middle of each of its intervals.
  test.each([
    [-185, 1.33],
    [-157.5, 1.36],
    [-100, 1.435],
    [-45, 1.525],
    [-10, 1.645],
    [50, 1.72],
    [100, 1.72],
  ])('α at %d °C is %d × 10⁻⁵', (temperature, expected) => {
    expect(expansionCoefficient(temperature) * 1e5).toBeCloseTo(expected, 9);
  });

  test.each([-185.01, 100.01, NaN])('Table 1 does not reach %d °C', (temperature) => {
    expect(expansionCoefficient(temperature)).toBeUndefined();
    expect(thermalStrain(temperature)).toBeNaN();
  });

  test('the temperature rises 1 °C in 100 mm over 13.3 m of vapour', async () => {
    const sheet = await run([0, 10_000, 16_300, 23_300]);
    const { rows } = sheet.tables.points;
    expect(rows.map(({ temperature }) => temperature)).toEqual([-163, -163, -100, -30]);
    expect(rows[2].elasticModulus).toBeCloseTo(193_000 + (10_000 * 120) / 183);
    expect(rows[2].thermalStrain).toBeCloseTo(-1.435e-5 * 120, 12);
    // Summed in Python, a millimetre at a time.
    expect(rows.map(({ freeRise }) => freeRise)).toEqual(
      [46.85359, 22.07539, 8.82295, 0].map((rise) => expect.closeTo(rise, 4)),
    );
    expect(followWithPencil(sheet)).toBe(14);
  });

  test('a full tank shrinks the whole tower by 1.354e-5 × 183', async () => {
    expect((await run([23_300], 23_300)).values.freeContraction.value).toBeCloseTo(57.733206, 5);
  });

  test('nothing is given above the dome', async () => {
    expect((await run([23_301])).verdict).toBe('incomplete');
    await expect(run([0], 23_301)).rejects.toMatchObject({ faults: [{ path: 'liquidHeight' }] });
  });
});

describe('the inertial load', () => {
  const atRest = {
    surgeAcceleration: 0,
    swayAcceleration: 0,
    heaveAcceleration: 0,
    rollAcceleration: 0,
    pitchAcceleration: 0,
    yawAcceleration: 0,
    rollAngle: 0,
    pitchAngle: 0,
  };
  const TENTH_RADIAN = 18 / Math.PI;
  const part = { mass: 500, x: 50, y: 2, z: 10 };

  // 1,000 kg in all, 50 m forward, 2 m to port and 10 m up. A force opposes the acceleration of its place.
  test.each([
    ['at rest', {}, [0, 0, -9810]],
    [
      'translation',
      { surgeAcceleration: 1, swayAcceleration: 2, heaveAcceleration: 3 },
      [-1000, -2000, -12_810],
    ],
    ['heeled, it leans to starboard', { rollAngle: 30 }, [0, -4905, -8495.7]],
    ['trimmed and heeled', { rollAngle: 30, pitchAngle: 10 }, [1703.5, -4830.5, -8366.6]],
    ['roll swings it to starboard and up', { rollAcceleration: TENTH_RADIAN }, [0, 1000, -10_010]],
    ['pitch swings it forward and down', { pitchAcceleration: TENTH_RADIAN }, [-1000, 0, -4810]],
    ['yaw swings it aft and to port', { yawAcceleration: TENTH_RADIAN }, [200, -5000, -9810]],
  ])('%s', async (_name, motion, expected) => {
    const masses = ['A', 'B'].map((id) => ({ id, ...part }));
    const sheet = await sheetOf(inertialLoadCheck, { ...atRest, ...motion, masses });
    const forces = ['forceX', 'forceY', 'forceZ'].map((name) => sheet.values[name].value);
    expect(forces).toEqual(expected.map((force) => expect.closeTo(force, 0)));
    expect(followWithPencil(sheet)).toBe(18);
  });
});

test('a tube given only as athwartships is level, and takes the whole of an upward flow', async () => {
  const still = { velocityX: 0, velocityY: 0, accelerationX: 0, accelerationY: 0 };
  const sheet = await sheetOf(sloshingLoadCheck, {
    density: 0.5,
    segments: [{ id: 'strut', height: 1000, diameter: 200, length: 1000, axisY: 1 }],
    flow: [{ ...still, time: 0, height: 1000, velocityZ: 4 }],
  });
  // 0.5 × 0.5 × 0.7 × 4² × 0.2 = 0.56 N/mm.
  expect(sheet.tables.transverse.rows).toMatchObject([{ loadY: 0, loadZ: expect.closeTo(0.56, 9) }]);
});

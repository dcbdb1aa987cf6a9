import fc from 'fast-check';
import { exampleOf, sheetWith } from '../examples.fixture';
import { accelerationsCheck } from './accelerations-check';
import { worstLiquidHead } from './internal-pressure';
import { internalPressureCheck as check } from './internal-pressure-check';

function head(point, tank, [x, y, z]) {
  const { acceleration, height } = worstLiquidHead(point, tank, { x, y, z });
  return acceleration * height;
}
const origin = { x: 0, y: 0, z: 0 };
const sphere = [{ x: 0, y: 0, z: 5, radius: 5 }];

test('closed forms', () => {
  // A corner: dz + √((a_x dx)² + (a_y dy)² + (a_z dz)²) = 10 + √(4 + 36 + 9).
  expect(head(origin, [{ x: 20, y: 12, z: 10, radius: 0 }], [0.1, 0.5, 0.3])).toBeCloseTo(17, 9);
  expect(head(origin, sphere, [0, 0, 0])).toBeCloseTo(10, 9);
  expect(head(origin, sphere, [0, 0, 0.4])).toBeCloseTo(14, 9);
  // The bottom of a sphere under sway: R (1 + √(1 + a_y²)).
  expect(head(origin, sphere, [0, 0.75, 0])).toBeCloseTo(11.25, 9);
  // Its top when gravity is reversed: 2 R (a_z − 1).
  expect(head({ ...origin, z: 10 }, sphere, [0, 0, 1.2])).toBeCloseTo(2, 9);
});

test('a cylinder agrees with a search over 180,000 accelerations in Python', async () => {
  const sheet = await sheetWith(check);
  const pressures = [27.52605, 16.56477, 16.63905].map((found) =>
    expect.closeTo(0.5 + (found * 0.61) / 102, 5),
  );
  expect(sheet.tables.points.rows.map(({ pressure }) => pressure)).toEqual(pressures);
  expect(sheet.values.maxPressure).toMatchObject({ value: pressures[0], unit: 'N/mm²' });
});

test('more acceleration never lowers the head', () => {
  const share = fc.integer({ min: 0, max: 120 }).map((value) => value / 100);
  const three = fc.tuple(share, share, share);
  fc.assert(
    fc.property(three, three, fc.integer({ min: 0, max: 31 }), (a, more, tenths) => {
      const point = { x: 0, y: 5 * Math.sin(tenths / 10), z: 5 + 5 * Math.cos(tenths / 10) };
      return (
        head(
          point,
          sphere,
          a.map((each, index) => each + more[index]),
        ) >=
        head(point, sphere, a) - 1e-6
      );
    }),
    { seed: 4, numRuns: 60 },
  );
});

test('a point outside the tank, or a tank with no breadth, gives no pressure', async () => {
  const outside = await sheetWith(check, { points: [{ id: 'P', x: 0, y: 0, z: 14 }] });
  const flat = await sheetWith(check, {
    tank: exampleOf(check).tank.map((each) => ({ ...each, radius: 0 })),
  });
  expect([...outside.reasons, ...flat.reasons]).toEqual([
    expect.stringMatching(/outside the tank/),
    expect.stringMatching(/along y/),
  ]);
});

test('accelerations link in, with their unconfirmed formulas', async () => {
  const transverseAcceleration = { from: 'motions', value: 'transverseAcceleration' };
  const sheet = await sheetWith(
    check,
    { transverseAcceleration },
    { readSheet: () => sheetWith(accelerationsCheck) },
  );
  expect(sheet.given.transverseAcceleration.value).toBeCloseTo(0.67395587, 7);
  expect(sheet.unconfirmed.map(({ id }) => id)).toContain('igc-transverse-acceleration');
});

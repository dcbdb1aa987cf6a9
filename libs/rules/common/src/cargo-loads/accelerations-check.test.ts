import { exampleOf, sheetWith } from '../examples.fixture';
import { accelerationsCheck as check } from './accelerations-check';

const { ship } = exampleOf(check);
const recalled = (sheet) => sheet.unconfirmed.map(({ id }) => id.split('-')[1]);

// Worked out in Python from the formulas of IGC 4.28.2.1: K, a_x, a_y, a_z.
test.each([
  [2.4, { x: 38, y: 6, z: 1.8 }, [1.21875, 0.20183169, 0.67395587, 0.74873614]],
  [1, { x: -30, z: -2 }, [1, 0.16261675, 0.57163025, 0.54047201]],
  [undefined, { x: -30, z: -2 }, [1, 0.16261675, 0.57163025, 0.54047201]],
])('GM %s at %j', async (metacentricHeight, tank, [K, x, y, z]) => {
  const { values } = await sheetWith(check, { ship: { ...ship, metacentricHeight }, tank });
  expect(values).toMatchObject({
    stabilityFactor: { value: expect.closeTo(K, 7) },
    longitudinalAcceleration: { value: expect.closeTo(x, 7) },
    transverseAcceleration: { value: expect.closeTo(y, 7) },
    verticalAcceleration: { value: expect.closeTo(z, 7) },
    verticalFatigueAcceleration: { value: expect.closeTo(z / 2, 7) },
  });
});

test('a recalled formula is listed only where it is used', async () => {
  expect(recalled(await sheetWith(check))).toEqual(['longitudinal', 'transverse']);
  const sheet = await sheetWith(check, { tank: { x: 0, y: 5, z: 0 }, transverseAcceleration: 0.6 });
  expect(recalled(sheet)).toEqual(['longitudinal', 'vertical']);
  expect(sheet.values.transverseFatigueAcceleration.value).toBe(0.3);
});

test('a ship of 50 m is outside the formulas, and a tank beyond the bow is refused', async () => {
  expect((await sheetWith(check, { ship: { ...ship, length: 50 }, tank: { x: 0, z: 0 } })).verdict).toBe(
    'incomplete',
  );
  await expect(sheetWith(check, { tank: { x: 114, z: 0 } })).rejects.toMatchObject({
    faults: [{ path: 'tank.x' }],
  });
});

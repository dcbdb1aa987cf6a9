import { sheetOf } from '@hullmark/checks';
import { beamYield } from './beam-yield';

const judged = (row, materialFactor = 1) =>
  sheetOf(beamYield, { stresses: [{ element: '1', ...row }], materialFactor });
const beam = (axialStress, bendingStress, shearStress) => ({ axialStress, bendingStress, shearStress });

// The limits are 175/k and 100/k.
test.each([
  [beam(100, 74, 0), 1, 'pass', 174 / 175],
  [beam(-100, 75, 0), 1, 'pass', 1],
  [beam(100, -76, 0), 1, 'fail', 176 / 175],
  [beam(0, 0, -100), 1, 'pass', 1],
  [beam(0, 0, -101), 1, 'fail', 1.01],
  [beam(150, 50, 0), 0.78, 'pass', 156 / 175],
  [beam(0, 0, 125), 0.72, 'pass', 0.9],
  [{ kind: 'rod', axialStress: -140 }, 1, 'pass', 0.8],
  [{ axialStress: 210 }, 1, 'fail', 1.2],
])('%j with k = %d: %s', async (row, k, verdict, utilisation) => {
  const sheet = await judged(row, k);
  expect(sheet.verdict).toBe(verdict);
  expect(sheet.values.maxUtilisation.value).toBeCloseTo(utilisation, 9);
});

test.each([{ bendingStress: 1 }, { shearStress: 1 }, {}])('a beam with only %j cannot pass', async (row) => {
  expect((await judged({ axialStress: 1, ...row })).verdict).toBe('incomplete');
});

test('needs a material factor', async () => {
  expect((await sheetOf(beamYield, { stresses: [{ element: '1', ...beam(1, 1, 1) }] })).verdict).toBe(
    'incomplete',
  );
});

test('more of any stress never lowers the utilisation', async () => {
  let seed = 7;
  const next = () => ((seed = (seed * 48271) % 2147483647) / 2147483647 - 0.5) * 300;
  for (let trial = 0; trial < 30; trial++) {
    const stresses = [next(), next(), next()];
    const greater = stresses.map((each, index) => (index === trial % 3 ? 1.3 * each : each));
    const [before, after] = [await judged(beam(...stresses)), await judged(beam(...greater))];
    expect(after.utilisation).toBeGreaterThanOrEqual(before.utilisation);
  }
});

test('a material factor that no steel has is refused', async () => {
  await expect(judged({ ...beam(400, 0, 0), materialFactor: 0.078 })).rejects.toMatchObject({
    code: 'input-refused',
  });
});

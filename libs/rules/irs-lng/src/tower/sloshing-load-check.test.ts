import { sheetWith } from '../../../common/src/examples.fixture';
import { followWithPencil } from '../../../common/src/pencil.fixture';
import { towerSloshingLoadCheck } from './sloshing-load-check';

const flow = [0, 4000].map((height) => ({
  time: 1,
  height,
  velocityX: 3,
  velocityY: -4,
  accelerationX: 2,
  accelerationY: 0,
}));
const tube = { height: 1000, diameter: 500, length: 2000 };
const segments = [
  { id: 'A', ...tube },
  { id: 'B', ...tube, dragCoefficient: 2, inertiaCoefficient: 1 },
];
const sheet = (changes = {}) =>
  sheetWith(towerSloshingLoadCheck, {
    density: 0.5,
    flow,
    segments,
    longitudinalDesignForce: 20000,
    transverseDesignForce: 30000,
    ...changes,
  });

test("takes each segment's coefficients, and scales the profile to the design force", async () => {
  const result = await sheet();
  // Across: 0.5 × (1 + 2) × 0.5 × 0.5 × −4 × 5 × 2 m = −15 kN.
  expect(result.values.transverseForce.value).toBeCloseTo(-15000);
  // Along: 11.25 kN of drag, and π/4 × (2 + 1) × 0.5 × 0.25 × 2 × 2 m = 1.1781 kN.
  expect(result.values.longitudinalForce.value).toBeCloseTo(12428.1, 1);
  expect(result.tables.transverseDesign.rows.map(({ loadY }) => loadY)).toEqual([-5, -10]);
  expect(result.verdict).toBe('calculated');
  expect(followWithPencil(result)).toBeGreaterThan(4);
});

test.each([
  [{ transverseDesignForce: undefined }, /Give transverseDesignForce/],
  [{ transverseDesignForce: 14999 }, /less than this history/],
  [{ flow: flow.map((sample) => ({ ...sample, velocityY: 0 })) }, /no profile/],
  [{ flow: flow.slice(1) }, /does not reach/],
])('is incomplete with %j', async (changes, reason) => {
  const { verdict, reasons } = await sheet(changes);
  expect([verdict, reasons[0]]).toEqual(['incomplete', expect.stringMatching(reason)]);
});

import { plate, tankerSheet } from './tanks.fixture';

// 3.2.1(1): |1.5 + z − 8.5| × 1,200,000 / (1000 × 50), at whichever edge is further from the neutral axis.
test.each([
  [6, 12, 120],
  [1, 8, 144],
])('a plate from %d m to %d m has a hull girder stress of %d N/mm²', async (height, top, stress) => {
  const side = { ...plate, partOf: 'longitudinal-bulkhead', stiffening: 'longitudinal', height, top };
  const { tables } = await tankerSheet({ plates: [side] });
  const step = tables.plates.steps[plate.id].find(({ label }) => label === 'Hull girder stress');
  expect(Math.abs(step.value)).toBeCloseTo(stress, 9);
});

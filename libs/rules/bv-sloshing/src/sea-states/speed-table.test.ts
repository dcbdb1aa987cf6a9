import { angleFromFollowingSeas, speedInWaves } from '@hullmark/rules-common';
import { bvSpeedTable } from './speed-table';

// Table 1 by hand for 20 knots: V/2 is 10, and the quartering sectors lose 5 knots in 15°.
test.each([
  [8.99, 0, 20],
  [8.99, 90, 20],
  [9, 90, 20],
  [9.01, 0, 10],
  [9.01, 45, 10],
  [9.01, 48, 9],
  [9.01, 60, 5],
  [9.01, 90, 5],
  [9.01, 120, 5],
  [9.01, 126, 7],
  [9.01, 135, 10],
  [16, 180, 10],
])('Hs %d m at %d° from following seas gives %d knots', (hs, angle, speed) => {
  expect(speedInWaves(bvSpeedTable, 20, hs, angle)).toBeCloseTo(speed, 12);
});

test('heavy beam seas never speed a slow or moored unit up', () => {
  expect([0, 3].map((full) => speedInWaves(bvSpeedTable, full, 12, 90))).toEqual([0, 3]);
});

test.each([
  [180, 180, 180],
  [310, 180, 50],
  [-50, 180, 50],
  [0, 0, 180],
  [130, 0, 50],
  [230, 0, 50],
])('a heading of %d° with head seas at %d° lies %d° from following seas', (heading, headSeas, angle) => {
  expect(angleFromFollowingSeas(heading, headSeas)).toBe(angle);
});

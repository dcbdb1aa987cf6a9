import { speedInWaves } from '@hullmark/rules-common';
import { irsSpeedTable } from './speed-table';

// Table 6.4.3.8 by hand for 20 knots. At 6 m a quarter of the loss applies, and at 7 m half.
test.each([
  [4.99, 90, 20],
  [5, 90, 20],
  [6, 0, 17.5],
  [7, 48, 14.5],
  [7, 90, 12.5],
  [7, 126, 13.5],
  [7, 180, 15],
  [9, 90, 5],
  [9.5, 0, 10],
  [9.5, 45, 10],
  [9.5, 48, 9],
  [9.5, 60, 5],
  [9.5, 120, 5],
  [9.5, 126, 7],
  [9.5, 135, 10],
  [9.5, 180, 10],
])('Hs %d m at %d° from following seas gives %d knots', (hs, angle, speed) => {
  expect(speedInWaves(irsSpeedTable, 20, hs, angle)).toBeCloseTo(speed, 12);
});

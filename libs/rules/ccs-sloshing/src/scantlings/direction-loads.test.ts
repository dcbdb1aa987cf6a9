import { flat, lngSheet, plate, profile } from './tanks.fixture';

// The still surface is at 0.25 × 27.8 = 6.95 m, and near it means within 2.78 m.
test.each([
  [
    [
      [0, 200],
      [4.2, 260],
      [27.8, 50],
    ],
    0,
  ],
  [
    [
      [0, 200],
      [4.1, 260],
      [27.8, 50],
    ],
    1,
  ],
  [
    [
      [0, 260],
      [27.8, 260],
    ],
    0,
  ],
  [
    [
      [26, 0.7],
      [27.8, 0.7],
    ],
    1,
  ],
  [
    [
      [0, 200],
      [2, 0],
      [27.8, 0],
    ],
    1,
  ],
])('level 3 pressures %j leave %i question of their peak', async (points, count) => {
  const level3Pressures = [...profile('longitudinal', 0.25, points), ...flat('transverse', 0.25, 300)];
  const { checklist } = await lngSheet({ level3Pressures, plates: [plate] });
  expect(checklist.filter(({ id }) => id.includes('peak'))).toHaveLength(count);
});

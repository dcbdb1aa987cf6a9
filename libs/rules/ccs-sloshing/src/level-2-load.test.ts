import { lengthFactor, level2Coefficients, level2Terms } from './level-2-load';
import { roundShip } from './ships.fixture';

const motion = { fillingHeight: 5, tankHeight: 10, tankPeriod: 8, shipPeriod: 10, angle: 10 };

// The heads are 2.5.2 worked in Python, with L = 100 m (so k_L = 2.05) and B = 20 m.
test.each([
  ['longitudinal', 10, { a: 0.025, b: 3.466205, c: 0.5125, d: -2.027086 }, 0.789795],
  ['longitudinal', 20, { a: 0.03, b: 20.4, c: 0.34, d: -4.08 }, 3.104253],
  ['transverse', 10, { a: 0.0196, b: 8.43, c: 0.52136, d: -2.32 }, 1.505307],
  ['transverse', 20, { a: 0.0146, b: 21.24, c: 0.274, d: -4.73 }, 4.326537],
] as const)('%s sloshing over %d m', (direction, span, coefficients, head) => {
  const terms = level2Terms(roundShip, direction, { ...motion, span });
  for (const key of ['a', 'b', 'c', 'd'] as const) expect(terms[key]).toBeCloseTo(coefficients[key], 5);
  expect(terms).toMatchObject({ head: expect.closeTo(head, 5), withinFormula: true });
});

test("a span on the limit takes the small tank's coefficients", () => {
  expect(level2Coefficients(roundShip, 'longitudinal', 13).a).toBeCloseTo(0.044 - 0.19 * 0.13, 9);
  expect(level2Coefficients(roundShip, 'transverse', 11.2).a).toBeCloseTo(0.06 * 0.56 - 0.0104, 9);
});

test('k_L falls to 1 at 150 m and stays there', () => {
  expect([50, 149, 150, 300].map(lengthFactor)).toEqual([3.1, 1.021, 1, 1].map((k) => expect.closeTo(k, 9)));
});

describe('outside the formula', () => {
  const transverse = (changes: object) =>
    level2Terms(roundShip, 'transverse', { ...motion, span: 10, ...changes });
  const slow = { tankPeriod: 20, shipPeriod: 20 };

  test('a changes sign at b_s / B = 0.0104 / 0.06, which is 3.4667 m', () => {
    expect(transverse({ span: 3.46, fillingHeight: 1 }).withinFormula).toBe(false);
    expect(transverse({ span: 3.47, fillingHeight: 1 }).withinFormula).toBe(true);
  });

  test('a negative a is outside even where a negative β turns the head positive', () => {
    expect(transverse({ ...slow, span: 2, fillingHeight: 3 })).toMatchObject({
      head: expect.closeTo(0.087931, 5),
      withinFormula: false,
    });
  });

  test('a negative head is outside even where a is positive', () => {
    expect(transverse({ ...slow, span: 12, fillingHeight: 18, tankHeight: 19 })).toMatchObject({
      head: expect.closeTo(-1.485982, 5),
      withinFormula: false,
    });
  });
});

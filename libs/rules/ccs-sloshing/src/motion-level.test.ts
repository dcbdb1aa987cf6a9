import { excitationOf, isLarge, isResonant, level2ShipPeriod, motionLevel } from './motion-level';
import { roundShip } from './ships.fixture';

const excitation = { shorterPeriod: 10, longerPeriod: 15, reversed: false, angle: 20 };

test('2.2.2: the ends of the range, 7 and 18 s, do not resonate', () => {
  expect([7, 7.000001, 17.999999, 18].map((period) => isResonant(excitation, period))).toEqual([
    false,
    true,
    true,
    false,
  ]);
});

test('2.2.3: a span of exactly 0.13 L or 0.56 B is small, whatever its binary form', () => {
  for (let tenths = 100; tenths < 4000; tenths++) {
    const ship = { ...roundShip, length: tenths / 10, breadth: tenths / 10 };
    const [length, breadth] = [(13 * tenths) / 1000, (56 * tenths) / 1000];
    expect([isLarge(ship, 'longitudinal', length), isLarge(ship, 'transverse', breadth)]).toEqual([
      false,
      false,
    ]);
    expect([
      isLarge(ship, 'longitudinal', length + 1e-9),
      isLarge(ship, 'transverse', breadth + 1e-9),
    ]).toEqual([true, true]);
  }
});

test.each([
  [false, false, 1],
  [false, true, 2],
  [true, false, 2],
  [true, true, 3],
])('Table 2.2.3: large %s and resonant %s is level %d', (large, resonant, level) => {
  expect(motionLevel(large, resonant)).toBe(level);
});

test.each([
  ['2.3.5(1)', 8, 2, 10],
  ['2.3.5(2)', 17, 2, 15],
  ['2.3.5(3)', 12, 2, 12],
  ['2.3.6(1)', 6, 2, 10],
  ['2.3.6(2)', 19, 2, 15],
  ['2.3.6(3)', 8, 3, 8],
  ['2.3.6(3)', 17, 3, 17],
] as const)(
  '%s: a tank period of %d s at level %d takes a ship period of %d s',
  (_, period, level, expected) => {
    expect(level2ShipPeriod(excitation, period, level)).toBe(expected);
  },
);

test("a designer's T_full below T_bal keeps the whole range, and sets the roll angle", () => {
  const ship = { ...roundShip, fullLoad: { rollPeriod: 10 }, ballast: { rollPeriod: 20 } };
  // θ = 9000 / 95π at 10 s.
  expect(excitationOf(ship, 'transverse')).toEqual({
    shorterPeriod: 10,
    longerPeriod: 20,
    reversed: true,
    angle: expect.closeTo(30.15567, 4),
  });
});

import { level3Angle } from './level-3-excitation';
import {
  ballastCondition,
  fullLoadCondition,
  interpolatedCondition,
  partialCondition,
} from './loading-conditions';
import { roundShip } from './ships.fixture';

// Expected values are Table 2.2.1 and its notes with B = 20 m and d = 10 m.
const row = (draught: number, gyrationRadius: number, metacentricHeight: number) => ({
  draught: expect.closeTo(draught, 9),
  gyrationRadius: expect.closeTo(gyrationRadius, 9),
  metacentricHeight: expect.closeTo(metacentricHeight, 9),
});

test('the four conditions', () => {
  expect(fullLoadCondition(roundShip)).toMatchObject(row(10, 7, 2.4));
  expect(partialCondition(roundShip, 'cargo')).toMatchObject(row(6.7, 7.8, 4.8));
  expect(ballastCondition(roundShip)).toMatchObject(row(4, 9, 6.6));
  expect(partialCondition(roundShip, 'ballast')).toMatchObject(row(6, 8, 5));
});

test('note 1: the full load draught is at least 0.9 d', () => {
  expect(fullLoadCondition({ ...roundShip, fullLoadDraught: 9.5 }).draught).toBe(9.5);
  expect(fullLoadCondition({ ...roundShip, fullLoadDraught: 8 }).draught).toBe(9);
});

test('note 4: the ballast draught is at most 0.6 d, unless the cap is turned off', () => {
  const deep = { ...roundShip, ballastDraught: 7 };
  expect(ballastCondition(deep).draught).toBe(6);
  expect(ballastCondition({ ...deep, capBallastDraught: false }).draught).toBe(7);
});

test("notes 2 and 5: the manual's GM counts only where it widens the range of periods", () => {
  const withGm = (full: number, ballast: number) => ({
    ...roundShip,
    fullLoad: { metacentricHeight: full },
    ballast: { metacentricHeight: ballast },
  });
  expect(fullLoadCondition(withGm(1.5, 8))).toMatchObject(row(10, 7, 1.5));
  expect(ballastCondition(withGm(1.5, 8))).toMatchObject(row(4, 9, 8));
  expect(fullLoadCondition(withGm(3, 5))).toMatchObject(row(10, 7, 2.4));
  expect(ballastCondition(withGm(3, 5))).toMatchObject(row(4, 9, 6.6));
});

test("2.1.3: the designer's k_r enters the roll period, and the designer's periods replace the formulas", () => {
  // 2.3π × 8 / √(9.81 × 2.4) = 57.8053 / 4.85222
  const withRadius = fullLoadCondition({ ...roundShip, fullLoad: { gyrationRadius: 8 } });
  expect(withRadius.rollPeriod).toBeCloseTo(11.9132, 4);
  const periods = { rollPeriod: 13, pitchPeriod: 6 };
  expect(ballastCondition({ ...roundShip, ballast: { gyrationRadius: 8, ...periods } })).toMatchObject(
    periods,
  );
});

test('notes 3 and 6: other partial conditions are interpolated by draught, and never extrapolated', () => {
  expect(interpolatedCondition(roundShip, 'cargo', 8.35)).toMatchObject(row(8.35, 7.4, 3.6));
  expect(interpolatedCondition(roundShip, 'ballast', 4.5)).toMatchObject(row(4.5, 8.75, 6.2));
  expect(interpolatedCondition({ ...roundShip, ballastDraught: 7 }, 'ballast', 6)).toMatchObject(
    row(6, 8, 5),
  );
  expect(interpolatedCondition(roundShip, 'cargo', 6.6)).toBeUndefined();
  expect(interpolatedCondition(roundShip, 'ballast', 6.1)).toBeUndefined();
});

test('2.5.4: level 3 rolls as LC2 for cargo and as LC4 for ballast', () => {
  // T_r = 8.2133 and 8.2537 s, so θ = 30.15567 × 1.044668 and 30.15567 × 1.043657.
  expect(level3Angle(roundShip, 'transverse', 'cargo')).toBeCloseTo(31.5027, 3);
  expect(level3Angle(roundShip, 'transverse', 'ballast')).toBeCloseTo(31.4722, 3);
  expect(level3Angle(roundShip, 'longitudinal', 'cargo')).toBeCloseTo(18.6821, 3);
});

import * as efthymiou from './efthymiou';

const radians = (degrees) => (degrees * Math.PI) / 180;
const long = { beta: 0.4, gamma: 20, tau: 0.7, alpha: 16, theta: radians(50), C: 0.7 };
const short = { beta: 0.8, gamma: 12, tau: 0.5, alpha: 5, theta: radians(70), C: 0.9 };

// Worked out in Python from the equations. No published worked example was found.
test.each([
  ['T1', 9.40865, 4.43337],
  ['T3', 6.22942, 4.16314],
  ['T5', 9.67944, 4.30645],
  ['T6', 4.33308, 1.98852],
  ['T7', 2.59893, 2.22772],
  ['T8', 3.14694, 1.91328],
  ['T9', 3.3216, 2.31525],
  ['T10', 5.96935, 5.05096],
  ['W', 0.83922, 0.83051],
  ['K1', 5.58111, 4.31017],
  ['K2', 4.51217, 3.20616],
  ['K4', 7.726, 5.69925],
  ['F1', 1.0, 0.73789],
  ['F2', 1.0, 0.84952],
  ['F3', 1.0, 0.79286],
  ['F4', 1.0, 0.59282],
])('%s', (name, onLong, onShort) => {
  expect(efthymiou[name](long, { ...long, beta: 0.5, tau: 0.6, theta: radians(80) }, 0.15)).toBeCloseTo(
    onLong,
    4,
  );
  expect(efthymiou[name](short, { ...short, beta: 0.6, tau: 0.9, theta: radians(35) }, 0.4)).toBeCloseTo(
    onShort,
    4,
  );
});

test.each([
  ['beta', 0.2, 1],
  ['tau', 0.2, 1],
  ['gamma', 8, 32],
  ['alpha', 4, 40],
  ['theta', radians(20), radians(90)],
])('the range of %s includes its ends', (name, least, most) => {
  const faults = [least * 0.999, least, most, most * 1.001].map(
    (value) => efthymiou.outsideRange({ ...long, [name]: value }).length,
  );
  expect(faults).toEqual([1, 0, 0, 1]);
});

test('an overlap is outside the range', () => {
  expect(efthymiou.outsideRange(long, -0.1)).toEqual(['ζ = -0.100 is outside 0 to 1']);
});

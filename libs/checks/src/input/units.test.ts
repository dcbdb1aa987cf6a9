import { readNumber, Unreadable } from './numbers';

// By the SI prefixes, and the definitions 1 in = 25.4 mm, 1 kgf = 9.80665 N, 1 knot = 1852 m/h.
test.each([
  ['0.85 m', 'mm', 850],
  ['０．８５ｍ', 'mm', 850],
  ['1.005m', 'mm', 1005],
  ['0.5 in', 'mm', 12.7],
  ['35 cm^2', 'mm²', 3500],
  ['0.0012 m3', 'cm³', 1200],
  ['2e8 mm4', 'cm⁴', 20_000],
  ['2 tf', 'kN', 19.6133],
  ['5.2 kNm', 'N·mm', 5_200_000],
  ['3 MN-m', 'kN·m', 3000],
  ['7 N/mm', 'kN/m', 7],
  ['0.25 bar', 'kN/m²', 25],
  ['206 GPA', 'N/mm²', 206_000],
  ['1 kgf/mm²', 'MPa', 9.80665],
  ['470 ㎏/㎥', 't/m³', 0.47],
  ['1.025 g/cm3', 't/m³', 1.025],
  ['1 250 kg', 't', 1.25],
  ['18 kn', 'm/s', 9.26],
  ['9.26 m/s', 'knots', 18],
  ['18 KN', 'N', 18_000],
  ['0.5 g', 'm/s²', 4.905],
  ['3.141592653589793 rad', 'deg', 180],
  ['30º', 'deg', 30],
  ['3 h', 's', 10_800],
  ['90 rpm', 'Hz', 1.5],
  ['110.15 K', '°C', -163],
  ['-40 degF', '°C', -40],
  ['1.6e-5 1/K', '1/°C', 1.6e-5],
  ['70 %', '', 0.7],
  ['1.234,5', '', 1234.5],
  ['1,234,567', '', 1_234_567],
  ['1.5D+02', '', 150],
  ['4 Furlongs', 'furlongs', 4],
])('%s in %s is exactly %d', (written, unit, expected) => {
  expect(readNumber(written, unit)).toBe(expected);
});

test.each([
  ['2 t', 'kN'],
  ['20 °C', 'K'],
  ['1 rad/s', 'Hz'],
  ['5 mm', ''],
  ['1,234', ''],
])('%s is not read in "%s", with a cause', (written, unit) => {
  expect(readNumber(written, unit)).toBeInstanceOf(Unreadable);
});

test.each([
  '5 mPa',
  '12-',
  '10²',
  '1.2.3',
  '1 2',
  '12 1',
  '1,23,4',
  '10-20',
  '1/2',
  '2024-01-05',
  '.',
  '5 ton',
  '3 x 4',
])('%s is no number', (written) => {
  expect(readNumber(written, 'MPa')).toBeUndefined();
  expect(readNumber(written, '')).toBeUndefined();
});

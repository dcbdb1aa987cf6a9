import { measurementsOf, observedAtOf, readField, readingsOf } from './readings';

const plates = { thickness: 20, otherThickness: 14 };
const typedAt = '2026-05-04T08:00:00.000Z';

test.each([
  ['2.5', 2.5],
  ['2,5', 2.5],
  [' ,5 ', 0.5],
  ['3,', 3],
  ['0', 0],
  ['２．５', 2.5],
])('"%s" is read as %d', (text, value) => {
  expect(readField('gap', { text, typedAt })).toEqual({ measurement: { measure: 'gap', value } });
});

test.each(['-2', '2,5,1', '1.000,5', '1e3', '0x10', '2 5', '2 mm', '.', 'Infinity', '1001'])(
  '"%s" is a fault that quotes it',
  (text) => {
    expect(readField('gap', { text, typedAt })).toEqual({ fault: expect.stringContaining(text) });
  },
);

test('an empty field is not a reading of nought', () => {
  expect(readField('gap', { text: ' ', typedAt })).toEqual({});
});

test('a heel-line reading of unequal plates names its side, which is never assumed', () => {
  const heel = (proud, text = '2') =>
    readField('misalignment', { text, line: 'heel', proud, typedAt }, plates);
  expect(heel('thicker').measurement).toMatchObject({ value: 2, proud: 'thicker' });
  expect(heel('thinner').measurement).toMatchObject({ value: 2, proud: 'thinner' });
  expect(heel(undefined)).toEqual({ fault: expect.any(String) });
  expect(heel('thinner', '0').measurement.value).toBe(0);
});

test('an entry that is corrected starts from the same measurements', () => {
  const measurements = [
    { measure: 'misalignment', value: 1.5, line: 'heel', proud: 'thinner' },
    { measure: 'gap', value: 2 },
  ];
  expect(
    measurementsOf({ subject: { basis: { location: plates } }, readings: readingsOf(measurements, typedAt) }),
  ).toEqual(measurements);
});

test('an entry was observed when its oldest reading was typed', () => {
  const readings = {
    gap: { text: '2', typedAt: '2026-05-04T11:00:00.000Z' },
    misalignment: { text: '1', typedAt },
    angle: { text: '', typedAt: '2026-05-03T08:00:00.000Z' },
  };
  expect(observedAtOf({ readings })).toBe(typedAt);
});

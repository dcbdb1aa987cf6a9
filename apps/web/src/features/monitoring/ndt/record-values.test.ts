import { requestOf, valuesOf } from './record-values';

const corrected = (weldedAt, testedAt) => requestOf(valuesOf({ weldedAt, testedAt, indications: [] }));

test('a correction starts from the times on the same clock', () => {
  expect(corrected('2026-03-28+09:00', '2026-03-30T10:30:00+09:00')).toMatchObject({
    weldedAt: '2026-03-28',
    testedAt: '2026-03-30T10:30',
    timeZone: 'Etc/GMT-9',
  });
});

test('a correction takes no fixed offset where the clocks changed between the weld and its test', () => {
  // Europe's went forward on 29 March 2026. These are 47.5 h apart, and would be 48.5 h on either offset alone.
  expect(corrected('2026-03-28T10:00:00+01:00', '2026-03-30T10:30:00+02:00').timeZone).toBe('');
});

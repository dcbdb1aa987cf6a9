import { sheetWith } from '../../../common/src/examples.fixture';
import { dropTestCheck } from './drop-test-check';
import { peakPressure, peakTime, wagnerPressure } from './wagner';

test("the pressure is Bernoulli's, from the potential of a widening plate", () => {
  // φ = −V √(c² − x²), differentiated numerically: p = −ρ (φ_t + φ_x² / 2).
  const [rho, V, x, t, d] = [1.025, 3, 0.08, 0.004, 1e-8];
  const phi = (x, t) => -V * Math.sqrt(((Math.PI * V * t) / (2 * Math.tan(Math.PI / 18))) ** 2 - x ** 2);
  const [rate, slope] = [
    (phi(x, t + d) - phi(x, t - d)) / (2 * d),
    (phi(x + d, t) - phi(x - d, t)) / (2 * d),
  ];
  expect(wagnerPressure({ rho, V, beta: 10 }, x, t)).toBeCloseTo(-rho * (rate + slope ** 2 / 2), 4);
});

test.each([6, 15, 30, 45])(
  'at %d° the closed forms give the top of the history, which is never negative',
  (beta) => {
    const entry = { rho: 1, V: 4, beta };
    const time = peakTime(entry, 0.1);
    const history = Array.from({ length: 4001 }, (_, step) =>
      wagnerPressure(entry, 0.1, (time * step) / 2000),
    );
    expect(history.indexOf(Math.max(...history))).toBe(2000);
    expect(history[2000]).toBeCloseTo(peakPressure(entry), 6);
    expect(Math.min(...history)).toBe(0);
  },
);

const record = { id: 'A', dropHeight: 0.3, entrySpeed: 2, distance: 100 };
const samplesOf = (...points) => points.map(([time, pressure]) => ({ record: 'A', time, pressure }));

test('compares a record, and leaves the judgement to the reviewer', async () => {
  // At 45°, k = π/2: the peak is 2 (1 + 2.4674) = 6.9348 kPa at 50 / √1.4674 = 41.276 ms.
  // Long after it the pressure is ρV²k = 6.2832 kPa, so 7 kPa lies 10.34 % of the peak above.
  const sheet = await sheetWith(dropTestCheck, {
    subject: 'cfd',
    deadrise: 45,
    records: [record],
    samples: samplesOf([0, 0], [40, 7.6283], [1e5, 7]),
  });
  expect(sheet.tables.records.rows[0]).toMatchObject({
    wagnerPeak: expect.closeTo(6.9348, 3),
    wagnerTime: expect.closeTo(41.276, 2),
    deviation: expect.closeTo(10, 2),
    decayDeviation: expect.closeTo(10.34, 1),
  });
  expect(sheet.checklist).toMatchObject([{ clause: '5.3.2.1' }]);
  expect([sheet.verdictOnceAnswered, sheet.reasons[0]]).toEqual([
    'incomplete',
    expect.stringMatching(/more than one height/),
  ]);
});

test('a drop falls freely unless its speed is given', async () => {
  expect((await sheetWith(dropTestCheck)).tables.records.rows[1].entrySpeed).toBeCloseTo(4.4294, 3); // √19.62
});

test.each([
  [{ deadrise: 5 }, /above a deadrise of 5°/],
  [{ deadrise: 58 }, /no peak/],
  [
    { records: [record, { ...record, id: 'B', dropHeight: 1 }], samples: samplesOf([0, 0], [20, 5]) },
    /A: its history/,
  ],
])('is incomplete with %j', async (changes, reason) => {
  const { checklist, reasons } = await sheetWith(dropTestCheck, changes);
  expect([checklist, reasons[0]]).toEqual([[], expect.stringMatching(reason)]);
});

test('refuses samples of a record that is not listed', async () => {
  await expect(sheetWith(dropTestCheck, { samples: samplesOf([0, 0]) })).rejects.toMatchObject({
    faults: [{ path: 'samples' }],
  });
});

import { seededRandom } from '../random';
import { butterworth } from './butterworth';
import { PeakList } from './peak-list';
import { PeakPicker } from './peaks';
import { ZeroPhaseFilter } from './zero-phase';

const signal = Float64Array.from(
  { length: 6000 },
  (_, n) => 5 + Math.sin(0.002 * n) + Math.cos(0.9 * n) + 9 * Math.exp(-(((n - 3000) / 4) ** 2)),
);

function stream(sections, channels, { budget, piece }, visit) {
  const filter = new ZeroPhaseFilter(sections, { channels: channels.length, margin: 30, budget }, visit);
  for (let at = 0; at < channels[0].length; at += piece)
    filter.push(channels.map((each) => each.subarray(at, at + piece)));
  filter.end();
}

function filtered(sections, channels, sizes) {
  const result = channels.map(() => []);
  stream(sections, channels, sizes, (block) =>
    block.channels.forEach((each, at) => result[at].push(...each.subarray(block.from, block.to))),
  );
  return result;
}

const WHOLE = { budget: 1e5, piece: 6000 };
const IN_BLOCKS = { budget: 1, piece: 7 };

// SciPy's sosfiltfilt of the same signal, at samples 0, 7, 3000, 5990 and 5999.
test.each([
  [
    'order 4',
    butterworth('high', 4, 0.02),
    [0.022245097711008688, 0.5147565758166301, 6.250417451007271, 1.1319833795725933, -0.17784018496518728],
  ],
  [
    'order 3',
    butterworth('high', 3, 0.02),
    [-0.03748734627528427, 0.5550771440862623, 6.211082243907003, 1.2261569633238287, 0.33659814305621866],
  ],
  [
    'order 5 with a low-pass',
    [...butterworth('high', 5, 0.02), ...butterworth('low', 5, 0.2)],
    [0.012434658889835831, 0.5284194444195488, 6.260729825486921, 1.061469242605992, 0.14453804586247376],
  ],
])('a filter of %s equals SciPy, whole or in blocks, on each channel', (_, sections, expected) => {
  const factors = [1, -2, 3];
  const channels = factors.map((factor) => signal.map((value) => factor * value));
  const [whole, inBlocks] = [WHOLE, IN_BLOCKS].map((sizes) => filtered(sections, channels, sizes));
  factors.forEach((factor, channel) => {
    expect([0, 7, 3000, 5990, 5999].map((at) => whole[channel][at] / factor)).toEqual(
      expected.map((value) => expect.closeTo(value, 10)),
    );
    expect(inBlocks[channel]).toHaveLength(6000);
    expect(
      Math.max(...inBlocks[channel].map((value, at) => Math.abs(value - whole[channel][at]))),
    ).toBeLessThan(1e-10);
  });
});

test('samples a window apart are one peak, and one further apart are two', () => {
  const channels = [Float64Array.of(0, 2, 8, 6, 2, 0, 5, 0, 0, 0, 0, 4, 3, 0)];
  const picked = (window) => {
    const picker = new PeakPicker([[0]], { threshold: 3, window, reach: 9 });
    picker.take({ channels, origin: 0, from: 0, to: 14 });
    return picker.peaks[0].greatest(9);
  };
  expect(picked(5)).toHaveLength(1);
  // Half of 8 lies 4/6 of a sample before the peak, and midway between the 6 and the 2 after it. The 3 is not over.
  expect(picked(4)).toMatchObject([
    { at: 2, value: 8, last: 6, halfRise: expect.closeTo(2 / 3, 12), halfDecay: 1.5 },
    { at: 11, last: 11 },
  ]);
});

test('the peaks do not depend on where blocks end', () => {
  const random = seededRandom(3);
  const channels = [0, 1, 2].map(() => signal.map(() => 10 * random() ** 8));
  const [whole, inBlocks] = [WHOLE, IN_BLOCKS].map((sizes) => {
    const picker = new PeakPicker([[0], [1, 2], [0, 1, 2]], { threshold: 2, window: 6, reach: 30 });
    stream(butterworth('high', 4, 0.1), channels, sizes, (block) => picker.take(block));
    return picker.peaks
      .flatMap((peaks) => peaks.greatest(Infinity))
      .map((peak) => Object.values(peak).map((value) => value.toFixed(6)));
  });
  expect(whole.length).toBeGreaterThan(500);
  expect(inBlocks).toEqual(whole);
});

test('a list gives back its greatest peaks, from any page, as a stable sort does', () => {
  const random = seededRandom(4);
  const all = Array.from({ length: 700 }, (_, at) => ({
    at,
    value: Math.ceil(200 * random()),
    first: at,
    last: at + (at === 300 ? 9 : 1),
    halfRise: random(),
    halfDecay: NaN,
  }));
  const list = new PeakList();
  for (const peak of all) {
    list.recent.push(peak);
    list.pack();
  }
  expect([list.length, list.recent.length, list.longest()]).toEqual([700, 1, 9]);
  for (const count of [1, 10, 700])
    expect(list.greatest(count)).toEqual(all.toSorted((a, b) => b.value - a.value).slice(0, count));
});

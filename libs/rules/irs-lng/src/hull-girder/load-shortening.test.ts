// Expected values are from a separate Python script of the same formulas, with inertias summed by rectangles.
import { curvesOf, E, loadShortening, stateOf } from './load-shortening';

const ReH = 315;
const profiles = {
  tee: { shape: 'tee', hw: 400, tw: 8, bf: 150, tf: 14 },
  angle: { shape: 'angle', hw: 250, tw: 10, bf: 90, tf: 15 },
  flat: { shape: 'flat', hw: 200, tw: 10, bf: 0, tf: 0 },
};
const stiffener = (shape, l, fixation = 1) => ({
  kind: 'stiffener',
  ReH,
  s: 850,
  t: 16,
  l,
  profile: profiles[shape],
  fixation,
});
const strain = (e) => (e * ReH) / E;

// The last three are the web, beam-column and tripping curves.
test.each([
  ['tee', 3400, 1, 0.2, 315.0, 313.7248, 309.4636],
  ['tee', 3400, 1, 1, 258.7812, 262.5544, 240.497],
  ['tee', 3400, 1, 2.5, 195.847, 206.4978, 157.193],
  ['tee', 3400, 3, 0.2, 315.0, 313.7248, 312.9946],
  ['tee', 3400, 3, 1, 258.7812, 262.5544, 258.152],
  ['tee', 3400, 3, 2.5, 195.847, 206.4978, 192.2717],
  ['angle', 9000, 1, 0.2, 315.0, 287.4873, 305.7312],
  ['angle', 9000, 1, 1, 264.2884, 150.4643, 220.8452],
  ['angle', 9000, 1, 2.5, 206.1758, 53.3801, 150.1477],
  ['flat', 3400, 1, 0.2, 313.4099, 298.8773, 311.7128],
  ['flat', 3400, 1, 1, 250.3238, 198.3292, 241.8385],
  ['flat', 3400, 1, 2.5, 176.8033, 101.307, 166.2183],
])('%s over %i mm, fixation %i, at %f times the yield strain', (shape, l, fixation, e, ...expected) => {
  const member = stiffener(shape, l, fixation);
  expect(curvesOf(member).map(([, curve]) => curve(e))).toEqual(
    expected.map((stress) => expect.closeTo(stress, 3)),
  );
  expect(loadShortening(member)(strain(-e))).toBeCloseTo(-Math.min(e, 1) * Math.min(...expected), 3);
  expect(loadShortening(member)(strain(e))).toBeCloseTo(Math.min(e, 1) * ReH, 9);
});

test.each([
  [0.02, 6.3, 6.3, 5.8444],
  [0.2, 32.788, 44.1219, 21.7778],
  [1, 83.9695, 114.2556, 21.7778],
  [2.5, 63.2114, 75.1946, 8.7111],
])(
  'a broad panel, a long one, an outstand and a hard corner at %f times the yield strain',
  (e, ...expected) => {
    const members = [
      { kind: 'panel', s: 4000, l: 800 },
      { kind: 'panel', s: 2000, l: 3400 },
      { kind: 'outstand', s: 1200, l: 3400 },
      { kind: 'corner' },
    ];
    expect(members.map((member) => -loadShortening({ ReH, t: 14, ...member })(strain(-e)))).toEqual(
      [...expected, Math.min(e, 1) * ReH].map((stress) => expect.closeTo(stress, 3)),
    );
  },
);

test.each([
  [stiffener('tee', 3400), -0.2, 'elastic'],
  [stiffener('tee', 3400), 1.1, 'yield'],
  [stiffener('tee', 3400), -2.5, 'tripping'],
  [stiffener('tee', 3400, 9), -2.5, 'web buckling'],
  [stiffener('angle', 9000), -2.5, 'beam-column'],
  [{ kind: 'corner', ReH }, -2.5, 'yield'],
])('state %#', (member, e, state) => {
  expect(stateOf(member, strain(e))).toBe(state);
});

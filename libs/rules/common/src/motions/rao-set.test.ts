import { MOTIONS } from './rao-curve';
import { transferred, withMirrorImages } from './rao-geometry';
import { RaoSet } from './rao-set';

const curve = (motion, heading, re, im = 0, speed = 0) => ({
  motion,
  heading,
  speed,
  points: [0.2, 2].map((frequency) => ({ frequency, re, im })),
});
const setOf = (curves, isMirrored = false) =>
  new RaoSet(curves, { isMirrored, hasPhases: true, hasConventions: true });

test('a mirror image reverses sway, roll and yaw alone', () => {
  const raos = setOf(withMirrorImages(MOTIONS.map((motion) => curve(motion, 60, 1))), true);
  expect(MOTIONS.map((motion) => raos.transferFunction(motion, 0, 300)?.(1).re)).toEqual([
    1, -1, 1, -1, 1, -1,
  ]);
});

test('between phases of 135° and −135° lies 180°, at the full amplitude', () => {
  const value = setOf([curve('roll', 350, -1, 1), curve('roll', 10, -1, -1)]).transferFunction(
    'roll',
    0,
    0,
  )?.(1);
  expect(value).toEqual({ re: expect.closeTo(-Math.SQRT2, 12), im: expect.closeTo(0, 12) });
});

test('speeds and headings are interpolated, and never extrapolated', () => {
  const curves = [
    curve('heave', 150, 1),
    curve('heave', 170, 2),
    curve('heave', 150, 3, 0, 10),
    curve('heave', 170, 4, 0, 10),
  ];
  const raos = setOf(withMirrorImages(curves), true);
  expect(raos.transferFunction('heave', 2.5, 155)?.(1).re).toBeCloseTo(1 + 0.25 + 0.5, 12);
  for (const [speed, heading] of [
    [10.1, 160],
    [0, 149],
    [0, 180],
  ])
    expect(raos.transferFunction('heave', speed, heading)).toBeUndefined();
});

test('a point moves by the cross product of rotation and offset', () => {
  const radians = [0, 0, 0, 1, 10, 100];
  const curves = MOTIONS.map((motion, index) => curve(motion, 90, (radians[index] * 180) / Math.PI));
  const moved = transferred(curves, { x: 2, y: 3, z: 5 }).curves.slice(0, 3);
  // (1, 10, 100) × (2, 3, 5).
  expect(moved.map(({ points }) => Math.round(points[0].re))).toEqual([50 - 300, 200 - 5, 3 - 20]);
});

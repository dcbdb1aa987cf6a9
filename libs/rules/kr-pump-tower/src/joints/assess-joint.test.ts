import fc from 'fast-check';
import { assessJoint } from './assess-joint';

// β = 0.5, γ = 32 and σ_y T² = 17,000 N. With an unstressed chord:
const tee = { type: 'T', chordDiameter: 640, chordThickness: 10, braceDiameter: 320, angle: 90 } as const;
const inCompression = 17_000 * 13;
const inTension = 17_000 * 16.8;
const inPlane = 17_000 * 320 * 2.25 * Math.sqrt(32);
const outOfPlane = 17_000 * 320 * 3.2 * 32 ** 0.125;

const unloaded = {
  axialForce: 0,
  inPlaneMoment: 0,
  outOfPlaneMoment: 0,
  chordAxialStress: 0,
  chordInPlaneStress: 0,
  chordOutOfPlaneStress: 0,
};
const assess = (loads, joint = {}) => assessJoint({ ...tee, ...joint }, { ...unloaded, ...loads });
const halves = {
  axialForce: -0.45 * inCompression,
  inPlaneMoment: 0.45 * inPlane,
  outOfPlaneMoment: -0.45 * outOfPlane,
};

test('only the in-plane term is squared', () => {
  expect(assess(halves)).toMatchObject({
    terms: {
      axial: expect.closeTo(0.5, 10),
      inPlane: expect.closeTo(0.25, 10),
      outOfPlane: expect.closeTo(0.5, 10),
    },
    utilisation: expect.closeTo(1.25, 10),
    verdict: 'fail',
  });
});

test.each([
  ['a Y joint at 30° is twice as strong', { type: 'Y', angle: 30 }, 0.25 + 0.0625 + 0.25],
  ['a K joint gains Q_g under axial load alone', { type: 'K', gap: 0 }, 0.5 / 1.85 + 0.25 + 0.5],
  ['a T joint gains nothing from a gap', { gap: 0 }, 1.25],
])('%s', (_, joint, expected) => {
  expect(assess(halves, joint).utilisation).toBeCloseTo(expected, 10);
});

test('chord stress lowers each strength by its own Q_f', () => {
  // A = 0.5, so γ A² = 8 and Q_f = 0.76, 0.64 and 0.832.
  const expected = 0.5 / 0.76 + (0.5 / 0.64) ** 2 + 0.5 / 0.832;
  expect(assess({ ...halves, chordAxialStress: -76.5 }).utilisation).toBeCloseTo(expected, 10);
});

test.each([
  ['axialForce', -inCompression],
  ['axialForce', inTension],
  ['inPlaneMoment', inPlane],
  ['outOfPlaneMoment', outOfPlane],
])('%s is allowed up to 0.9 × %d', (load, capacity) => {
  expect(assess({ [load]: 0.899999 * capacity }).verdict).toBe('pass');
  expect(assess({ [load]: 0.9 * capacity }).utilisation).toBeCloseTo(1, 12);
  expect(assess({ [load]: 0.900001 * capacity }).verdict).toBe('fail');
});

test('a sum of exactly 1 passes', () => {
  const capacity = assess({}).strength?.outOfPlane.capacity ?? NaN;
  expect(assess({ outOfPlaneMoment: 0.9 * capacity })).toMatchObject({ utilisation: 1, verdict: 'pass' });
});

describe('outside the formulas', () => {
  // The in-plane Q_f is the first to vanish: 0.045 × 32 A² = 1 at A = 1/1.2, which is 127.5 N/mm².
  test.each([
    [127.49, 'pass'],
    [127.5, 'fail'],
    [127.51, 'fail'],
    [400, 'fail'],
  ])('a chord stress of %d N/mm² under a light brace is a %s', (chordAxialStress, verdict) => {
    expect(assess({ axialForce: 100, chordAxialStress }).verdict).toBe(verdict);
  });

  test.each([
    [{ type: 'K', gap: 0 }, 'pass'],
    [{ type: 'K', gap: -0.001 }, 'incomplete'],
    [{ type: 'Y', gap: -20 }, 'incomplete'],
    [{ type: 'K' }, 'incomplete'],
    [{ braceDiameter: 640 }, 'pass'],
    [{ braceDiameter: 640.001 }, 'incomplete'],
    [{ angle: 0 }, 'incomplete'],
    [{ angle: 180 }, 'incomplete'],
    [{ chordThickness: 320 }, 'incomplete'],
  ])('%o under a light load: %s', (joint, verdict) => {
    expect(assess({ axialForce: 100 }, joint).verdict).toBe(verdict);
  });

  test.each(Object.keys(unloaded))('%s that is not a number is not passed', (load) => {
    expect(assess({ [load]: NaN }).verdict).toBe('incomplete');
  });
});

test('more of any load never lowers the utilisation', () => {
  const within = (bound) => fc.integer({ min: -bound, max: bound });
  const joints = fc.record({
    type: fc.constantFrom('T', 'Y', 'K'),
    chordThickness: fc.integer({ min: 6, max: 30 }),
    braceDiameter: fc.integer({ min: 60, max: 640 }),
    angle: fc.integer({ min: 20, max: 90 }),
    gap: fc.nat(400),
  });
  const loadings = fc.record({
    axialForce: within(5e5),
    inPlaneMoment: within(5e7),
    outOfPlaneMoment: within(5e7),
    chordAxialStress: within(90),
    chordInPlaneStress: within(90),
    chordOutOfPlaneStress: within(90),
  });
  fc.assert(
    fc.property(joints, loadings, fc.constantFrom(...Object.keys(unloaded)), (joint, loads, name) => {
      const after = assess({ ...loads, [name]: 1.5 * loads[name] }, joint);
      expect(after.utilisation ?? Infinity).toBeGreaterThanOrEqual(
        assess(loads, joint).utilisation ?? Infinity,
      );
    }),
    { seed: 302, numRuns: 400 },
  );
});

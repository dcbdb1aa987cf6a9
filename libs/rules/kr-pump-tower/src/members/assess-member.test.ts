import fc from 'fast-check';
import { assessMember } from './assess-member';

// Worked separately in Python, with bisection for the implicit stresses: A = 5969.026, Z_e = 270098.4,
// σ_el = 538.7108, σ_cr = 130.2525, η_a = 0.8535429, σ_b = 227.4233, σ_local = 187.3857, η_local = 0.9341579.
const tube = { role: 'pipe', diameter: 200, thickness: 10, length: 4000, temperature: 20 } as const;
const A = 1900 * Math.PI;
const Z = 85_975 * Math.PI;
const unloaded = { axialForce: 0, bendingMoment: 0, shearStress: 0 };

const assess = (loads, member = {}) => assessMember({ ...tube, ...member }, { ...unloaded, ...loads });
const each = ({ findings }, field) =>
  Object.fromEntries(findings.map((finding) => [finding.id, finding[field]]));

test.each([
  ['tension', 100e3, { tension: 0.1094977, tensionAndBending: 0.2903819, localBuckling: 0.2115052 }],
  [
    'light compression',
    -40e3,
    { compression: 0.0602761, compressionAndBending: 0.2510055, localBuckling: 0.2497877 },
  ],
  [
    'heavy compression',
    -200e3,
    { compression: 0.3013804, compressionAndBending: 0.4672163, localBuckling: 0.4029175 },
  ],
])('a member in %s meets the criteria that apply to it, and no others', (_, axialForce, own) => {
  const expected = { shear: 0.3393665, bending: 0.1808842, ...own };
  const assessment = assess({ axialForce, bendingMoment: 10e6, shearStress: 30 });
  expect(each(assessment, 'utilisation')).toEqual(
    Object.fromEntries(Object.entries(expected).map(([id, value]) => [id, expect.closeTo(value, 6)])),
  );
  expect(assessment.utilisation).toBeCloseTo(Math.max(...Object.values(expected)), 6);
});

test('a slender column takes η_a = 0.783 and a C_m under 0.85', () => {
  // The same Python: σ_el = 59.85675, C_m = 0.7855269.
  const assessment = assess({ axialForce: -150e3, bendingMoment: 2e6 }, { length: 12_000 });
  expect(assessment.beamColumn).toMatchObject({ momentFactor: expect.closeTo(0.7855269, 6) });
  expect(assessment).toMatchObject({
    governing: 'compressionAndBending',
    utilisation: expect.closeTo(0.6092909, 6),
  });
});

describe('each limit', () => {
  test.each([
    ['tension', (f) => ({ axialForce: f * 153 * A })],
    ['shear', (f) => ({ shearStress: f * 88.4 })],
    ['compression', (f) => ({ axialForce: -f * 0.8535429 * 130.2525 * A })],
    ['bending', (f) => ({ bendingMoment: f * 0.9 * 227.4233 * Z })],
    ['tensionAndBending', (f) => ({ axialForce: f * 76.5 * A, bendingMoment: f * 0.45 * 227.4233 * Z })],
    // σ_a-c = 0.1 σ_cr leaves (η_a − 0.1) σ_b for bending.
    [
      'compressionAndBending',
      (f) => ({ axialForce: -13.02525 * A, bendingMoment: f * 0.7535429 * 227.4233 * Z }),
    ],
    [
      'localBuckling',
      (f) => ({ axialForce: -f * 20 * A, bendingMoment: f * (0.9341579 * 187.3857 - 20) * Z }),
    ],
  ])('%s passes just below it and fails just above', (id, loadsAt) => {
    expect(each(assess(loadsAt(0.99999)), 'verdict')[id]).toBe('pass');
    expect(each(assess(loadsAt(1)), 'utilisation')[id]).toBeCloseTo(1, 5);
    expect(each(assess(loadsAt(1.00001)), 'verdict')[id]).toBe('fail');
    expect(assess(loadsAt(1.00001)).verdict).toBe('fail');
  });

  test('is itself allowed', () => {
    expect(assess({ shearStress: 88.4 })).toMatchObject({ verdict: 'pass', utilisation: 1 });
    expect(assess({ axialForce: 153 * A })).toMatchObject({ verdict: 'pass', utilisation: 1 });
  });
});

describe('outside the formulas', () => {
  test.each([-163.1, 20.1])('at %d °C only 301.1 is judged', (temperature) => {
    const assessment = assess({ axialForce: 1000 }, { temperature });
    expect(each(assessment, 'verdict')).toEqual({
      tension: 'pass',
      shear: 'pass',
      bending: 'incomplete',
      tensionAndBending: 'incomplete',
      localBuckling: 'incomplete',
    });
    expect(assessment).toMatchObject({ verdict: 'incomplete', utilisation: undefined });
    expect(each(assess({ axialForce: -1000 }, { temperature }), 'verdict').compression).toBe('incomplete');
  });

  test('a member that yields fails at any temperature', () => {
    expect(assess({ axialForce: 154 * A }, { temperature: 45 })).toMatchObject({
      verdict: 'fail',
      governing: 'tension',
    });
  });

  test('past the pole of the amplifier, bending does not offset compression', () => {
    // η_a σ_el = 0.783 × 59.86 = 46.9 N/mm². The bare formula gives 1.05 − 14 here.
    const assessment = assess({ axialForce: -48 * A, bendingMoment: 120 * Z }, { length: 12_000 });
    expect(each(assessment, 'verdict').compressionAndBending).toBe('fail');
    expect(assessment).toMatchObject({ verdict: 'fail', utilisation: undefined });
  });

  test.each([1, -1])('a wall with no bending strength is not passed under %d N', (axialForce) => {
    // 0.921 − 0.73 × 170 × 1500 / 193,000 < 0
    const assessment = assess({ axialForce, bendingMoment: 1 }, { diameter: 1500, thickness: 1 });
    expect(
      Object.values(each(assessment, 'verdict')).filter((verdict) => verdict === 'incomplete'),
    ).toHaveLength(2);
    expect(assessment.verdict).toBe('incomplete');
  });

  test.each(Object.keys(unloaded))('%s that is not a number is not passed', (load) => {
    expect(assess({ axialForce: -1e5, [load]: NaN }).verdict).toBe('incomplete');
  });

  test.each([{ thickness: 100 }, { thickness: 0 }, { length: 0 }, { diameter: NaN }])(
    '%o is no tube',
    (member) => {
      expect(() => assess({}, member)).toThrow(RangeError);
    },
  );
});

describe('any member', () => {
  const between = (min, max) => fc.double({ min, max, noNaN: true });
  const members = fc.record({
    role: fc.constantFrom('pipe', 'brace', 'strut'),
    diameter: between(60, 800),
    thickness: between(2, 25),
    length: between(300, 12_000),
    temperature: between(-163, 20),
  });
  const loadings = fc.record({
    axialForce: fc.integer({ min: -1e6, max: 1e6 }),
    bendingMoment: between(0, 1e8),
    shearStress: between(0, 100),
  });
  const loadNames = fc.constantFrom('axialForce', 'bendingMoment', 'shearStress');

  test('is no less used under more load, except across the step at σ_a-c = 0.15 σ_cr', () => {
    fc.assert(
      fc.property(members, loadings, loadNames, between(1.001, 3), (member, loads, name, factor) => {
        const before = assessMember(member, loads);
        const after = assessMember(member, { ...loads, [name]: loads[name] * factor });
        fc.pre(!(before.beamColumn?.formula === 'low-axial' && after.beamColumn?.formula === 'amplified'));
        expect(after.utilisation ?? Infinity).toBeGreaterThanOrEqual(before.utilisation ?? Infinity);
      }),
      { seed: 301, numRuns: 400 },
    );
  });

  test('is judged alike whichever way it is bent and sheared', () => {
    fc.assert(
      fc.property(members, loadings, (member, loads) => {
        const reversed = { ...loads, bendingMoment: -loads.bendingMoment, shearStress: -loads.shearStress };
        expect(assessMember(member, reversed)).toEqual(assessMember(member, loads));
      }),
      { seed: 301 },
    );
  });
});

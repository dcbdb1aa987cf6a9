import { naturalPeriod } from '@hullmark/rules-common';
import { effectiveHeight, effectiveSpan } from './liquid-motion';
import { breadthAt, sectionAreaBelow, type Tank } from './tank';

const box: Tank = { length: 40, breadth: 20, height: 10 };
const chamfered: Tank = {
  ...box,
  lowerChamfer: { height: 2, angle: 135 },
  upperChamfer: { height: 3, angle: 120 },
};

describe('the section', () => {
  test('a 135° chamfer narrows each side by its height, and a 120° one by its height / √3', () => {
    expect([0, 1, 2, 7, 10].map((z) => breadthAt(chamfered, z))).toEqual(
      [16, 18, 20, 20, 20 - 2 * Math.sqrt(3)].map((breadth) => expect.closeTo(breadth, 9)),
    );
  });

  test("its area is the rectangle's less the chamfers' triangles", () => {
    expect(sectionAreaBelow(chamfered, 'longitudinal', 1)).toBeCloseTo(17, 9);
    expect(sectionAreaBelow(chamfered, 'longitudinal', 5)).toBeCloseTo(100 - 4, 9);
    expect(sectionAreaBelow(chamfered, 'longitudinal', 10)).toBeCloseTo(200 - 4 - 3 * Math.sqrt(3), 9);
    expect(sectionAreaBelow(chamfered, 'transverse', 5)).toBe(200);
  });
});

describe('2.4.1', () => {
  test('a containment system comes off both walls, and √2 times as much across a 135° chamfer', () => {
    const lined = { ...chamfered, containmentThickness: 0.25 };
    expect(effectiveSpan(lined, 'longitudinal', 5).value).toBe(39.5);
    expect(effectiveSpan(lined, 'transverse', 5).value).toBe(19.5);
    expect(effectiveSpan(lined, 'transverse', 1).value).toBeCloseTo(18 - 0.5 * Math.SQRT2, 9);
    expect(effectiveHeight(lined, 'transverse', 5).value).toBe(4.75);
  });

  const framed: Tank = {
    ...box,
    members: [
      { name: 'wash', kind: 'transverse-wash-bulkhead', count: 1 },
      { name: 'deep webs', kind: 'web-frame', count: 1, openingRatio: 0.5 },
      { name: 'webs', kind: 'web-frame', count: 3, openingRatio: 0.9 },
      { name: 'centre', kind: 'longitudinal-wash-bulkhead', count: 2, openingRatio: 0.1, lowestOpening: 2 },
      { name: 'girders', kind: 'girder', count: 3, openingRatio: 0.6 },
    ],
    openings: [
      { member: 'wash', bottom: 1, top: 3, area: 10 },
      { member: 'wash', bottom: 4, top: 8, area: 40 },
      { member: 'wash', bottom: 8, top: 9, area: 15 },
    ],
  };

  test('only the openings below the surface count, and unlike webs are averaged by number', () => {
    // α_WT = (10 + 40 / 4) / 100 = 0.2; α_wf = (0.5 + 3 × 0.9) / 4 = 0.8; f_wf = 4 / 2.
    // l_s = 1.2 × 2.6 × 40 / (2 × 3) = 20.8
    expect(effectiveSpan(framed, 'longitudinal', 5).value).toBeCloseTo(20.8, 9);
  });

  test('below its lowest opening a wash bulkhead halves the tank: l_s = 1 × 2.6 × 40 / 6', () => {
    expect(effectiveSpan(framed, 'longitudinal', 1).value).toBeCloseTo(52 / 3, 9);
  });

  test('across the tank f_grd = 3 / 3, so b_s = 1.2 × 1.6 × 20 / (3 × 2)', () => {
    expect(effectiveSpan(framed, 'transverse', 5).value).toBeCloseTo(6.4, 9);
  });

  test('2.4.2: the lowest opening counts from the top of the bottom members, and never below 0', () => {
    const height = (tank: Partial<Tank>, direction: 'longitudinal' | 'transverse') =>
      effectiveHeight({ ...framed, ...tank }, direction, 5).value;
    expect(height({}, 'longitudinal')).toBeCloseTo(5 - 0.45 * 1, 9);
    // √(5 / 9) = 0.745356
    expect(height({ bottomTransverses: { count: 5, height: 1.5 } }, 'longitudinal')).toBeCloseTo(3.881966, 6);
    // 5 − 1.2 × √(4 / 8) − 0.45 × 0.8
    expect(height({ bottomLongitudinals: { count: 4, height: 1.2 } }, 'transverse')).toBeCloseTo(3.791472, 6);
    expect(height({ members: [], bottomLongitudinals: { count: 4, height: 1.2 } }, 'longitudinal')).toBe(5);
  });
});

test('2.4.3 tends to 2l / √(gh) in shallow liquid, and to √(4πl / g) in deep', () => {
  expect(naturalPeriod(100, 0.01)).toBeCloseTo(200 / Math.sqrt(0.0981), 3);
  expect(naturalPeriod(2, 50)).toBeCloseTo(Math.sqrt((8 * Math.PI) / 9.81), 9);
});

import fc from 'fast-check';
import { pressuresAt } from './pressure-envelope';
import { lngCarrier, roundShip, tanker } from './ships.fixture';
import { level2HeadOf, sloshingLoads, type SloshingCase } from './sloshing-loads';
import { directions, type Tank } from './tank';

const withTank = (changes: Partial<Tank>): SloshingCase => ({
  ...tanker,
  tank: { ...tanker.tank, ...changes },
});
const found = (pressure: number, fill: number) => ({
  status: 'found',
  pressure: expect.closeTo(pressure, 2),
  governing: { fill },
});

// ρg = 10.05525 kN/m³. The tanker's level 2 heads are those of appendix-2.test.ts.
describe('the envelope over the fillings', () => {
  const loads = sloshingLoads(tanker, 'longitudinal');

  test('level 1 at the bottom is the full depth, ρg × 12.42, first reached at 85 %', () => {
    expect(pressuresAt(loads, 0).level1).toMatchObject(found(124.886, 0.85));
  });

  test('level 1 is never under 20 kN/m²', () => {
    expect(pressuresAt(loads, 10.4).level1).toMatchObject(found(20.312, 0.85));
    expect(pressuresAt(loads, 12.42).level1).toMatchObject(found(20, 0.05));
  });

  test('level 2 is ρg (2.484 + 6.35903) at the bottom, and ρg × 6.49883 above every surface', () => {
    expect(pressuresAt(loads, 0).level2).toMatchObject(found(88.919, 0.2));
    expect(pressuresAt(loads, 12.42).level2).toMatchObject(found(65.347, 0.15));
    expect(pressuresAt(loads, 0).dynamic).toMatchObject(found(65.347, 0.15));
  });

  test('2.5.5(1): design pressure over 25 kN/m² adds to both levels, after the floor, and not to p_s', () => {
    const top = (designPressure: number) =>
      pressuresAt(sloshingLoads(withTank({ designPressure }), 'longitudinal'), 12.42);
    expect(top(25).level1).toMatchObject(found(20, 0.05));
    expect(top(70)).toMatchObject({
      level1: found(65, 0.05),
      level2: found(110.347, 0.15),
      dynamic: found(65.347, 0.15),
    });
  });

  test('a level 3 filling carries the level 2 load too: 4.905 × 48.70605 at 35 % (NumPy)', () => {
    expect(pressuresAt(sloshingLoads(lngCarrier, 'transverse'), 27.8).level2).toMatchObject(
      found(238.903, 0.35),
    );
  });

  test('level 2 is not required where its fillings are barred', () => {
    const barred = sloshingLoads({ ...tanker, barredFillings: [{ from: 0.05, to: 0.35 }] }, 'longitudinal');
    expect(pressuresAt(barred, 0).level2).toEqual({ status: 'not-required' });
  });

  test('one filling outside 2.5.2 leaves level 2 unknown, although others have a head', () => {
    // b_s is 4.242 m at 5 % (under 0.1733 B = 4.68 m) and 5.484 m at 10 %; the periods are 3.5 and 3.4 s.
    const { ship, tank, density } = withTank({ breadth: 9, lowerChamfer: { height: 3, angle: 135 } });
    const quick = { ...ship, ballast: { rollPeriod: 4 } };
    const loads = sloshingLoads({ ship: quick, tank, density }, 'transverse');
    expect(level2HeadOf(loads.fillings[1]!)).toBeGreaterThan(0);
    expect(pressuresAt(loads, 0).level2).toEqual({ status: 'outside-formula', fills: [0.05] });
  });

  test('a roll period of 50 s has no roll angle, and so no load', () => {
    const ship = { ...tanker.ship, fullLoad: { rollPeriod: 55 }, ballast: { rollPeriod: 50 } };
    expect(pressuresAt(sloshingLoads({ ...tanker, ship }, 'transverse'), 0).level1.status).toBe(
      'outside-formula',
    );
  });
});

describe('2.5.5', () => {
  test('(4) covers a smooth tank up to 10 %, and leaves the level as it is', () => {
    const { fillings } = sloshingLoads(lngCarrier, 'transverse');
    expect(fillings.slice(0, 3).map(({ exemption, motion }) => [exemption, motion?.level])).toEqual([
      ['2.5.5(4)', 3],
      ['2.5.5(4)', 3],
      [undefined, 3],
    ]);
  });

  test('(2) covers fillings up to the bottom members of that direction, and (3) up to 20 %', () => {
    const framed = withTank({ height: 12, bottomTransverses: { count: 4, height: 1.8 } });
    const exemptions = directions.map((direction) =>
      sloshingLoads(framed, direction)
        .fillings.slice(0, 4)
        .map(({ exemption }) => exemption),
    );
    expect(exemptions).toEqual([
      ['2.5.5(2)', '2.5.5(2)', '2.5.5(3)', undefined],
      ['2.5.5(3)', '2.5.5(3)', '2.5.5(3)', undefined],
    ]);
  });

  test('(2) covers an effective height under 0, here 1.242 − 0.45 × 3, which has no period', () => {
    const members = [
      { name: 'wash', kind: 'transverse-wash-bulkhead', count: 1, openingRatio: 0.2, lowestOpening: 3 },
    ] as const;
    const [lowest] = sloshingLoads(withTank({ members }), 'longitudinal').fillings;
    expect(lowest?.exemption).toBe('2.5.5(2)');
    expect(lowest?.motion).toBeUndefined();
  });
});

test('with members, the period takes l_s and h_l, level 1 the full length, and level 2 the true filling', () => {
  const tank: Tank = {
    length: 30,
    breadth: 10,
    height: 10,
    members: [
      { name: 'wash', kind: 'transverse-wash-bulkhead', count: 1, openingRatio: 1 / 3, lowestOpening: 0 },
    ],
    bottomTransverses: { count: 4, height: Math.SQRT2 },
  };
  const filling = sloshingLoads({ ship: roundShip, tank, density: 1 }, 'longitudinal').fillings[4]!;
  // h_f = 3, h_l = 2, l_s = 20: T = 2π / √(1.540951 × tanh(0.314159)) = 2π / 0.684677.
  expect(filling.motion?.period).toBeCloseTo(9.1769, 3);
  // 15 tan 18.6821°
  expect(filling.level1Head).toBeCloseTo(5.072, 2);
  expect(filling.level2?.alpha).toBeCloseTo(3 / 20, 9);
});

describe('for any tank', () => {
  const between = (min: number, max: number) => fc.double({ min, max, noNaN: true });
  const cases = fc.record({
    ship: fc
      .record({ length: between(60, 400), breadth: between(12, 60) })
      .map((size) => ({ ...roundShip, ...size })),
    tank: fc.record({ length: between(3, 60), breadth: between(2, 12), height: between(2, 30) }),
    density: between(0.4, 2),
  });
  const direction = fc.constantFrom(...directions);
  const settings = { seed: 2020, numRuns: 150 };

  test('a pressure is finite and positive, and never rises with height', () => {
    fc.assert(
      fc.property(cases, direction, between(0, 0.9), (sloshingCase, way, share) => {
        const loads = sloshingLoads(sloshingCase, way);
        const lower = pressuresAt(loads, share * sloshingCase.tank.height);
        const upper = pressuresAt(loads, (share + 0.1) * sloshingCase.tank.height);
        expect(lower.level1.status).toBe('found');
        for (const key of ['level1', 'level2'] as const) {
          const [below, above] = [lower[key], upper[key]];
          if (below.status !== 'found' || above.status !== 'found') continue;
          expect(above.pressure).toBeGreaterThan(0);
          expect(above.pressure).toBeLessThanOrEqual(below.pressure + 1e-9);
          expect(below.pressure).toBeLessThan(Infinity);
        }
      }),
      settings,
    );
  });

  test('members that are wholly open change nothing', () => {
    const kinds = ['transverse-wash-bulkhead', 'web-frame', 'longitudinal-wash-bulkhead', 'girder'] as const;
    fc.assert(
      fc.property(cases, direction, fc.integer({ min: 1, max: 9 }), (smooth, way, count) => {
        const members = kinds.map((kind) => ({ name: kind, kind, count, openingRatio: 1, lowestOpening: 0 }));
        const open = sloshingLoads({ ...smooth, tank: { ...smooth.tank, members } }, way).fillings;
        const expected = sloshingLoads(smooth, way).fillings.slice(1, -1);
        expect(open.map(({ motion }) => motion?.period)).toEqual(
          expected.map(({ motion }) => expect.closeTo(motion!.period, 9)),
        );
      }),
      settings,
    );
  });

  test('capping the ballast draught never lowers a level', () => {
    fc.assert(
      fc.property(cases, between(3, 9.5), (sloshingCase, ballastDraught) => {
        const levels = (capBallastDraught: boolean) =>
          sloshingLoads(
            { ...sloshingCase, ship: { ...sloshingCase.ship, ballastDraught, capBallastDraught } },
            'longitudinal',
          ).fillings.map(({ motion }) => motion!.level);
        const uncapped = levels(false);
        levels(true).forEach((level, index) => expect(level).toBeGreaterThanOrEqual(uncapped[index]!));
      }),
      settings,
    );
  });
});

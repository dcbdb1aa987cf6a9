import {
  bracket,
  corrugation,
  demandsOf,
  flat,
  lngSheet,
  near,
  p1,
  p2,
  plate,
  profile,
  ps,
  psAcross,
  stiffener,
  stringer,
  tankerSheet,
  webPanel,
} from './tanks.fixture';

// Each expected value is the clause's formula with the row's figures put in by hand.
const { sqrt } = Math;
const t = (width, p, Ca) => 0.0158 * width * sqrt(p / (Ca * 315));
const Z = (p, fbdg, Cs) => (p * 800 * 9) / (fbdg * Cs * 315);
const beam = (clause, p, C, fbdg = 12, fshr = 0.5) => [
  [clause, (1000 * p * 4 * 100) / (fbdg * C * 315)],
  [clause, (10 * fshr * p * 4 * 9) / (C * 181.86533)], // τ = 315 / √3
];
const share = 120 / 315; // |σ_hg| / R_eH
const side = { partOf: 'longitudinal-bulkhead' };
const atNeutralAxis = {
  hullGirder: { tankBottom: 1.5, neutralAxis: 3.5, inertia: 50, hoggingMoment: 9e5, saggingMoment: 0 },
};

describe('boundaries at levels 1 and 2', () => {
  test.each([
    ['a transverse bulkhead', {}, {}, 0.8, 0.95],
    [
      'longitudinal stiffening',
      { ...side, stiffening: 'longitudinal' },
      {},
      0.9 - 0.5 * share,
      1.05 - 0.5 * share,
    ],
    ['vertical stiffening', { ...side, stiffening: 'vertical' }, {}, 0.9 - share, 1.05 - share],
    ['longitudinal stiffening, capped', { ...side, stiffening: 'longitudinal' }, atNeutralAxis, 0.8, 0.9],
    ['transverse stiffening, capped', { partOf: 'deck', stiffening: 'transverse' }, atNeutralAxis, 0.8, 0.9],
    ['outside the cargo region', side, { inCargoRegion: false }, 0.8, 0.95],
  ])('plating: %s', async (_, row, input, C1, C2) => {
    const sheet = await tankerSheet({ ...input, plates: [{ ...plate, ...row }] });
    expect(demandsOf(sheet)).toEqual(
      near([
        ['3.2.1(1)', t(800, p1, C1)],
        ['3.3.1(1)', t(800, p2, C2)],
      ]),
    );
  });

  test('a square panel has α_p = 1.2 − 1 / 2.1', async () => {
    const sheet = await tankerSheet({ plates: [{ ...plate, length: 0.8 }] });
    expect(sheet.criteria[0].demand).toBeCloseTo(t(0.7238095 * 800, p1, 0.8), 4);
  });

  test.each([
    ['vertical', side, 0.75, 0.85],
    ['horizontal, across the ship', { orientation: 'horizontal' }, 0.75, 0.85],
    // The table's 0.710 is under 0.75, and its 0.860 is over 0.85.
    ['horizontal, along the ship', { ...side, orientation: 'horizontal' }, 0.9 - 0.5 * share, 0.85],
  ])('corrugations: %s', async (_, row, C1, C2) => {
    expect(demandsOf(await tankerSheet({ corrugations: [{ ...corrugation, ...row }] }))).toEqual(
      near([
        ['3.2.1(2)', t(900, p1, C1)],
        ['3.2.1(2)', t(700, p1, C1)],
        ['3.3.1(2)', t(900, p2, C2)],
        ['3.3.1(2)', t(700, p2, C2)],
      ]),
    );
  });

  test.each([
    ['on a transverse bulkhead', {}, {}, 12, 0.75, 0.85],
    ['simply supported', { ends: 'simply-supported' }, {}, 8, 0.75, 0.85],
    ['a longitudinal', { ...side, orientation: 'longitudinal' }, {}, 12, 0.85 - share, 0.95 - share],
    ['a longitudinal, capped', { ...side, orientation: 'longitudinal' }, atNeutralAxis, 12, 0.75, 0.85],
    ['upright on a side', { ...side, orientation: 'vertical' }, { hullGirder: undefined }, 12, 0.7, 0.8],
  ])('stiffeners: %s', async (_, row, input, fbdg, C1, C2) => {
    const sheet = await tankerSheet({ ...input, stiffeners: [{ ...stiffener, ...row }] });
    expect(demandsOf(sheet)).toEqual(
      near([
        ['3.2.2', Z(p1, fbdg, C1)],
        ['3.3.2', Z(p2, fbdg, C2)],
      ]),
    );
  });
});

test('members inside the tank carry only p_s, with the tables that their clauses cite', async () => {
  const wash = { partOf: 'transverse-wash-bulkhead' };
  const sheet = await tankerSheet({
    plates: [
      { ...webPanel, ...wash },
      { ...webPanel, id: 'along', partOf: 'longitudinal-wash-bulkhead', stiffening: 'vertical' },
      { ...webPanel, id: 'web' },
    ],
    stiffeners: [
      { ...stiffener, ...wash },
      { ...stiffener, id: 'web', partOf: 'web-frame' },
    ],
    primaryMembers: [
      { ...stringer, ...wash },
      { ...stringer, ...wash, id: 'girder', kind: 'vertical-girder' },
    ],
    trippingBrackets: [bracket],
  });
  expect(demandsOf(sheet)).toEqual(
    near([
      ['3.3.3(1)', t(800, ps, 0.8)],
      ['3.3.3(1)', t(800, psAcross, 0.9 - share)],
      ['3.3.4(1)', t(800, ps, 0.8)],
      ['3.3.3(2)', Z(ps, 12, 0.85)],
      ['3.3.4(2)', Z(ps, 12, 0.75)],
      ...beam('3.3.3(3)', ps, 0.7),
      ...beam('3.3.3(4)', ps, 0.7),
      ...beam('3.3.3(4)', ps, 0.7),
      ['3.3.4(3)', (1000 * ps * 3 * 2.25) / (2 * 0.75 * 315)],
      ['3.3.4(3)', (10 * ps * 3 * 1.5) / (0.75 * 181.86533)],
    ]),
  );
});

const level3 = (sheet) => demandsOf(sheet).filter(([clause]) => clause.startsWith('3.4'));

test.each([
  ['none', 1, 0.9, 0.7],
  ['bulk-carrier', 1, 0.9, 0.7],
  ['oil-tanker', 1.05, 0.95, 0.75],
])('level 3 with csr %s', async (csr, Ca, Cs, Ct) => {
  const wash = { id: 'wash', partOf: 'transverse-wash-bulkhead' };
  const tc = { corrosionAddition: 3 };
  const sheet = await lngSheet({
    csr,
    plates: [
      { ...plate, ...tc },
      { ...webPanel, ...wash, ...tc },
      { ...webPanel, id: 'web', ...tc },
    ],
    corrugations: [{ ...corrugation, ...tc }],
    stiffeners: [
      { ...stiffener, ends: 'simply-supported' },
      { ...stiffener, ...wash },
      { ...stiffener, id: 'web', partOf: 'web-frame' },
    ],
    primaryMembers: [stringer, { ...stringer, ...wash }],
    trippingBrackets: [bracket],
  });
  expect(level3(sheet)).toEqual(
    near([
      ['3.4.1(1)', t(800, 300, Ca) / 1.2],
      ['3.4.4(1)', t(800, 200, Ca) / 1.2],
      ['3.4.5(1)', t(800, 300, Ca) / 1.2],
      ['3.4.1(2)', t(900, 300, Cs) / 1.2],
      ['3.4.1(2)', t(700, 300, Cs) / 1.2],
      ['3.4.2', Z(300, 16, Cs)],
      ['3.4.4(2)', Z(200, 16, Cs)],
      ['3.4.5(2)', Z(300, 16, Cs)],
      ...beam('3.4.3(1)', 300, Ct),
      ...beam('3.4.4(3)', 300, Ct),
    ]),
  );
  expect(sheet.criteria.filter(({ clause }) => clause === '3.4.2')).toMatchObject([{ limit: 1200 }]);
});

describe('a vertical girder from 2 to 12 m', () => {
  const girder = { ...stringer, kind: 'vertical-girder', fromLongitudinalBulkhead: 15 };
  const under = (points, row = {}) =>
    lngSheet({
      level3Pressures: [...profile('longitudinal', 0.25, points), ...flat('transverse', 0.25, 300)],
      primaryMembers: [{ ...girder, ...row }],
    });

  // A fixed beam loaded over half its span has end moments 11/192 and 5/192 w l², and reactions 13/32 and 3/32 w l.
  test.each([
    ['transverse-bulkhead', '3.4.3(2)'],
    ['transverse-wash-bulkhead', '3.4.4(4)'],
  ])('on a %s, struck up to mid-span, takes the peak within its span', async (partOf, clause) => {
    const sheet = await under(
      [
        [0, 100],
        [4, 250],
        [7, 0],
        [27.8, 0],
      ],
      { partOf, topNetModulus: 9000, topNetShearArea: 90 },
    );
    expect(level3(sheet)).toEqual(
      near([...beam(clause, 250, 0.7, 192 / 11, 13 / 32), ...beam(clause, 250, 0.7, 192 / 5, 3 / 32)]),
    );
    expect(sheet.criteria.slice(-4).map(({ limit }) => limit)).toEqual([50000, 500, 9000, 90]);
  });

  test('struck all over is an evenly loaded beam', async () => {
    const even = beam('3.4.3(2)', 200, 0.7);
    expect(
      level3(
        await under([
          [0, 200],
          [27.8, 200],
        ]),
      ),
    ).toEqual(near([...even, ...even]));
  });

  test('above the impact needs nothing', async () => {
    const sheet = await under([
      [0, 200],
      [2, 0],
      [27.8, 0],
    ]);
    expect([sheet.verdictOnceAnswered, sheet.utilisation]).toEqual(['pass', 0]);
  });
});

describe('Appendix 2, which prints no spacings, so that only ratios can be compared', () => {
  const scaled = (sheet, table, printedFirst) => {
    const required = sheet.tables[table].rows.map((row) => row.requiredThickness);
    return required.map((each) => (each * printedFirst) / required[0]);
  };
  const withinLastDigit = (actual, printed) =>
    printed.forEach((value, index) => expect(Math.abs(actual[index] - value)).toBeLessThan(0.1));

  test('Table 4.1: the lower four heights, and level 2 alike at the upper two', async () => {
    const heights = [0, 0.509, 2.068, 4.57, 6.729, 10.237];
    const sheet = await tankerSheet({
      corrugations: heights.map((height) => ({
        ...corrugation,
        id: `z${height}`,
        height,
        fromLongitudinalBulkhead: 5,
      })),
    });
    withinLastDigit(scaled(sheet, 'corrugations', 14.8), [14.8, 14.5, 13.5, 11.8]);
    withinLastDigit(scaled(sheet, 'corrugations', 13.9), [13.9, 13.6, 12.7, 11.1]);
    const { rows } = sheet.tables.corrugations;
    expect(rows.map(({ level }) => level)).toEqual([1, 1, 1, 1, 2, 2]);
    expect(rows[4].requiredThickness).toBe(rows[5].requiredThickness);
  });

  // Table 3.2.3(2) has the pressures. The two lowest points lie on plating of another spacing.
  const points = [
    [2, 201.1],
    [6, 194.2],
    [14, 231.8],
    [18, 270.8],
    [38, 250.5],
    [58, 153.8],
    [74, 70.6],
    [86, 0],
    [98, 0],
  ].map(([percent, pressure]) => [percent * 0.278, pressure]);
  test.each([
    [points.slice(0, 2), [11.6, 11.4]],
    [points.slice(2), [11.5, 12.4, 12.0, 9.4, 6.4, 0, 0]],
  ])('Table 4.2, part %#', async (at, printed) => {
    const sheet = await lngSheet({
      level3Pressures: profile('transverse', 0.25, points),
      plates: at.map(([height]) => ({
        ...plate,
        ...side,
        id: `z${height}`,
        height,
        fromTransverseBulkhead: 20,
      })),
    });
    const required = level3(sheet).map(([, demand]) => demand);
    withinLastDigit(
      required.map((each) => (each * printed[0]) / required[0]),
      printed,
    );
  });
});

import { sheetOf } from '@hullmark/checks';
import fc from 'fast-check';
import { exampleOf } from '../../../common/src/examples.fixture';
import { followWithPencil } from '../../../common/src/pencil.fixture';
import { lngCarrier, tanker } from '../ships.fixture';
import { scantlingsCheck } from './scantlings-check';
import {
  bracket,
  corrugation,
  flat,
  hullGirder,
  lngSheet,
  p1,
  plate,
  profile,
  ps,
  scantlingsSheet,
  stiffener,
  stringer,
  tankerSheet,
  webPanel,
} from './tanks.fixture';

const side = { ...plate, partOf: 'longitudinal-bulkhead', stiffening: 'longitudinal' };
const rowOf = (sheet) => sheet.tables.plates.rows[0];
const expectIncomplete = (sheet, words) => {
  expect(sheet.verdict).toBe('incomplete');
  expect(sheet.reasons.join(' ')).toContain(words);
};

test.each([
  ['scantlings', []],
  ['scantlings-level-3', ['level-3-source']],
])('the example %s passes, and its working can be followed', async (name, asked) => {
  const sheet = await sheetOf(scantlingsCheck, exampleOf({ id: `ccs-sloshing/${name}` }));
  expect(sheet.verdictOnceAnswered ?? sheet.verdict).toBe('pass');
  expect(sheet.checklist.map(({ id }) => id)).toEqual(asked);
  expect(followWithPencil(sheet)).toBeGreaterThan(40);
});

test('a row names the level, direction and filling that govern', async () => {
  // The head of 2.163 m first reaches the tank's top at 85 %. High up, p_s at 15 % takes over.
  const sheet = await tankerSheet({ plates: [plate, { ...plate, id: 'high', height: 10 }] });
  expect(sheet.tables.plates.rows).toMatchObject([
    { level: 1, pressure: expect.closeTo(p1, 4), netThickness: 18.5 },
    { level: 2, direction: 'longitudinal', fill: 0.15, pressure: expect.closeTo(ps, 4) },
  ]);
  const along = await tankerSheet({ plates: [{ ...plate, fromLongitudinalBulkhead: 5 }] });
  expect(rowOf(along)).toMatchObject({ direction: 'longitudinal', fill: 0.85 });
});

test.each([
  [629.99, 'fail'],
  [630, 'pass'],
  [630.01, 'pass'],
])('1.2.4: a plastic modulus of %d against 630 is a %s', async (netPlasticModulus, verdict) => {
  // 300 × 840 × 3² / (16 × 0.9 × 250) = 630 cm³.
  const row = { ...stiffener, spacing: 840, yieldStress: 250, netModulus: 5000, netPlasticModulus };
  expect((await lngSheet({ stiffeners: [row] })).verdictOnceAnswered).toBe(verdict);
});

describe('3.1.3 and 3.1.4', () => {
  // 0.25 l_s = 5.4 m and 0.25 b_s = 2.905 m.
  const far = { fromTransverseBulkhead: 10, fromLongitudinalBulkhead: 5 };
  test.each([
    ['transverse-bulkhead', far, {}, 'longitudinal'],
    ['transverse-bulkhead', { fromLongitudinalBulkhead: 2.905 }, {}, 'both'],
    ['transverse-bulkhead', { fromLongitudinalBulkhead: 2.91 }, {}, 'longitudinal'],
    ['transverse-bulkhead', { fromLongitudinalBulkhead: 2.5 }, { firstGirder: 2.4 }, 'longitudinal'],
    ['longitudinal-bulkhead', { fromTransverseBulkhead: 5.4 }, { firstWebFrame: 6 }, 'both'],
    ['longitudinal-bulkhead', { fromTransverseBulkhead: 5.41 }, { firstWebFrame: 6 }, 'transverse'],
    ['longitudinal-bulkhead', { fromTransverseBulkhead: 4 }, { firstWebFrame: 3.6 }, 'transverse'],
    ['deck', {}, {}, 'both'],
    ['bottom', far, {}, 'neither'],
    ['transverse-wash-bulkhead', {}, {}, 'longitudinal'],
    ['longitudinal-wash-bulkhead', {}, {}, 'transverse'],
    ['transverse-bulkhead-stringer', far, {}, 'longitudinal'],
    ['transverse-bulkhead-girder', far, {}, 'longitudinal'],
    ['longitudinal-bulkhead-stringer', far, {}, 'transverse'],
    ['longitudinal-bulkhead-girder', far, {}, 'transverse'],
    ['web-frame', { ...far, fromTransverseBulkhead: 3 }, {}, 'longitudinal'],
    ['girder', far, {}, 'neither'],
  ])('%s at %j with %j is reached by %s', async (partOf, place, input, reachedBy) => {
    const sheet = await tankerSheet({
      ...input,
      stiffeners: [{ ...stiffener, partOf, orientation: 'vertical', ...place }],
    });
    expect(sheet.tables.stiffeners.rows[0].reachedBy).toBe(reachedBy);
    expect(sheet.verdict).toBe(reachedBy === 'neither' ? 'incomplete' : 'pass');
  });

  test('a boundary stringer has no requirement below level 3, and the parts left out are named', async () => {
    const sheet = await tankerSheet({ plates: [plate], primaryMembers: [stringer] });
    expect(sheet.verdict).toBe('pass');
    expect(sheet.tables.primaryMembers.rows[0].utilisation).toBeUndefined();
    expect(sheet.notes.find(({ clause }) => clause === '3.1.2').text).toContain(
      'longitudinal-bulkhead, deck, bottom',
    );
  });
});

test.each([
  ['cargo both sides', {}, {}, 1.5],
  ['cargo against a dry space', { otherSide: 'dry' }, {}, 1.5],
  ['cargo against ballast', { otherSide: 'ballast' }, {}, 2],
  ['an inner bottom', { partOf: 'bottom', otherSide: 'dry' }, {}, 2],
  ['a deck under cargo', { partOf: 'deck' }, {}, 2],
  ['a ballast tank', { otherSide: 'dry' }, { tank: { ...tanker.tank, use: 'ballast' } }, 2],
  ['stainless steel', { otherSide: 'ballast', stainless: true }, {}, 0.5],
  ['non-corrosive against dry', { otherSide: 'dry' }, { nonCorrosive: true }, 1],
  ['non-corrosive both sides', { otherSide: 'non-corrosive' }, { nonCorrosive: true }, 0.5],
  ['a smaller one given', { corrosionAddition: 1 }, {}, 1.5],
  ['a greater one given', { corrosionAddition: 3 }, {}, 3],
  ['a CSR ship', { corrosionAddition: 1 }, { csr: 'bulk-carrier' }, 1],
])('Table 3.1.6: %s', async (_, row, input, addition) => {
  expect(rowOf(await tankerSheet({ ...input, plates: [{ ...side, ...row }] })).netThickness).toBe(
    20 - addition,
  );
});

describe('nothing passes by default', () => {
  test.each([
    ['corrosionAddition', { csr: 'oil-tanker', plates: [plate] }],
    ['hullGirder', { hullGirder: undefined, plates: [side] }],
    ['stiffening', { plates: [{ ...side, stiffening: undefined }] }],
    ['orientation', { stiffeners: [{ ...stiffener, partOf: 'deck' }] }],
    [
      'both ends fixed',
      { primaryMembers: [{ ...stringer, partOf: 'transverse-wash-bulkhead', ends: 'simply-supported' }] },
    ],
    ['outside the formula', { tank: { ...tanker.tank, breadth: 4.6, height: 3 }, plates: [plate] }],
  ])('incomplete: %s', async (words, input) => expectIncomplete(await tankerSheet(input), words));

  test.each([
    ['a plate no thicker than its corrosion addition', { plates: [{ ...plate, thickness: 1.5 }] }],
    ['a corrugation with too thin a web', { corrugations: [{ ...corrugation, webThickness: 8 }] }],
    ['a plate with C_a under zero', { hullGirder: { ...hullGirder, inertia: 5 }, plates: [side] }],
    [
      'a stiffener with C_s under zero',
      {
        hullGirder: { ...hullGirder, inertia: 5 },
        stiffeners: [{ ...stiffener, partOf: 'deck', orientation: 'longitudinal' }],
      },
    ],
  ])('%s fails', async (_, input) => expect((await tankerSheet(input)).verdict).toBe('fail'));

  test.each([
    ['plates', {}],
    ['plates[0].spacing', { plates: [{ ...plate, spacing: 0.8 }] }],
    ['plates[0].spacing', { plates: [{ ...plate, length: 0.7 }] }],
    ['plates[0].yieldStress', { plates: [{ ...plate, yieldStress: 315e6 }] }],
    ['plates[0].otherSide', { plates: [{ ...plate, otherSide: undefined }] }],
    ['plates', { plates: [{ ...plate, height: 13 }] }],
    ['plates', { plates: [{ ...side, fromTransverseBulkhead: 3000 }] }],
    ['primaryMembers', { primaryMembers: [{ ...stringer, kind: 'vertical-girder', span: 11 }] }],
    ['trippingBrackets[0].partOf', { trippingBrackets: [{ ...bracket, partOf: 'deck' }] }],
    ['csr', { csr: 'oil-tanker', ship: { ...tanker.ship, type: 'gas-carrier' }, plates: [plate] }],
  ])('refused at %s (%#)', async (path, input) => {
    await expect(tankerSheet(input)).rejects.toMatchObject({ code: 'input-refused', faults: [{ path }] });
  });
});

describe('level 3 pressures', () => {
  const stout = { ...plate, thickness: 30 };
  const across = (points, row = {}) =>
    lngSheet({
      level3Pressures: [...flat('longitudinal', 0.25, 50), ...profile('transverse', 0.25, points)],
      plates: [{ ...stout, ...row }],
    });

  test('a tank without them is incomplete, and one that fails a lower level still fails', async () => {
    expectIncomplete(await scantlingsSheet({ ...lngCarrier, plates: [stout] }), 'level 3 at 15 to 50 %');
    expect(
      (await lngSheet({ level3Pressures: undefined, plates: [{ ...plate, thickness: 6 }] })).verdict,
    ).toBe('fail');
  });

  test('each filling needs its own, and the greatest governs', async () => {
    const input = {
      barredFillings: [
        { from: 0, to: 0.25 },
        { from: 0.3, to: 1 },
      ],
      plates: [stout],
    };
    expectIncomplete(await lngSheet(input), 'level 3 at 30 %');
    const level3Pressures = ['longitudinal', 'transverse'].flatMap((direction) => [
      ...flat(direction, 0.25, 200),
      ...flat(direction, 0.3, 600),
      ...flat(direction, 0.3, 100),
      ...flat(direction, 0.5, 900),
    ]);
    const sheet = await lngSheet({ ...input, level3Pressures });
    expect(sheet.verdictOnceAnswered).toBe('pass');
    expect(rowOf(sheet)).toMatchObject({ level: 3, fill: 0.3, pressure: 600 });
  });

  test.each([
    [{ height: 3 }, 700], // midway from 600 to 800
    [{ height: 0 }, 600], // within 5 % of 27.8 m of the lowest point
    [{ height: 3, top: 8 }, 800],
  ])('%j takes %d kN/m²', async (row, pressure) => {
    expect(
      rowOf(
        await across(
          [
            [5, 800],
            [1, 600],
            [9, 500],
          ],
          row,
        ),
      ).pressure,
    ).toBe(pressure);
  });

  test('what is missing or doubtful leaves the sheet incomplete', async () => {
    expectIncomplete(
      await across([
        [5, 800],
        [9, 500],
      ]),
      'do not extend',
    );
    expectIncomplete(
      await across(
        [
          [0, 800],
          [9, 500],
        ],
        { height: 11 },
      ),
      'do not extend',
    );
    expectIncomplete(
      await across([
        [0, 0.3],
        [27.8, 0.2],
      ]),
      "under the still liquid's",
    );
    expectIncomplete(
      await lngSheet({ stiffeners: [{ ...stiffener, netPlasticModulus: undefined }] }),
      'netPlasticModulus',
    );
    expectIncomplete(await lngSheet({ plates: [stout] }), 'stated to come from the CCS program');
    expectIncomplete(
      await lngSheet({ level3Source: 'model-test', plates: [stout] }),
      'approve the model test',
    );
    expectIncomplete(
      await lngSheet({ level3Source: undefined, plates: [stout] }),
      'approve the numerical method',
    );
  });

  test('the reviewer decides where 2.5.5 exempts every level 3 filling', async () => {
    const sheet = await lngSheet({
      barredFillings: [{ from: 0.1, to: 0.7 }],
      level3Pressures: undefined,
      plates: [stout],
    });
    expect(sheet.checklist).toMatchObject([{ id: 'transverse-level-3-waived' }]);
    expect(sheet.reasons).toHaveLength(1);
  });
});

test('a denser liquid or a harder impact never lowers a utilisation', async () => {
  const members = {
    plates: [side, { ...webPanel, id: 'web' }],
    corrugations: [corrugation],
    stiffeners: [stiffener],
    primaryMembers: [{ ...stringer, kind: 'vertical-girder' }],
    trippingBrackets: [bracket],
  };
  const utilisations = async (density, pressure) => {
    const level3Pressures = ['longitudinal', 'transverse'].flatMap((direction) =>
      flat(direction, 0.25, pressure),
    );
    return (await lngSheet({ ...members, density, level3Pressures })).criteria.map(
      ({ utilisation }) => utilisation,
    );
  };
  const between = (min, max) => fc.double({ min, max, noNaN: true });
  await fc.assert(
    fc.asyncProperty(
      between(0.4, 1),
      between(100, 500),
      between(1, 2),
      between(1, 2),
      async (density, pressure, a, b) => {
        const [before, after] = [
          await utilisations(density, pressure),
          await utilisations(a * density, b * pressure),
        ];
        expect(after).toHaveLength(before.length);
        before.forEach((each, index) => expect(after[index]).toBeGreaterThanOrEqual(each));
      },
    ),
    { seed: 3, numRuns: 25 },
  );
});

test.each([
  ['not the baseline', { plates: [{ ...side, partOf: 'bottom', height: 1.5 }] }, true],
  ['not the baseline', { plates: [{ ...side, partOf: 'bottom', height: 0 }] }, false],
  ['outside the cargo region', { inCargoRegion: false }, true],
  ['outside the cargo region', { inCargoRegion: false, tank: { ...tanker.tank, use: 'ballast' } }, false],
])('a warning that says "%s" (%#)', async (words, input, warned) => {
  const { notes } = await tankerSheet({ plates: [side], ...input });
  expect(notes.some(({ kind, text }) => kind === 'warning' && text.includes(words))).toBe(warned);
});

test('a stringer is not taken as fixed unless it says so', () =>
  expect(tankerSheet({ primaryMembers: [{ ...stringer, ends: undefined }] })).rejects.toMatchObject({
    faults: [{ path: 'primaryMembers[0].ends' }],
  }));

test.each([
  ['tank.use', { tank: { ...tanker.tank, use: undefined } }],
  ['tank.designPressure', { tank: { ...tanker.tank, designPressure: undefined } }],
  ['hullGirder.hoggingMoment', { hullGirder: { ...hullGirder, hoggingMoment: 900, saggingMoment: -1200 } }],
  ['ship.length', { ship: { ...tanker.ship, length: 168_000 } }],
  ['ship.ballast.metacentricHeight', { ship: { ...tanker.ship, ballast: { metacentricHeight: 4500 } } }],
])('%s is refused where it is left out or in the wrong unit', (path, input) =>
  expect(tankerSheet({ plates: [side], ...input })).rejects.toMatchObject({ faults: [{ path }] }),
);

test.each([
  [0, 'pass'],
  [4, 'incomplete'],
  [10, 'pass'],
])('a design pressure of %d, which under 10 may be in bar, gives %s', async (designPressure, verdict) => {
  const sheet = await tankerSheet({ plates: [plate], tank: { ...tanker.tank, designPressure } });
  expect([sheet.verdict, sheet.verdictOnceAnswered ?? sheet.verdict]).toEqual([verdict, 'pass']);
});

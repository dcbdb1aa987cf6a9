import { existsSync, readFileSync } from 'node:fs';
import { sheetOf, type Sheet } from '@hullmark/checks';
import { parse } from 'yaml';
import { loadsCheck } from './loads';
import { lngCarrier, tanker } from './ships.fixture';

const read = (path: string) => parse(readFileSync(path, 'utf8'));
const tankerWith = ({ ship = {}, tank = {}, ...rest }: Record<string, unknown>) =>
  sheetOf(loadsCheck, {
    ...tanker,
    ship: { ...tanker.ship, ...ship! },
    tank: { ...tanker.tank, ...tank! },
    ...rest,
  });
const notes = (sheet: Sheet, kind: string, clause: string) =>
  sheet.notes
    .filter((note) => note.kind === kind && note.clause === clause)
    .map(({ text }) => text)
    .join('\n');
const rowOf = (sheet: Sheet, table: string, key: number | string) =>
  sheet.tables[table]?.rows.find((row) => Object.values(row)[0] === key);

const cases = '../shared/cases';
(existsSync(cases) ? describe : describe.skip)('the reference cases, worked separately in NumPy', () => {
  test.each(['ccs-tanker', 'ccs-lng'])('%s', async (name) => {
    const sheet = await sheetOf(loadsCheck, read(`${cases}/${name}.json`).input);
    const expected = read(`${cases}/${name}.expected.json`);
    expect(sheet.verdict).toBe('calculated');
    for (const [value, figure] of Object.entries<number>(expected.values)) {
      expect(sheet.values[value]?.value).toBeCloseTo(figure, 5);
    }
    for (const [table, rows] of Object.entries<Record<string, number>[]>(expected.tables)) {
      const close = (row: object) =>
        Object.fromEntries(Object.entries(row).map(([column, cell]) => [column, expect.closeTo(cell, 5)]));
      expect(sheet.tables[table]?.rows).toMatchObject(rows.map(close));
      expect(sheet.tables[table]?.rows.map((row) => 'level2Head' in row)).toEqual(
        rows.map((row) => 'level2Head' in row),
      );
    }
  });
});

describe("the tanker's sheet", () => {
  test('gives the pressures over the height with their governing fillings', async () => {
    const sheet = await tankerWith({ heights: [2] });
    expect(sheet.tables.longitudinalPressures?.rows).toHaveLength(12);
    // 10.05525 × (12.42 − 2), and 10.05525 × (2.484 − 2 + 6.35903).
    expect(rowOf(sheet, 'longitudinalPressures', 2)).toEqual({
      height: 2,
      level1Pressure: expect.closeTo(104.776, 2),
      level1Fill: 0.85,
      level2Pressure: expect.closeTo(68.808, 2),
      level2Fill: 0.2,
    });
    expect(sheet.values.longitudinalLevel?.value).toBe(2);
    expect(sheet.values.longitudinalDynamicPressure?.value).toBeCloseTo(65.347, 2);
    expect(sheet.plots).toHaveLength(6);
  });

  test('warns of Table 3.1.2, and of the cap only where it is off', async () => {
    const uncapped = await tankerWith({});
    expect(notes(uncapped, 'warning', '2.5.2')).toContain('32 %');
    expect(notes(uncapped, 'warning', 'Table 2.2.1')).toContain('turned off');
    const capped = await tankerWith({ ship: { capBallastDraught: undefined } });
    expect(capped.values.draughtBallast?.value).toBeCloseTo(5.52, 9);
    expect(notes(capped, 'warning', 'Table 2.2.1')).toBe('');
    expect(notes(capped, 'reading', 'Table 2.2.1')).toContain('capped');
  });

  test("says so where the loading manual's GM is overruled, or the ship is outside the scope", async () => {
    const sheet = await tankerWith({ ship: { type: 'other', fullLoad: { metacentricHeight: 4 } } });
    expect(notes(sheet, 'warning', 'Table 2.2.1')).toContain('3.24 m');
    expect(notes(sheet, 'warning', '1.1.3')).not.toBe('');
    expect(sheet.verdict).toBe('calculated');
  });

  test.each(['gyrationRadius', 'rollPeriod', 'pitchPeriod'])(
    "the designer's %s awaits approval",
    async (name) => {
      const sheet = await tankerWith({ ship: { ballast: { [name]: 10 } } });
      expect(sheet.values[`${name}Ballast`]).toMatchObject({ value: 10, clause: '2.1.3' });
      expect(sheet).toMatchObject({ verdict: 'incomplete', checklist: [{ id: 'designer-figures' }] });
    },
  );

  // 4.5 bar is 450 kN/m², of which 425 would be added.
  test.each([
    [0, false],
    [4.5, true],
    [25, false],
  ])('a design pressure of %d is taken for one in bar: %s', async (designPressure, warned) => {
    const sheet = await tankerWith({ tank: { designPressure } });
    expect(notes(sheet, 'warning', '2.5.5(1)').includes('bar')).toBe(warned);
  });

  test('does not apply where every filling is barred', async () => {
    expect((await tankerWith({ barredFillings: [{ from: 0, to: 1 }] })).verdict).toBe('not-applicable');
  });

  test('warns where resonance lies between two fillings, and a finer step finds it', async () => {
    // h_l = h_f − 1.215 m. With l_s = 8.4 m the period is 32.6 s at 10 % and 6.7 s at 15 %: either side of 7.3 to 13.6 s.
    const members = [{ name: 'W', kind: 'transverse-wash-bulkhead', openingRatio: 0.2, lowestOpening: 2.7 }];
    const tank = { length: 14, members };
    expect(notes(await tankerWith({ tank }), 'warning', '1.2.3')).toContain('between 10 and 15 %');
    const fine = await tankerWith({ tank, fillingStep: 0.01 });
    expect(notes(fine, 'warning', '1.2.3')).toBe('');
    expect(fine.values.longitudinalLevel?.value).toBe(2);
  });
});

test("the LNG carrier's sheet names its level 3 fillings, their exemptions and their excitation", async () => {
  const sheet = await sheetOf(loadsCheck, lngCarrier);
  expect(notes(sheet, 'warning', '2.5.4')).toMatch(/Transverse sloshing is level 3 at 5 to 35 %.* 5 to 10 %/);
  expect(rowOf(sheet, 'transverse', 0.1)).toMatchObject({ level: 3, exemption: '2.5.5(4)' });
  // LC2: T_r = 2.3π × 16.965 / √(9.81 × 10.44) = 12.1129 s, so θ = 10800 × 0.947178 / 118.5π. T_y = 9.7333 s.
  expect(rowOf(sheet, 'transverseLevel3', 0.25)).toEqual({
    fill: 0.25,
    angle: expect.closeTo(27.478, 2),
    shortestPeriod: expect.closeTo(6.8133, 3),
    longestPeriod: expect.closeTo(11.68, 3),
  });
  expect(sheet.values.topBreadth?.value).toBeCloseTo(38.2 - 2 * 8.3, 9);
});

describe('outside a formula, the sheet is incomplete', () => {
  test('a narrow tank in resonance has no level 2 load across it, and keeps the rest', async () => {
    // b_s / B = 0.167, and T_y = 6.61 s at 5 % of 3.8 m, just over 0.7 × 9.39 s.
    const sheet = await tankerWith({ tank: { breadth: 4.5, height: 3.8 } });
    expect(sheet).toMatchObject({
      verdict: 'incomplete',
      reasons: [expect.stringContaining('at 5 % is outside')],
    });
    expect(rowOf(sheet, 'transverse', 0.05)).toMatchObject({ level: 2 });
    expect(rowOf(sheet, 'transverse', 0.05)).not.toHaveProperty('level2Head');
    expect(Object.keys(rowOf(sheet, 'transversePressures', 0)!)).toEqual([
      'height',
      'level1Pressure',
      'level1Fill',
    ]);
  });

  test('a narrow tank that never resonates is level 1, and complete', async () => {
    expect((await tankerWith({ tank: { breadth: 4.5 } })).verdict).toBe('calculated');
  });

  test('a ship of 15 m pitches past 90°', async () => {
    const sheet = await tankerWith({
      ship: { length: 15, breadth: 5 },
      tank: { length: 3, breadth: 4, height: 2 },
    });
    expect(sheet.reasons).toContainEqual(expect.stringContaining('pitch angle'));
    expect(sheet.values.longitudinalLevel1Pressure).toBeUndefined();
  });

  test('a partial condition is not extrapolated', async () => {
    const partialConditions = [
      { name: 'Midway', use: 'cargo', draught: 7.682 },
      { name: 'Light', use: 'cargo', draught: 5 },
    ];
    const sheet = await tankerWith({ partialConditions });
    expect(rowOf(sheet, 'partialConditions', 'Midway')?.metacentricHeight).toBeCloseTo(0.18 * 27, 9);
    expect(sheet).toMatchObject({ verdict: 'incomplete', reasons: [expect.stringContaining('Light')] });
  });
});

const wash = { name: 'W', kind: 'transverse-wash-bulkhead' };
const opening = { member: 'W', bottom: 1, top: 3, area: 5 };
const chamfer = (height: number, angle = 135) => ({ height, angle });

test.each([
  ['tank.length', { tank: { length: 170 } }],
  ['tank.breadth', { tank: { breadth: 28 } }],
  ['tank.breadth', { tank: { lowerChamfer: chamfer(6) } }],
  ['tank.height', { tank: { lowerChamfer: chamfer(7, 100), upperChamfer: chamfer(7, 100) } }],
  ['tank.lowerChamfer.angle', { tank: { lowerChamfer: chamfer(2, 45) } }],
  ['tank.containmentThickness', { tank: { containmentThickness: 270 } }],
  [
    'tank.containmentThickness',
    { tank: { containmentThickness: 0.3, bottomTransverses: { count: 1, height: 1 } } },
  ],
  ['tank.bottomLongitudinals.height', { tank: { bottomLongitudinals: { count: 1, height: 13 } } }],
  ['tank.members', { tank: { members: [wash] } }],
  [
    'tank.members',
    { tank: { members: [{ ...wash, openingRatio: 0.2, lowestOpening: 1 }], openings: [opening] } },
  ],
  ['tank.members', { tank: { members: [{ ...wash, openingRatio: 0.2, lowestOpening: 13 }] } }],
  ['tank.members[0].lowestOpening', { tank: { members: [{ ...wash, openingRatio: 0.2 }] } }],
  ['tank.openings', { tank: { openings: [opening] } }],
  ['tank.openings', { tank: { members: [wash], openings: [{ ...opening, top: 13 }] } }],
  ['tank.openings', { tank: { members: [wash], openings: [{ ...opening, area: 40 }] } }],
  ['tank.openings[0].top', { tank: { members: [wash], openings: [{ ...opening, top: 1 }] } }],
  ['ship.ballastDraught', { ship: { ballastDraught: 10 } }],
  ['ship.fullLoadDraught', { ship: { fullLoadDraught: 10 } }],
  ['fillingStep', { fillingStep: 0.1 }],
  ['barredFillings[0].to', { barredFillings: [{ from: 0.7, to: 0.1 }] }],
  ['heights', { heights: [13] }],
])('refuses a bad %s (%#)', async (path, changes) => {
  await expect(tankerWith(changes)).rejects.toMatchObject({ code: 'input-refused', faults: [{ path }] });
});

test.each(['loads', 'loads-internal-members'])('the example %s.yaml is calculated', async (name) => {
  const { check, input } = read(`examples/ccs-sloshing/${name}.yaml`);
  expect(check).toBe(loadsCheck.id);
  expect((await sheetOf(loadsCheck, input)).verdict).toBe('calculated');
});

import { HeatNetwork, seededRandom } from '@hullmark/numerics';
import { jest } from '@jest/globals';
import {
  changing,
  cofferdam,
  halfStrakes,
  rowOf,
  smallSheet,
  strake,
  withMirrorImage,
} from './small-section.fixture';

const column = (sheet, table, name) =>
  Object.fromEntries(sheet.tables[table].rows.map((row) => [row.id, row[name]]));
const within = (digits, figures) =>
  Object.fromEntries(Object.entries(figures).map(([name, value]) => [name, expect.closeTo(value, digits)]));

describe('against a separate solution: the whole section, with crossed strings, radiosities and SciPy’s fsolve', () => {
  const solved = smallSheet({ regionWidth: 0.5 });

  test.each([
    [
      'igcIntact',
      'IGC, intact',
      {
        bottom: -0.168,
        side: 1.116,
        deck: 2.5,
        innerDeck: -1.68,
        innerSide: -1.798,
        innerBottom: -2.99,
        lowerWeb: -0.692,
        upperWeb: 1.064,
      },
      { doubleBottom: -1.431, wing: 0.029, trunk: 0.676 },
      321.688,
    ],
    [
      'alaskaLeaked',
      'Alaska, leaked',
      {
        bottom: -2.312,
        side: -12.961,
        deck: -28.961,
        innerDeck: -32.868,
        innerSide: -16.645,
        innerBottom: -7.076,
        lowerWeb: -7.521,
        upperWeb: -22.95,
      },
      { doubleBottom: -4.702, wing: -14.348, trunk: -28.695 },
      432.411,
    ],
  ])('%s', async (name, id, steel, voids, toCargo) => {
    const sheet = await solved;
    expect(column(sheet, 'steelTemperatures', name)).toEqual(within(2, steel));
    expect(column(sheet, 'voidTemperatures', name)).toEqual(within(2, voids));
    expect(rowOf(sheet, 'cases', id).toCargo).toBeCloseTo(toCargo, 1);
  });

  test('the unheated cofferdam, whose hull gets no credit for heating', async () => {
    const sheet = await solved;
    expect(rowOf(sheet, 'cofferdamCases', 'C: IGC, leaked')).toMatchObject(
      within(2, { unheatedAir: -9.941, unheatedBulkhead: -13.198 }),
    );
    expect(rowOf(sheet, 'cofferdamStrakes', 'lowerWeb')).toMatchObject(within(2, { igcTemperature: -1.841 }));
  });

  test('every case closes to 0.1 %', async () => {
    const { rows } = (await solved).tables.cases;
    expect(rows).toHaveLength(6);
    for (const { fromAir, fromSea, toCargo } of rows)
      expect(Math.abs((fromAir + fromSea) / toCargo - 1)).toBeLessThan(1e-3);
  });
});

describe('closed forms, in a box with 24 m of inner hull and 32 m of shell, and 0 °C all round', () => {
  const box = {
    flagAmbient: { air: 0, sea: 0 },
    strakes: halfStrakes
      .slice(0, 6)
      .map(({ id, y1, z1, y2, z2, right }) => strake(id, [y1, z1], [y2, z2], 'void', right)),
    emissivity: 0,
    convection: { sea: 5, air: 5, voids: 2 },
  };

  test('resistances in series, the heat ingress and the boil-off', async () => {
    const sheet = await smallSheet(box);
    const q = 163 / (12 / 24 + 1 / (2 * 24) + 1 / (2 * 32) + 1 / (5 * 32));
    expect(rowOf(sheet, 'cases', 'Flag, intact').toCargo).toBeCloseTo(q, 6);
    expect(rowOf(sheet, 'steelTemperatures', 'innerSide').flagIntact).toBeCloseTo(-163 + q / 2, 6);
    // The waterline halves the shell, so the IGC's ambient acts as 2.5 °C. Each end takes 32 × 168 / 12 W.
    const kilowatts = ((q * 165.5) / 163) * 0.02 + 0.896;
    expect(sheet.values.heatIngress.value).toBeCloseTo(kilowatts, 6);
    expect(sheet.values.boilOffRate.value).toBeCloseTo((kilowatts * 8.64e6) / (510 * 425 * 24.8 * 20), 6);
  });

  test('the heating of a cofferdam, between tanks and beside an engine room', async () => {
    const engineRoom = { ...cofferdam, id: 'E', neighbourTemperature: 0 };
    const sheet = await smallSheet({ ...box, cofferdams: [cofferdam, engineRoom] });
    const q = 163 / (8 / 24 + 1 / 48 + 1 / 64 + 1 / 160);
    // Two films of 2 W/(m²·K) pass 1 W/(m²·K), on 48 m² of wall or 32 m² of bulkhead.
    const walls = 48 * (5 + q * (1 / 64 + 1 / 160));
    const bulkhead = (32 * 168) / 8.5;
    expect(column(sheet, 'cofferdams', 'requiredHeating')).toEqual(
      within(6, { C: (walls + 2 * bulkhead) / 1000, E: (walls + bulkhead + 32 * 5) / 1000 }),
    );
    expect(rowOf(sheet, 'cofferdams', 'C').igcTemperature).toBeCloseTo(5 - bulkhead / 64, 6);
  });

  test('the middle of a wide bulkhead is warmed by the air alone', async () => {
    const sheet = await smallSheet({ ...box, emissivity: 0.8, cofferdams: [{ ...cofferdam, length: 0.8 }] });
    // A film of 0.5 m²·K/W in series with 8 m²·K/W of insulation.
    const { unheatedAir, unheatedBulkhead } = rowOf(sheet, 'cofferdamCases', 'C: IGC, leaked');
    expect(unheatedBulkhead).toBeCloseTo(unheatedAir - ((unheatedAir + 163) * 0.5) / 8.5, 4);
  });
});

test.each([
  ['open across the centreline', halfStrakes],
  [
    'with a centre girder',
    [...halfStrakes, strake('centre', [0, 0], [0, 1], 'doubleBottom', 'doubleBottom')],
  ],
])('half a section, %s, gives what the whole does', async (_, strakes) => {
  const given = { convection: { voids: 2 } };
  const half = await smallSheet({ ...given, strakes });
  const whole = await smallSheet({ ...given, half: false, strakes: withMirrorImage(strakes) });
  expect(column(whole, 'steelTemperatures', 'alaskaLeaked')).toMatchObject(
    within(4, column(half, 'steelTemperatures', 'alaskaLeaked')),
  );
  expect(column(whole, 'cofferdams', 'requiredHeating')).toEqual(
    within(4, column(half, 'cofferdams', 'requiredHeating')),
  );
});

test('a strake is split at the waterline, and where another ends on it', async () => {
  const stringer = strake('stringer', [4, 3.7], [5, 3.7], 'wing', 'wing');
  const sheet = await smallSheet({ draught: 2.5, strakes: [...halfStrakes, stringer] });
  expect(column(sheet, 'surfaces', 'regions')).toMatchObject({
    'side, right: sea': 3,
    'side, right: air': 2 + 3,
  });
  expect(column(sheet, 'strakes', 'basis')).toMatchObject({
    stringer: 'mean',
    side: 'coldest',
    innerSide: 'coldest',
  });
  expect(rowOf(sheet, 'strakes', 'innerSide').igcTemperature).toBeLessThan(
    rowOf(sheet, 'steelTemperatures', 'innerSide').igcLeaked,
  );
});

test('stiffeners shade the face that they stand on, and no other', async () => {
  // The plate sees (√(200² + 750²) − √(200² + 50²)) / 800 = 0.71257 past them, and half the rest is passed on.
  expect(column(await smallSheet(), 'surfaces', 'emissivity')).toMatchObject(
    within(4, { 'deck, left: trunk': 1 / (1.25 + 1 / 0.85628 - 1), 'deck, right: air': 0.8 }),
  );
});

test.each([
  [{}, /^$/],
  [{ strakes: [...halfStrakes, strake('flat', [4, 3.7], [5, 3.7], 'wing', 'wing')] }, /both sides: flat\./],
  [{ convection: { voids: 4 } }, /Fins and radiation are added/],
])('warns of input that may be too warm, in case %#', async (changes, words) => {
  const { notes } = await smallSheet(changes);
  expect(notes.flatMap(({ kind, text }) => (kind === 'warning' ? [text] : [])).join()).toMatch(words);
});

test('the order of the strakes changes nothing', async () => {
  const [given, reversed] = [await smallSheet(), await smallSheet({ strakes: halfStrakes.toReversed() })];
  expect(column(reversed, 'strakes', 'igcTemperature')).toEqual(column(given, 'strakes', 'igcTemperature'));
});

test('a space is known in spite of stray blanks', async () => {
  const sheet = await smallSheet({ strakes: changing('innerSide', { left: 'wing\u00a0', right: ' Cargo' }) });
  expect(sheet.tables.voidTemperatures.rows).toHaveLength(3);
});

test('a colder ambient never gives a warmer strake', async () => {
  const random = seededRandom(7);
  for (let run = 0; run < 6; run++) {
    const warm = { air: 40 * random() - 30, sea: 10 * random(), wind: run % 2 ? 30 * random() : 0 };
    const cold = { ...warm, air: warm.air - (run % 3) * 5 * random(), sea: warm.sea - 2 * random() };
    const shared = { emissivity: 0.95 * random(), draught: 1 + 4 * random(), cofferdams: undefined };
    const [before, after] = await Promise.all(
      [warm, cold].map(async (flagAmbient) =>
        column(await smallSheet({ ...shared, flagAmbient }), 'steelTemperatures', 'flagLeaked'),
      ),
    );
    for (const { id } of halfStrakes) expect(after[id]).toBeLessThanOrEqual(before[id]);
  }
});

test('a balance that does not converge is incomplete, and nothing is judged', async () => {
  const { solve } = HeatNetwork.prototype;
  const cutShort = jest.spyOn(HeatNetwork.prototype, 'solve').mockImplementation(function () {
    return solve.call(this, 2);
  });
  const sheet = await smallSheet().finally(() => cutShort.mockRestore());
  expect(sheet).toMatchObject({ verdict: 'incomplete', criteria: [] });
  expect(sheet.reasons[0]).toMatch(/did not converge for the section \(IGC, intact\)/);
});

test.each([
  [{ strakes: halfStrakes.slice(0, -1) }, /closed boundary round .* open at y = \d, z = \d m/],
  [{ strakes: changing('innerSide', { z2: 1.2 }) }, /closed boundary/],
  [{ strakes: changing('innerSide', { left: 'wnig' }) }, /closed boundary/],
  [{ half: false }, /is this a half section/],
  [{ strakes: withMirrorImage(halfStrakes) }, /y ≥ 0/],
  [
    {
      strakes: halfStrakes.map((each) => ({
        ...each,
        left: each.right,
        right: each.left,
        stiffenedSide: 'right',
      })),
    },
    /exchanged/,
  ],
  [{ strakes: changing('innerSide', { stiffenedSide: 'right' }) }, /faces the cargo/],
  [{ strakes: changing('innerSide', { role: 'bilge' }) }, /to face the sea/],
  [{ strakes: changing('innerSide', { z2: 5 }) }, /20 mm apart/],
  [{ strakes: changing('innerSide', { webHeight: undefined }) }, /together/],
  [{ draught: 7 }, /faces the air/],
  [{ cargoTemperature: -160 }, /163/],
  [
    { cofferdams: [{ id: 'In watts', thickness: 12, grade: 'E', length: 2, heatingCapacity: 20_000 }] },
    /heatingCapacity/,
  ],
])('refuses fault %#', async (changes, message) => {
  const { faults } = await smallSheet(changes).catch((refusal) => refusal);
  expect(JSON.stringify(faults)).toMatch(message);
});

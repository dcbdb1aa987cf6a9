import { sheetOf } from '@hullmark/checks';
import { box, figuresOf, plate, ship, tee, wordsOf } from './sections.fixture';
import { shearCheck } from './shear-check';

test('the worked half section of CSR Part 1, Chapter 5, Appendix 1', async () => {
  const nodes = [
    [0, 0],
    [5.8, 0],
    [11.7, 0],
    [14.42, 0],
    [16.13, 1.72],
    [16.13, 6.11],
    [11.7, 1.68],
    [5.8, 1.68],
    [0, 1.68],
    [16.13, 14.15],
    [16.13, 19.6],
    [7.5, 20.25],
    [7.5, 19.63],
  ];
  // From, to, thickness, and the flows at the ends in 10⁻⁶ N/mm per N, which a separate program gave.
  const walls = [
    [0, 1, 17, 0, 4.6],
    [1, 2, 17, 4, 8.7],
    [2, 3, 17, 6.6, 8.8],
    [3, 4, 17, 8.8, 10.5],
    [4, 5, 18, 10.5, 12.4],
    [5, 6, 19, -16.8, -13.9],
    [6, 7, 21, -10.7, -6.1],
    [7, 8, 21, -4.5, 0],
    [5, 9, 18, 29.2, 27.7],
    [9, 10, 21, 16.7, 11.2],
    [10, 11, 24, 11.2, -2.5],
    [11, 12, 24, -2.5, -3.5],
    [12, 9, 15, -3.5, -11],
    [2, 6, 15, 2.1, 3.1],
    [1, 7, 15, 0.6, 1.6],
  ];
  const plates = walls.map(([i, k, t]) => plate(`${i}-${k}`, ...nodes[i], ...nodes[k], t));
  const sheet = await sheetOf(shearCheck, { half: true, plates, shearForce: 50_000 });
  const { area, neutralAxis, inertia } = figuresOf(sheet);
  // The published sums, for the half.
  expect(area / 2).toBeCloseTo(1.416, 3);
  expect((area / 2) * neutralAxis).toBeCloseTo(11.686, 3);
  expect((inertia + area * neutralAxis ** 2) / 2).toBeCloseTo(185.138, 2);
  const rowOf = (id) => sheet.tables.plates.rows.find((row) => row.id === id);
  for (const [i, k, , start, end] of walls) {
    const { startFlow, endFlow } = rowOf(`${i}-${k}`);
    expect([startFlow * 1000, endFlow * 1000]).toEqual([expect.closeTo(start, 1), expect.closeTo(end, 1)]);
  }
  expect(rowOf('5-9').peakFlow * 1000).toBeCloseTo(29.4, 1);
});

// I = 32 × 0.02 × 18²/2 + 0.02 × 18³/6 = 123.12 m⁴, and S = 32 × 0.02 × 9 + 2 × 0.02 × 9²/2 = 7.38 m³.
const plates = box(32, 18, [20, 20, 20]);
const stressPerForce = 7.38 / (2 * 123.12 * 20);

test.each([
  [0.999, 'pass'],
  [1.001, 'fail'],
  [-1.001, 'fail'],
])('%f times the force that gives 110/k is a %s', async (share, verdict) => {
  const sheet = await sheetOf(shearCheck, { plates, shearForce: (share * 110) / 0.78 / stressPerForce });
  expect(sheet.verdict).toBe(verdict);
  expect(sheet.utilisation).toBeCloseTo(Math.abs(share), 9);
  expect(wordsOf(sheet)).toContain('hull-girder-shear-gross');
});

test('the limit is 120/k on net scantlings, or as given', async () => {
  const net = {
    plates: box(32, 18, [21, 21, 21], { corrosionAddition: 2 }),
    scantlings: 'net',
    shearForce: 5e4,
  };
  expect((await sheetOf(shearCheck, net)).utilisation).toBeCloseTo((5e4 * stressPerForce * 0.78) / 120, 9);
  const given = await sheetOf(shearCheck, { ...net, permissibleShearStress: 100 });
  expect(given.utilisation).toBeCloseTo((5e4 * stressPerForce * 0.78) / 100, 9);
});

test('stiffeners add to the first moment and the inertia', async () => {
  const stiffeners = [tee('deck'), tee('bottom')];
  const added = 39 * 0.0039;
  const expected = (5e4 * (7.38 + added * 9)) / (2 * (123.12 + 2 * added * 81) * 20);
  expect(
    figuresOf(await sheetOf(shearCheck, { plates, stiffeners, shearForce: 5e4 })).maxShearStress,
  ).toBeCloseTo(expected, 7);
});

test('a half with a centreline bulkhead gives what the whole does', async () => {
  const centre = plate('centre', 0, 0, 0, 18, 12);
  const half = [
    plate('bottom', 0, 0, 16, 0, 20),
    plate('side', 16, 0, 16, 18, 20),
    plate('deck', 0, 18, 16, 18, 20),
  ];
  const whole = await sheetOf(shearCheck, { plates: [...plates, centre], shearForce: 5e4 });
  const mirrored = await sheetOf(shearCheck, { half: true, plates: [...half, centre], shearForce: 5e4 });
  expect(mirrored.utilisation).toBeCloseTo(whole.utilisation, 10);
});

test('a steel with no material factor is incomplete', async () => {
  const sheet = await sheetOf(shearCheck, {
    plates: box(32, 18, [20, 20, 20], { yieldStress: 200 }),
    shearForce: 2e4,
  });
  expect(sheet.verdict).toBe('incomplete');
});

describe('at stations', () => {
  const stations = [0.2, 0.4, 0.6, 0.7, 0.85].map((share) => ({
    id: `at ${share}`,
    position: 200 * share,
    location: share === 0.2 ? 'engine-room-bulkhead' : 'other',
    positiveStillWaterShear: 30_000,
    negativeStillWaterShear: -31_000,
  }));

  test('still water and wave add, in the worse direction', async () => {
    const sheet = await sheetOf(shearCheck, { plates, ship, stations });
    // 0.3 C L B (Cb + 0.7) = 0.3 × 9.75 × 200 × 32 × 1.5 = 28080 kN.
    const forces = [31_000 + 0.92 * 28_080, 31_000 + 0.7 * 28_080, 31_000 + 0.7 * 28_080, 58_080, 58_080];
    expect(sheet.tables.stations.rows.map((row) => row.shearForce)).toEqual(
      forces.map((Q) => expect.closeTo(Q, 6)),
    );
    expect(figuresOf(sheet).maxShearStress).toBeCloseTo(58_080 * stressPerForce, 8);
    expect(sheet.verdict).toBe('pass');
    expect(wordsOf(sheet)).toContain('stands both for the middle of the ship and for at 0.85');
  });

  test.each(
    ["the engine room's fore bulkhead", '0.4 L', '0.6 L', '0.7 L', '0.85 L'].map((words, index) => [
      words,
      index,
    ]),
  )('one missing at %s is named', async (words, index) => {
    const sheet = await sheetOf(shearCheck, {
      plates,
      ship,
      stations: stations.filter((_, each) => each !== index),
    });
    expect(sheet.verdict).toBe('incomplete');
    expect(wordsOf(sheet)).toContain(`asks for a station at ${words}`);
  });

  test.each([{ breadth: 30 }, { depth: 11, breadth: 32 }, { blockCoefficient: 0.55 }, { length: 500 }])(
    'a ship of %j does not fit the section or UR S11',
    async (change) => {
      expect((await sheetOf(shearCheck, { plates, ship: { ...ship, ...change }, stations })).verdict).toBe(
        'incomplete',
      );
    },
  );

  test.each([
    { stations },
    { ship },
    { ship, stations, shearForce: 1e4 },
    { ship, stations: [{ ...stations[0], section: 'Fore' }] },
    { ship, stations: [{ ...stations[0], position: 201 }] },
  ])('refused: case %#', async (input) => {
    await expect(sheetOf(shearCheck, { plates, ...input })).rejects.toMatchObject({ code: 'input-refused' });
  });
});

describe('a whole section measured from its side, and given as a half', () => {
  const fromSide = plates.map((each) => ({ ...each, y1: each.y1 + 16, y2: each.y2 + 16 }));

  test('is known by its own symmetry', async () => {
    const sheet = await sheetOf(shearCheck, { half: true, plates: fromSide, shearForce: 5e4 });
    expect(sheet.verdict).toBe('incomplete');
    expect(wordsOf(sheet)).toContain('looks like a whole section');
  });

  test('is held against the ship under one force too', async () => {
    const sheet = await sheetOf(shearCheck, { half: true, plates: fromSide, ship, shearForce: 5e4 });
    expect(wordsOf(sheet)).toContain('64.00 m wide, and the ship only 32 m');
  });
});

test('still water shear forces in each other’s columns are refused', async () => {
  const stations = [{ id: 'A', position: 40, positiveStillWaterShear: -3e4, negativeStillWaterShear: 1e4 }];
  await expect(sheetOf(shearCheck, { plates, ship, stations })).rejects.toMatchObject({
    faults: [{ path: 'stations[0].positiveStillWaterShear' }],
  });
});

import fc from 'fast-check';
import { exampleOf, sheetWith } from '../../../common/src/examples.fixture';
import { externalPressureCheck } from './external-pressure-check';
import { firstYieldPressure, vonMisesPressure, weakestWaves, withPlasticity } from './formulas';

const example = exampleOf(externalPressureCheck);
const run = (changes?, options?) => sheetWith(externalPressureCheck, changes, options);
const steel = { E: 206000, nu: 0.3 };
const lowest = (bay) => vonMisesPressure(bay, weakestWaves(bay));
const rowOf = (sheet, table, id) => sheet.tables[table].rows.find((row) => row.id === id);
const stepsOf = (sheet, table, id) =>
  Object.fromEntries(sheet.tables[table].steps[id].map(({ symbol, value }) => [symbol, value]));
const shell = (changes) => ({ shell: { ...example.shell, ...changes } });
const rings = (changes) => ({ rings: example.rings.map((ring) => ({ ...ring, ...changes })) });
const under = (vacuum) => ({ pressure: { vacuum, enclosure: 0, compression: 0, waterHead: 0 } });

describe('the formulas', () => {
  test('an endless tube goes oval at E t³ / (4 (1 − ν²) R³)', () => {
    const tube = { ...steel, R: 5000, t: 50, L: 1e8 };
    expect(weakestWaves(tube)).toBe(2);
    expect(lowest(tube) / (0.206 / 3.64)).toBeCloseTo(1, 5);
  });

  test.each([2000, 5000, 10000, 20000])(
    'a bay of %d mm is within 5 per cent of Windenburg and Trilling',
    (L) => {
      const approximate = (2.42 * 206000 * 0.002 ** 2.5) / (0.91 ** 0.75 * (L / 10000 - 0.45 * 0.002 ** 0.5));
      expect(Math.abs(lowest({ ...steel, R: 5000, t: 20, L }) / approximate - 1)).toBeLessThan(0.05);
    },
  );

  test('a bay is within 2 per cent of CalculiX', () => {
    // bench/shell-buckling.js gave 0.20041 N/mm².
    expect(Math.abs(lowest({ ...steel, R: 5000, t: 20, L: 5000 }) / 0.20041 - 1)).toBeLessThan(0.02);
  });

  test('plasticity starts at half the yield pressure, and never gives more than it', () => {
    expect([4, 5, 10].map((elastic) => withPlasticity(elastic, 10))).toEqual([4, 5, 7.5]);
    expect(withPlasticity(1e9, 10)).toBeCloseTo(10, 6);
  });

  test('a perfect shell reaches the lesser pressure, and an imperfect one less', () => {
    expect([firstYieldPressure(2, 5, 0), firstYieldPressure(5, 2, 0)]).toEqual([2, 2]);
    expect(firstYieldPressure(2, 4, 0.75)).toBe(1); // 1/4 + 0.75 × 1/(2 − 1) = 1
  });
});

// Expected values are from NumPy: the section summed in strips, and first yield as a root of the total stress.
describe('the example', () => {
  test('bays, with 0.4 of the depth of an end', async () => {
    const sheet = await run();
    for (const [id, L, n, Pm, Pf] of [
      ['vacuum-1 to vacuum-2', 6000, 9, 0.210927, 0.129681],
      ['Aft end to aft-saddle', 5500, 10, 0.228221, 0.128649],
    ]) {
      expect(stepsOf(sheet, 'bays', id)).toMatchObject({
        L,
        n,
        P_c: expect.closeTo(Pm, 5),
        P_f: expect.closeTo(Pf, 5),
      });
    }
    expect(sheet.unconfirmed.map(({ id }) => id).sort()).toEqual([
      'end-depth-in-bay',
      'igc-vacuum-without-valves',
      'shell-buckling-formulas',
      'shell-out-of-roundness',
    ]);
  });

  test.each([
    ['inside', 0.547688, 0.22865, 0.190912],
    ['outside', 0.502677, 0.22045, 0.186665],
  ])('a ring %s', async (side, Pm, Pc, Pf) => {
    expect(stepsOf(await run(rings({ side })), 'rings', 'vacuum-1')).toMatchObject({
      I: expect.closeTo(669.067e6, -4),
      P_m: expect.closeTo(Pm, 5),
      P_c: expect.closeTo(Pc, 5),
      P_f: expect.closeTo(Pf, 5),
    });
  });

  test('the stability of a tee', async () => {
    expect(stepsOf(await run(), 'rings', 'vacuum-1')).toMatchObject({
      '\\sigma_t': expect.closeTo(339.95, 1),
      '\\sigma_w': expect.closeTo(1010.87, 1),
      '\\sigma_f': expect.closeTo(2659.6, 1),
    });
  });
});

test('the external pressure is the sum of its parts', async () => {
  const { values } = await run({
    pressure: { vacuum: '0.1 bar', enclosure: 0.007, compression: 0.003, waterHead: 2 },
  });
  expect(values.externalPressure.value).toBeCloseTo(0.02 + 0.0201105, 7); // 2 m × 1025 kg/m³ × 9.81
});

// Zoelly: 2 × 206000 / √2.73 = 249354, times (t/R)², of which a fifth counts.
test.each([
  [{ shape: 'hemispherical', thickness: 13 }, 5006.5, 0.33625],
  [{ shape: 'ellipsoidal', thickness: 20, depth: 2500 }, 10010, 0.19908],
  [{ shape: 'torispherical', thickness: 20, depth: 2550, crownRadius: 8000 }, 8010, 0.31091],
  // Elastic 7.0960 and yield 8.4692 N/mm²: 8.4692 × (1 − 8.4692 / 28.384).
  [{ shape: 'hemispherical', thickness: 60 }, 5030, 5.9422],
])('ends of %j', async (ends, radius, critical) => {
  const row = rowOf(await run({ ends }), 'ends', ends.shape);
  expect([row.radius, row.criticalPressure / critical]).toEqual([radius, expect.closeTo(1, 3)]);
});

test.each([
  ['cylinder', {}, 0.210927 / 4],
  ['sphere', { ...shell({ length: 0 }), rings: [] }, 0.33625 / 3],
])('a %s passes up to its own ratio', async (_, changes, most) => {
  const verdictAt = async (share) => (await run({ ...changes, ...under(share * most) })).verdict;
  expect([await verdictAt(0.999), await verdictAt(1.001)]).toEqual(['pass', 'fail']);
});

test('without rings the whole cylinder is one bay, and fails', async () => {
  const sheet = await run({ rings: undefined });
  expect([sheet.verdict, sheet.tables.bays.rows.map(({ length }) => length)]).toEqual(['fail', [29000]]);
});

test('a very short bay gains nothing, and its shell is not counted for both rings', async () => {
  const [first, second, ...others] = example.rings;
  const sheet = await run({ rings: [first, second, { ...second, id: 'twin', position: 9600 }, ...others] });
  expect(rowOf(sheet, 'bays', 'vacuum-1 to twin').length).toBeCloseTo(1660.1, 1); // 5 √(5011 × 22)
  expect(stepsOf(sheet, 'rings', 'twin').b_e).toBeCloseTo((100 + 516.61) / 2, 2);
});

test.each([
  ['a bilobe tank', shell({ form: 'multi-lobe' }), 'Y-connections'],
  ['a shell far out of round', shell({ outOfRoundness: 0.03 }), 'first yields'],
  [
    'a flat bar that may trip',
    rings({ webHeight: 600, webThickness: 25, flangeWidth: 0, flangeThickness: 0 }),
    'Tripping',
  ],
  ['a thin web', rings({ webHeight: 900, webThickness: 8, flangeWidth: 400 }), 'of the web'],
  ['a thin flange', rings({ flangeWidth: 900, flangeThickness: 8 }), 'of the flange'],
  ['a deep ring', rings({ webHeight: 1300 }), 'no deeper'],
  ['a thick shell', shell({ thickness: 300 }), 'thin shells'],
  ['a flat end', { ends: { shape: 'ellipsoidal', thickness: 60, depth: 2000 } }, 'crown'],
])('%s is incomplete', async (_, changes, words) => {
  const { verdict, reasons } = await run(changes);
  expect([verdict, reasons.join()]).toEqual(['incomplete', expect.stringContaining(words)]);
});

test.each([
  ['rings', rings({ position: 100 })],
  ['rings', shell({ length: 20000 })],
  ['shell.length', { ...shell({ length: 25 }), rings: [] }],
  ['ends.thickness', { ...shell({ length: 0, thickness: 8 }), rings: [] }],
  ['ends.depth', { ends: { shape: 'ellipsoidal', thickness: 20 } }],
  ['ends.depth', { ends: { shape: 'ellipsoidal', thickness: 20, depth: 5001 } }],
  ['ends.crownRadius', { ends: { shape: 'torispherical', thickness: 20, depth: 2000, crownRadius: 5000 } }],
  ['rings[0].flangeThickness', { rings: [{ ...example.rings[0], flangeWidth: 0 }] }],
])('a shape that cannot be is refused at %s', async (path, changes) => {
  await expect(run(changes)).rejects.toMatchObject({ code: 'input-refused', faults: [{ path }] });
});

test('more pressure, or a thinner shell, never lowers the utilisation of a bay', async () => {
  const worst = async (vacuum, thickness) => {
    const { criteria } = await run({ ...under(vacuum), ...shell({ thickness }) });
    return Math.max(
      ...criteria.filter(({ at }) => at.table === 'bays').map(({ utilisation }) => utilisation),
    );
  };
  const between = (min, max) => fc.double({ min, max, noNaN: true });
  await fc.assert(
    fc.asyncProperty(
      between(0.005, 0.1),
      between(10, 80),
      between(1.001, 2),
      async (vacuum, thickness, factor) => {
        const before = await worst(vacuum, thickness);
        expect(await worst(vacuum * factor, thickness)).toBeGreaterThan(before);
        expect(await worst(vacuum, thickness / factor)).toBeGreaterThan(before);
      },
    ),
    { seed: 7, numRuns: 25 },
  );
});

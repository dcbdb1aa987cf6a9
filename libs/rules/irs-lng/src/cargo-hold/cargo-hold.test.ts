import { sheetOf } from '@hullmark/checks';
import fc from 'fast-check';
import { exampleOf } from '../../../common/src/examples.fixture';
import { near } from '../near.fixture';
import { balancingCheck } from './balancing-check';
import { cargoHoldLoadsCheck } from './loads-check';

describe('loads', () => {
  const draughts = { scantling: 12, lc3: 10, lc4: 10, lc5: 10, lc6: 11 };
  const loads = (changes = {}) =>
    sheetOf(cargoHoldLoadsCheck, {
      draughts,
      hogging: { stillWaterMoment: 3e6, waveMoment: 5e6 },
      sagging: { stillWaterMoment: 1e6, waveMoment: -6e6 },
      waveCoefficient: 10,
      serviceFactor: 0.8,
      seaPressureFactor: 2,
      verticalAcceleration: 0.25,
      seaPoints: [0, 5, 9, 10, 15, 30].map((height) => ({ id: `${height}`, height })),
      ballastPoints: [2, 30].map((height) => ({ id: `${height}`, height, tank: 2, tankTop: 22 })),
      ...changes,
    });
  const pressures = (table) => Object.fromEntries(table.rows.map(({ id, pressure }) => [id, pressure]));

  test('the conditions are those of the printed table', async () => {
    expect((await loads()).tables.conditions.rows.map((row) => Object.values(row))).toEqual([
      ['LC1', 'full, full, full', 'sagging', 'trough', 12, 1.25, -7e6],
      ['LC2', 'empty, empty, empty', 'hogging', 'crest', 8, 0.75, 8e6],
      ['LC3', 'empty, full, empty', 'hogging', 'crest', 10, 1.25, 8e6],
      ['LC4', 'full, empty, full', 'sagging', 'crest', 10, 1.25, -7e6],
      ['LC5', 'empty, empty, full', 'hogging', 'trough', 10, 0.75, 8e6],
      ['LC6', 'full, full, empty', 'sagging', 'crest', 11, 1.25, -7e6],
    ]);
  });

  // By hand, with T = 10 m and C_w R_s = 8.
  test.each([
    ['LC3, 0', 0.116], // 0.1 + 0.002 × 8
    ['LC3, 5', 0.072], // 0.05 + 0.00275 × 8
    ['LC3, 10', 0.028], // 0.0035 × 8, against 0.016 from above
    ['LC3, 15', 0.0096], // 0.0016 × (10 − 4)
    ['LC3, 30', 0],
    ['LC5, 0', 0.084],
    ['LC5, 5', 0.028],
    ['LC5, 9', 0], // 0.01 − 0.0268
    ['LC5, 15', 0],
  ])('the sea pressure at %s m is %d', async (point, expected) => {
    expect(pressures((await loads()).tables.seaPressures)[point]).toBeCloseTo(expected, 9);
  });

  test('on the waterline the greater formula holds, and a ballast draught is used', async () => {
    const sheet = await loads({ seaPressureFactor: 5, draughts: { ...draughts, ballast: 10 } });
    expect(pressures(sheet.tables.seaPressures)['LC2, 10']).toBeCloseTo(0.04, 9); // 0.004 × 10
  });

  test('a draught over the scantling draught is refused', async () => {
    await expect(loads({ draughts: { ...draughts, lc4: 12.1 } })).rejects.toMatchObject({
      faults: [{ path: 'draughts.scantling' }],
    });
  });

  test('ballast lies only beside an empty tank', async () => {
    // 0.024 + 0.01 A_c × 20, and nothing 8 m over the top.
    expect(pressures((await loads()).tables.ballastPressures)).toEqual(
      near({ 'LC2, 2': 0.174, 'LC4, 2': 0.274, 'LC5, 2': 0.174, 'LC2, 30': 0, 'LC4, 30': 0, 'LC5, 30': 0 }),
    );
  });

  test('a missing condition is reported, unless the reviewer accepts that it is not operated', async () => {
    const without = { draughts: { ...draughts, lc5: undefined } };
    expect(await loads(without)).toMatchObject({
      verdict: 'incomplete',
      reasons: [expect.stringContaining('LC5')],
    });
    expect(await loads({ ...without, conditionsNotOperated: ['LC5'] })).toMatchObject({
      verdict: 'incomplete',
      verdictOnceAnswered: 'calculated',
    });
    await expect(loads({ conditionsNotOperated: 'LC7' })).rejects.toMatchObject({ code: 'input-refused' });
  });
});

describe('balancing', () => {
  const balanced = (loads, result?, targetMoment = 1e6, id = 'LC2') =>
    sheetOf(balancingCheck, {
      conditionsNotOperated: ['LC1', 'LC2', 'LC3', 'LC4', 'LC5', 'LC6'].filter((other) => other !== id),
      model: { aftEnd: 50, target: 100, foreEnd: 150 },
      conditions: [{ id, targetMoment }],
      loads: loads.map(([start, end, force]) => ({ condition: id, start, end, force })),
      results: result && [{ id, moment: targetMoment, aftReaction: 0, foreReaction: 0, ...result }],
    });
  const uniform = [[50, 150, -8000]];

  // Closed forms of a simply supported beam of 100 m, whose sag the end moments must also undo.
  test.each([
    ['W L / 8', uniform, [4000, 1.1e6, 4000, 1.1e6]],
    ['W L / 4', [[100, 100, -8000]], [4000, 1.2e6, 4000, 1.2e6]],
    ['a load 20 m from the aft end', [[70, 70, -1000]], [1000, 1.02e6, 0, 1e6]],
    ['a lift centred 30 m from the fore end', [[110, 130, 1000]], [0, 1e6, -1000, 0.97e6]],
  ])('%s', async (_name, loads, [aftForce, aftMoment, foreForce, foreMoment]) => {
    const sheet = await balanced(loads);
    expect(sheet.tables.conditions.rows[0]).toMatchObject(
      near({ aftForce, aftMoment, foreForce, foreMoment }),
    );
    expect(sheet.verdictOnceAnswered).toBe('incomplete');
  });

  test('any loads end in equilibrium, with the target moment at the target', async () => {
    const x = fc.integer({ min: 50, max: 150 });
    const load = fc.tuple(x, x, fc.integer({ min: -1e5, max: 1e5 }));
    await fc.assert(
      fc.asyncProperty(fc.array(load, { minLength: 1, maxLength: 6 }), async (loads) => {
        const sheet = await balanced(loads.map(([a, b, force]) => [Math.min(a, b), Math.max(a, b), force]));
        expect(sheet.tables.conditions.rows[0]).toMatchObject({ forceResidual: 0, momentResidual: 0 });
        expect(sheet.plots[0].series[0].points[30][1]).toBeCloseTo(1e6, 3);
      }),
      { seed: 328, numRuns: 30 },
    );
  });

  // 0.1 % of 8000 kN, and of 1e6 kN·m.
  test.each([
    [{ aftReaction: 7.9 }, 'pass'],
    [{ aftReaction: 8 }, 'fail'],
    [{ foreReaction: -8.1 }, 'fail'],
    [{ moment: 999_001 }, 'pass'],
    [{ moment: 999_000 }, 'fail'],
    [{ moment: 1_010_000 }, 'pass'],
    [{ moment: -1e6 }, 'fail'],
  ])('a result of %j gives %s', async (result, verdict) => {
    expect((await balanced(uniform, result)).verdictOnceAnswered).toBe(verdict);
  });

  test('a reaction of just 0.1 % fails, though 0.001 × 8700 is a hair over 8.7 in binary', async () => {
    expect((await balanced([[50, 150, -8700]], { aftReaction: 8.7 })).verdict).toBe('fail');
  });

  test('a sagging target is reached from above, and cannot be given as hogging', async () => {
    expect((await balanced(uniform, { moment: -1.01e6 }, -1e6, 'LC1')).verdictOnceAnswered).toBe('pass');
    expect((await balanced(uniform, { moment: -0.99e6 }, -1e6, 'LC1')).verdict).toBe('fail');
    await expect(balanced(uniform, {}, 1e6, 'LC1')).rejects.toMatchObject({ code: 'input-refused' });
  });

  test.each([
    ['model.target', { model: { aftEnd: 60, target: 195, foreEnd: 195 } }],
    ['loads[0].end', { loads: [{ condition: 'LC1', start: 100, end: 90, force: 1 }] }],
    ['conditions', { conditions: [{ id: 'LC2', targetMoment: 1e6 }] }],
  ])('%s at odds with the rest is refused', async (path, changes) => {
    await expect(sheetOf(balancingCheck, { ...exampleOf(balancingCheck), ...changes })).rejects.toMatchObject(
      { faults: [{ path }] },
    );
  });

  test('a load outside the model is refused', async () => {
    await expect(balanced([[40, 60, 1]])).rejects.toMatchObject({ faults: [{ path: 'loads' }] });
  });

  test.each([[['conditions', 'loads', 'results']], [['loads']], [['results']]])(
    'LC4 missing from %j is reported',
    async (tables) => {
      const input = exampleOf(balancingCheck);
      for (const table of tables)
        input[table] = input[table].filter((row) => (row.id ?? row.condition) !== 'LC4');
      expect(await sheetOf(balancingCheck, input)).toMatchObject({
        verdict: 'incomplete',
        reasons: [expect.stringContaining('LC4')],
      });
    },
  );
});

import { sheetOf } from '@hullmark/checks';
import { towerFrameCheck } from './frame-check';

const pipe = (id, from, to) => ({ id, from, to, role: 'pipe', diameter: 400, thickness: 10 });
const run = (input) =>
  sheetOf(towerFrameCheck, { dragCoefficient: 0.7, inertiaCoefficient: 2, density: 0.47, ...input });
const rowOf = (sheet, table, id) => sheet.tables[table].rows.find((row) => row.id === id);

describe('fatigue of a stub on a pipe with fixed ends', () => {
  const stub = { id: 'B', from: 'J', to: 'tip', role: 'brace', diameter: 160, thickness: 8 };
  const tee = ({ brace = {}, condition = {}, load = 1, nodes = [], members = [], forces = [] } = {}) =>
    run({
      nodes: [
        { id: 'foot', x: 0, y: 0, z: 0 },
        { id: 'J', x: 0, y: 0, z: 2000 },
        { id: 'head', x: 0, y: 0, z: 4000 },
        { id: 'tip', x: 1000, y: 0, z: 2000 },
        ...nodes,
      ],
      members: [pipe('P1', 'foot', 'J'), pipe('P2', 'J', 'head'), { ...stub, ...brace }, ...members],
      supports: ['foot', 'head'].map((node) => ({ node, kind: 'dome' })),
      loadCases: ['rest', 'peak'].map((id) => ({ id, tank: 'empty-warm' })),
      forces: [
        { loadCase: 'peak', node: 'tip', fx: 10_000 * load, fy: 500 * load, fz: 800 * load },
        ...forces,
      ],
      fatigue: {
        ...{
          designLife: 25,
          cycles: 1e8,
          probability: 1e-4,
          weibullShape: 1,
          curve: { slope: 3, intercept: 1e12 },
        },
        conditions: [{ id: 'all', share: 1, peak: 'peak', trough: 'rest', ...condition }],
      },
    });
  const saddleOf = (sheet) => rowOf(sheet, 'hotSpots', 'B at J, saddle');

  // By hand, with β 0.4, γ 20, τ 0.8 and α 20. The stub's stresses are statically determinate, and the chord's
  // moments are those of a beam with fixed ends: PL/8, and half of the stub's moment.
  test('matches the working', async () => {
    const sheet = await tee();
    expect(saddleOf(sheet).side).toBe('chord');
    expect(saddleOf(sheet).range).toBeCloseTo(81.477, 2); // T5·S_a + T10·S_o
    expect(rowOf(sheet, 'hotSpots', 'B at J, crown').range).toBeCloseTo(45.153, 2); // T6·S_a + T8·S_i + 1.27·S_c
    expect(saddleOf(sheet).damage / 0.41537).toBeCloseTo(1, 3); // n (S / ln 10⁴)³ Γ(4) / K
    expect((await tee({ load: 1.33 })).verdict).not.toBe('fail'); // D = 0.977
    expect((await tee({ load: 1.35 })).verdict).toBe('fail'); // D = 1.022
  });

  test('a range about a mean is twice the swing, and a lighter load lasts', async () => {
    const sheet = await tee({ load: 0.05, condition: { trough: undefined, mean: 'rest' } });
    expect(saddleOf(sheet).range).toBeCloseTo(81.477 / 10, 2);
    expect(saddleOf(sheet).utilisation).toBeLessThan(1);
  });

  // A second stub at 45° takes back all of the first one's 10 kN. Its gap is 200 − 80 − 113.14 mm, so ζ = 0.01716,
  // and at the chord K1 = 6.7057 and K4 = 11.232 (Python).
  test('a balanced K joint takes the K factors', async () => {
    const sheet = await tee({
      nodes: [{ id: 'end', x: 1000, y: 0, z: 3000 }],
      members: [{ ...stub, id: 'B2', to: 'end' }],
      forces: [{ loadCase: 'peak', node: 'end', fx: -10_000, fz: -10_000 }],
    });
    expect(rowOf(sheet, 'jointShapes', 'B at J').zeta).toBeCloseTo(0.01716, 4);
    expect(saddleOf(sheet).range).toBeCloseTo(58.164, 2);
  });

  test.each([
    [{ brace: { diameter: 60 } }, 'β = 0.150 is outside'],
    [
      { nodes: [{ id: 'far', x: -1000, y: 0, z: 2000 }], members: [{ ...stub, id: 'B2', to: 'far' }] },
      'X joint',
    ],
    [{ condition: { trough: undefined } }, 'has no range'],
    [{ load: 0 }, 'No joint has a fatigue life'],
  ])('gives no life for %j', async (changes, words) => {
    const sheet = await tee(changes);
    expect(JSON.stringify(sheet)).toContain(words);
    expect(sheet.tables.hotSpots?.rows[0].life).toBeUndefined();
  });

  test('refuses a load case that is not listed', () =>
    expect(tee({ condition: { trough: 'calm' } })).rejects.toMatchObject({
      faults: [{ path: 'fatigue.conditions' }],
    }));
});

describe('vibration of a hanging pipe, 10 m of 400 × 10', () => {
  const hanging = (...excitations) => hangingAt([100], excitations);
  const hangingAt = (fillings, excitations, limits = {}) =>
    run({
      ...limits,
      nodes: [
        { id: 'foot', x: 0, y: 0, z: 0 },
        { id: 'head', x: 0, y: 0, z: 10_000 },
      ],
      members: [pipe('P', 'foot', 'head')],
      supports: [{ node: 'head', kind: 'dome' }],
      loadCases: [{ id: 'rest', tank: 'empty-warm' }],
      vibration: {
        fillings,
        excitations: excitations.map((each) => ({ id: 'E', source: 'propeller', ...each })),
      },
    });

  // f = (1.8751²/2π) √(EI/mL⁴). Wet, m gains ρπ(D² + d²)/4, and E is that at −163 °C.
  test('finds the closed forms, and fails on a wet mode alone', async () => {
    const sheet = await hanging({ frequency: 2.7 });
    expect(rowOf(sheet, 'modes', 'dry, mode 1').frequency).toBeCloseTo(3.8272, 2);
    expect(rowOf(sheet, 'modes', 'dry, mode 1').utilisation).toBeLessThan(1);
    expect(rowOf(sheet, 'modes', '100 % full, mode 1').frequency).toBeCloseTo(2.6656, 2);
    expect(sheet.verdict).toBe('fail');
  });

  // The first mode falls from 3.83 Hz to 2.67 Hz, so it passes 3.2 Hz and is over 10 % clear of it at both ends.
  test('a mode that crosses a band between fillings is incomplete, or asked about where they are barred', async () => {
    const open = await hanging({ frequency: 3.2 });
    expect(open.verdict).toBe('incomplete');
    expect(open.reasons).toContainEqual(expect.stringContaining('meets E between dry and 100 % full'));
    const barred = await hangingAt([1, 70, 100], [{ frequency: 3.2 }], { lowerFilling: 1 });
    expect(barred.reasons.join()).not.toContain('where the ship may sail');
    expect(barred.checklist.map(({ id }) => id)).toContain('barred-resonance');
  });

  test('the laden tank must be among the fillings', async () => {
    const reasonsAt = async (filling) => (await hangingAt([filling], [{ frequency: 1 }])).reasons.join();
    expect(await reasonsAt(94)).toContain('laden tank');
    expect(await reasonsAt(95)).not.toContain('laden tank');
  });

  test('finds more modes until each filling is past the highest band', async () => {
    const { rows } = (await hanging({ frequency: 150 })).tables.modes;
    for (const name of ['dry', '100 %']) {
      const own = rows.filter(({ id }) => id.startsWith(name));
      expect(own.length).toBeGreaterThan(6);
      expect(own.at(-1).frequency).toBeGreaterThan(165);
    }
  });

  test('the forced response is static when slow, and peaks at a mode within the range', async () => {
    const sheet = await hanging(
      { id: 'slow', frequency: 0.02, accelerationY: 1 },
      { frequency: 1, highestFrequency: 6, accelerationY: 1 },
    );
    expect(rowOf(sheet, 'forcedResponse', 'slow / dry').stress).toBeCloseTo(4.1261, 1); // m a L²/2W
    expect(rowOf(sheet, 'forcedResponse', 'E / dry').displacement / 135.41).toBeCloseTo(1, 2); // 1.566 a/(2ζω²)
    expect(sheet.reasons.join()).not.toContain('meets slow');
  });
});

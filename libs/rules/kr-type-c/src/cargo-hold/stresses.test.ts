import { sheetOf } from '@hullmark/checks';
import { holdFineMeshCheck } from './fine-mesh-check';
import { holdYieldCheck } from './yield-check';

// Every expected figure is worked by hand beside its case.
const plate = (cells) => ({ element: '1', loadCase: 'L', group: 'Web', sx: 0, sy: 0, txy: 0, ...cells });
const model = (combination, plates, rest = {}) => ({
  loadCases: [{ loadCase: 'L', combination }],
  plates: plates.map(plate),
  materialFactor: 1,
  ...rest,
});
const beams = (axialStress) => [{ element: '9', loadCase: 'L', axialStress }];

describe('coarse mesh', () => {
  const run = (...input) => sheetOf(holdYieldCheck, model(...input));

  test.each([
    ['S+D', 1, 235],
    ['S', 1, 188], // 0.8 × 235
    ['S+D', 0.78, 235 / 0.78],
    ['A', 1, 235],
    ['A', 0.78, 315],
    ['A', 0.72, 355],
    ['A', 0.68, 390],
    ['A', 0.66, 390],
    ['A', 0.62, 460],
  ])('%s with k = %d allows %d N/mm² in plates and beams', async (combination, materialFactor, limit) => {
    for (const [stress, verdict] of [
      [limit - 0.01, 'pass'],
      [limit, 'pass'],
      [limit + 0.01, 'fail'],
    ]) {
      const rest = { materialFactor, beams: beams(0) };
      expect((await run(combination, [{ sy: -stress }], rest)).verdict).toBe(verdict);
      expect((await run(combination, [{}], { materialFactor, beams: beams(-stress) })).verdict).toBe(verdict);
    }
  });

  // A_FEM = 1,000 × 10 mm², σ_x = 100 and τ = 60 N/mm². Uncorrected, σ_vm = √20,800 = 144.222.
  test.each([
    [undefined, 7500, 170.88], // τ = 80
    [undefined, 12_000, 144.222], // never lowered
    ['both-slots', 8501, 144.222 / 0.85],
    ['both-slots', 8500, 157.95], // 15 % is not under 15 %: τ = 70.588
    ['one-slot', 8001, 144.222 / 0.8],
    ['one-slot', 8000, 163.936], // τ = 75
    ['opening-and-slots', 6001, 144.222 / 0.6],
    ['opening-and-slots', 6000, 200], // τ = 100
  ])('a cut-out (%s) that leaves %d mm² counts as %d N/mm²', async (exception, shearArea, stress) => {
    const cutOuts = [{ name: 'Web', webHeight: 1000, modelledThickness: 10, shearArea, exception }];
    const sheet = await run(
      'S+D',
      [
        { sx: 100, txy: -60 },
        { element: '2', group: 'Deck', txy: 80 },
      ],
      { cutOuts },
    );
    expect(sheet.checklist.some(({ id }) => id === 'shear-areas')).toBe(shearArea > 10_000);
    expect(sheet.tables.plates.rows.map(({ yieldFactor }) => yieldFactor * 235)).toEqual([
      expect.closeTo(stress, 2),
      expect.closeTo(138.564, 2), // 80 √3, untouched
    ]);
  });

  // Half the web is lost, so c = 2. Pure shear τ has the principal stresses ±τ, and counts as 2 √3 τ.
  test.each([
    [{ txy: 100 }, 'fail'], // 346.4
    [{ sx: 100, sy: -100 }, 'incomplete'], // the same state, which reads 173.2 uncorrected
    [{ sx: 67, sy: -67 }, 'pass'], // 232.1 at worst
    [{ sx: 68, sy: -68 }, 'incomplete'], // 235.6 at worst
    [{ sx: 130 }, 'pass'], // √(65² + 3 × 130²) = 234.4 at worst
    [{ sx: 131 }, 'incomplete'], // 236.2 at worst
    [{ sx: 140, sy: -140 }, 'fail'], // 242.5 at best
  ])('principal stresses do not escape the correction at a cut-out: %j is %s', async (stresses, verdict) => {
    const cutOuts = [{ name: 'Web', webHeight: 1000, modelledThickness: 10, shearArea: 5000 }];
    expect((await run('S+D', [stresses], { cutOuts, beams: beams(0) })).verdict).toBe(verdict);
  });

  test('plates alone do not pass until the reviewer accounts for the beams', async () => {
    expect(await run('S+D', [{ sx: 100 }])).toMatchObject({
      verdict: 'incomplete',
      verdictOnceAnswered: 'pass',
      checklist: [{ id: 'beams' }],
    });
  });

  test("an element's steel goes before its group's, and a row's own before both", async () => {
    const steels = [
      { name: 'Web', materialFactor: 0.78 },
      { name: '2', by: 'element', materialFactor: 0.72 },
    ];
    const rows = [
      {},
      { element: '2' },
      { element: '3', materialFactor: 0.68 },
      { element: '4', group: 'Deck' },
    ];
    const sheet = await run(
      'S+D',
      rows.map((row) => ({ ...row, sx: 235 })),
      { steels },
    );
    expect(sheet.tables.plates.rows.map(({ yieldFactor }) => yieldFactor)).toEqual(
      [1, 0.78, 0.72, 0.68].map((k) => expect.closeTo(k, 9)),
    );
  });

  const twoCases = ['L', 'M'].map((loadCase) => ({ loadCase, combination: 'S' }));
  test.each([
    ['not listed', 'S', [{}, { loadCase: 'M' }], {}],
    ['M has no plate', 'S', [{}], { loadCases: twoCases }],
    ['M has no beam', 'S', [{}, { loadCase: 'M' }], { loadCases: twoCases, beams: beams(1) }],
    ['factor is missing', 'S', [{}], { materialFactor: undefined }],
    ['needs R_eH', 'A', [{}], { materialFactor: 0.9 }],
    ['group Wbe', 'S', [{}], { steels: [{ name: 'Wbe', materialFactor: 1 }] }],
    [
      'group Wbe',
      'S',
      [{}],
      { cutOuts: [{ name: 'Wbe', webHeight: 900, modelledThickness: 9, shearArea: 900 }] },
    ],
  ])('is incomplete: %s', async (reason, ...input) => {
    const sheet = await run(...input);
    expect([sheet.verdict, sheet.reasons.join()]).toEqual(['incomplete', expect.stringContaining(reason)]);
  });
});

describe('fine mesh', () => {
  const run = (...input) => sheetOf(holdFineMeshCheck, model(...input));
  const asked = (sheet) => sheet.checklist.map(({ id }) => id);

  test.each([
    ['S+D', undefined, false, 1.5],
    ['S', 'at-weld', false, 1.2],
    ['S+D', 'clear-of-welds', false, 1.7],
    ['S', 'clear-of-welds', false, 1.36],
    ['S+D', 'at-weld', true, 1.8],
    ['S', 'clear-of-welds', true, 1.632],
    ['S+D', 'free-edge', true, 1.7],
  ])('%s, %s, fatigue assessed %s: λ_fperm = %d', async (combination, location, fatigueAssessed, limit) => {
    const details = location && [{ name: 'Web', location, fatigueAssessed }];
    const rest = { details, materialFactor: 0.78, beams: [{ ...beams(-235)[0], group: 'Web' }] };
    const sheet = await run(combination, [{ sx: 470 }], rest);
    expect(sheet.values.maxUtilisation.value).toBeCloseTo(1.56 / limit, 9);
    expect(sheet.values.beamMaxUtilisation.value).toBeCloseTo(0.78 / limit, 9);
    expect(asked(sheet)).toEqual(fatigueAssessed && location !== 'free-edge' ? ['fatigue-factor'] : []);
  });

  test.each([
    [352.4, 'pass'],
    [352.5, 'pass'],
    [352.6, 'fail'],
  ])('%d N/mm² against 1.5 × 235: %s', async (sx, verdict) => {
    expect((await run('S+D', [{ sx }])).verdict).toBe(verdict);
  });

  test('an accidental case goes to the reviewer', async () => {
    const sheet = await run('A', [{ sx: 630 }], { materialFactor: 0.78 });
    expect([sheet.verdict, asked(sheet)]).toEqual(['incomplete', ['accidental']]);
    expect(sheet.values.accidentalYieldFactor.value).toBe(2);
  });

  test('an accidental case counts its beams, and sets no limit on an area', async () => {
    const areas = [{ name: 'Toe', element: '1', area: 625 }];
    const sheet = await run('A', [{ sx: 470 }], { beams: beams(-705), areas });
    expect(sheet.values.accidentalYieldFactor.value).toBe(3); // 705 / 235
    expect(sheet.criteria).toEqual([]);
  });

  const pair = [{ sx: 400 }, { element: '2', sx: -300 }];
  const members = (...sizes) => sizes.map((area, index) => ({ name: 'Toe', element: `${index + 1}`, area }));

  test('an area is judged by its weighted mean, against its lowest limit', async () => {
    const details = [{ name: '1', by: 'element', location: 'clear-of-welds' }];
    const sheet = await run('S+D', pair, { areas: members(500, 2000), details });
    // (500 × 400 + 2,000 × 300) / 2,500 = 320, against 1.5 × 235.
    expect(sheet.tables.areas.rows).toMatchObject([{ meanStress: 320, peakStress: 400 }]);
    expect(sheet.utilisation).toBeCloseTo(320 / 352.5, 9);
    expect([sheet.verdictOnceAnswered, asked(sheet)]).toEqual(['pass', ['averaging']]);
    expect((await run('S+D', pair, { areas: members(2000, 500) })).verdict).toBe('fail'); // 380
  });

  test('an area takes its weakest steel', async () => {
    const mixed = [{ ...pair[0], materialFactor: 0.72 }, pair[1]];
    const sheet = await run('S+D', mixed, { areas: members(500, 2000) });
    expect(sheet.utilisation).toBeCloseTo(320 / 352.5, 9); // as above, with k = 1
  });

  test.each([
    ['more than 50 × 50', members(500, 2010)],
    ['element 3 has no result', members(500, 500, 500)],
  ])('an area is not judged: %s', async (reason, areas) => {
    const sheet = await run('S+D', pair, { areas });
    expect([sheet.verdictOnceAnswered, sheet.reasons.join()]).toEqual([
      'incomplete',
      expect.stringContaining(reason),
    ]);
  });

  test('the mean over a coarse element is held to Table 13', async () => {
    const light = [{ sx: 250 }, { element: '2', sx: 150 }];
    const sheet = await run('S', light, { coarseAreas: members(2500, 2500), coarseMeshSize: 800 });
    expect(sheet.tables.coarseAreas.rows[0].utilisation).toBeCloseTo(200 / 188, 9);
    expect(sheet.verdict).toBe('fail');
    expect(asked(sheet)).toEqual(['averaging', 'coarse-areas']);
    await expect(run('S', light, { coarseAreas: members(2500) })).rejects.toMatchObject({
      faults: [{ path: 'coarseMeshSize' }],
    });
  });
});

test.each([holdYieldCheck, holdFineMeshCheck])(
  '$id: more load never lowers the utilisation',
  async (check) => {
    let seed = 2025;
    const random = () => (seed = (seed * 48_271) % 2_147_483_647) / 2_147_483_647;
    for (let trial = 0; trial < 30; trial++) {
      const [sx, sy, txy] = [random(), random(), random()].map((share) => 400 * share - 200);
      const at = async (scale) =>
        (await sheetOf(check, model('S', [{ sx: sx * scale, sy: sy * scale, txy: txy * scale }])))
          .utilisation;
      expect(await at(1 + random())).toBeGreaterThan(await at(1));
    }
  },
);

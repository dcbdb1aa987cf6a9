import { factorsOf, flatBar, sheetFor, tee } from './buckling.fixture';

const stress = { sx: 110, sy: 20, txy: 30, pressure: 60 };
const factors = async (...given) => factorsOf(await sheetFor(...given));
/** Its factor is sx / 320. */
const stocky = { thickness: 80, corrosionAddition: 0, yieldStress: 320 };

test('the sign convention has no default, and turns the direct stresses', async () => {
  await expect(sheetFor([{}], [stress], { signConvention: undefined })).rejects.toMatchObject({
    faults: [{ path: 'signConvention' }],
  });
  const flipped = { ...stress, sx: -110, sy: -20 };
  expect(await factors([tee], [flipped], { signConvention: 'tension-positive' })).toEqual(
    await factors([tee], [stress]),
  );
});

test('a panel with its short side first is turned with its stresses and their gradients', async () => {
  const turned = await factors(
    [{ ...tee, length: 800, width: 2400 }],
    [{ ...stress, sx: 20, sy: 110, psiX: 0.2, psiY: 0.7 }],
  );
  expect(turned).toEqual(await factors([tee], [{ ...stress, psiX: 0.7, psiY: 0.2 }]));
});

test("a gross model's stresses are raised by 14/12, and a net model's are not", async () => {
  const [ofNet] = await factors([{}], [stress], { modelScantlings: 'net' });
  expect([ofNet]).toEqual(await factors([{ thickness: 12, corrosionAddition: 0 }], [stress]));
  expect((await factors([{}], [stress]))[0]).toBeCloseTo((ofNet * 14) / 12, 12);
});

test('suction on one side is pressure on the other', async () => {
  expect(await factors([tee], [{ ...stress, pressure: -60, pressureSide: 'plate' }])).toEqual(
    await factors([tee], [{ ...stress, pressureSide: 'stiffener' }]),
  );
});

test('the safety factor lowers every strength but the elastic one', async () => {
  const [[plate, overall, ...modes], before] = [
    await factors([tee], [stress], { safetyFactor: 1.1 }),
    await factors([tee], [stress]),
  ];
  expect([plate, overall]).toEqual([expect.closeTo(1.1 * before[0], 12), before[1]]);
  modes.forEach((factor, index) => expect(factor).toBeGreaterThan(1.09 * before[index + 2]));
});

test.each([
  ['S', 255.9, 'pass'],
  ['S', 256.1, 'fail'],
  ['S+D', 320, 'pass'],
  ['S+D', 320.1, 'fail'],
  ['A', 1, 'incomplete'],
])('in %s, %d N/mm² gives %s', async (combination, sx, verdict) => {
  expect((await sheetFor([stocky], [{ combination, sx }])).verdict).toBe(verdict);
});

test.each([
  ['a panel has no stresses', [{}, { panel: 'Q' }], [{}], 'no stresses: Q'],
  ['stresses have no panel', [{}], [{}, { panel: 'Q' }], 'no panel of this name'],
  ['two panels share a name', [{}, { thickness: 30 }], [{}], 'more than once'],
  ['the pressure is missing', [tee], [{ pressure: undefined }], 'pressure is missing'],
  ['the compressed edge is not the one given', [{}], [{ sx: -50, psiX: -1 }], 'compressed edge'],
  ['the web is slender', [{ ...flatBar, webThickness: 11 }], [{}], 'buckle by itself'],
  ['the flange is slender', [{ ...tee, flangeWidth: 300 }], [{}], 'buckle by itself'],
  [
    'the stiffener is no support',
    [{ ...flatBar, webHeight: 17, length: 900, thickness: 40 }],
    [{}],
    'no support',
  ],
  ['no web is effective', [{ ...flatBar, length: 400, width: 300, webHeight: 250 }], [{}], 'no web'],
  ['tripping is outside its formula', [{ ...tee, length: 9000, webHeight: 500 }], [{}], 'degree of fixation'],
  ["only the yard's factor fails", [{}], [{ bucklingFactor: 1.05 }], "yard's own"],
])('the sheet is incomplete where %s', async (_, panels, stresses, reason) => {
  const sheet = await sheetFor(panels, stresses);
  expect(sheet.verdict).toBe('incomplete');
  expect(JSON.stringify(sheet)).toContain(reason);
});

test('a row with no combination is left open', async () => {
  expect((await sheetFor([{}], [{}], { combination: undefined })).verdict).toBe('incomplete');
});

test('a stiffener that pressure alone yields fails', async () => {
  // M1 = 0.6 × 800 × 2400² / 24 = 115 kN·m, on a modulus of about 150 cm³.
  expect((await sheetFor([flatBar], [{ pressure: 600 }])).verdict).toBe('fail');
});

test('a panel that lacks a load case is put to the reviewer', async () => {
  const sheet = await sheetFor([{}, { panel: 'Q' }], [{}, { loadCase: '2' }, { panel: 'Q' }]);
  expect(sheet).toMatchObject({
    verdict: 'incomplete',
    verdictOnceAnswered: 'pass',
    checklist: [{ question: expect.stringMatching(/2 load cases: Q/) }],
  });
});

test.each([
  [{ corrosionAddition: 14 }, 'corrosionAddition'],
  [{ ...tee, ends: undefined }, 'ends'],
  [{ ...tee, webThickness: 2 }, 'webThickness'],
  [{ ...tee, flangeWidth: undefined }, 'flangeWidth'],
  [{ ...flatBar, flangeThickness: 12 }, 'flangeThickness'],
  [{ webHeight: 200 }, 'webHeight'],
  [{ length: 2.4 }, 'length'],
  [{ width: 0.8 }, 'width'],
  [{ yieldStress: 315e6 }, 'yieldStress'],
])('the panel %j is refused', async (panel, column) => {
  await expect(sheetFor([panel], [{}])).rejects.toMatchObject({ faults: [{ path: `panels[0].${column}` }] });
});

test('refuses a modulus in kN/m², under which nothing would buckle', async () => {
  await expect(sheetFor([{}], [{}], { youngsModulus: 2.06e8 })).rejects.toMatchObject({
    faults: [{ path: 'youngsModulus' }],
  });
});

test("the yard's factors are shown beside ours, the widest difference first", async () => {
  const rows = [
    { sx: 160, bucklingFactor: 0.55 },
    { loadCase: '2', sx: 400, bucklingFactor: 0.95 },
    { loadCase: '3' },
  ];
  const { values, tables, verdict } = await sheetFor([stocky], rows);
  expect([verdict, values.rowsCompared.value, values.rowsPassedByYardAlone.value]).toEqual(['fail', 2, 1]);
  expect(tables.differences.rows).toMatchObject([
    { name: 'P / 2', bucklingFactor: 1.25, difference: expect.closeTo(0.3, 9) },
    { name: 'P / 1', bucklingFactor: 0.5, difference: expect.closeTo(-0.05, 9) },
  ]);
});

test('the recalled formulas are listed as unconfirmed', async () => {
  const { unconfirmed } = await sheetFor([tee], [stress]);
  expect(unconfirmed.map(({ id }) => id).sort()).toEqual([
    'buckling-safety-factor',
    'plate-buckling-formulas',
    'stiffener-buckling-formulas',
  ]);
});

test('compression given with the wrong sign does not pass as tension', async () => {
  const rows = [{ sx: 150, sy: 120 }];
  expect((await sheetFor([{}], rows)).verdict).toBe('fail');
  const mistaken = { signConvention: 'tension-positive' };
  const sheet = await sheetFor([{}], rows, mistaken);
  expect(sheet.verdict).toBe('incomplete');
  expect(JSON.stringify(sheet)).toContain('Check signConvention');
  expect((await sheetFor([{}], [...rows, { loadCase: '2', sx: -50 }], mistaken)).verdict).toBe('pass');
  expect((await sheetFor([{}], [{ txy: 50 }], mistaken)).verdict).toBe('pass');
});

test.each([
  [0.19, true],
  [190, false],
  [0, false],
])('a greatest pressure of %d kN/m² is doubted: %s', async (pressure, isDoubted) => {
  const { notes } = await sheetFor([tee], [{ ...stress, pressure }]);
  expect(notes.some(({ text }) => text.includes('not in N/mm² or bar'))).toBe(isDoubted);
});

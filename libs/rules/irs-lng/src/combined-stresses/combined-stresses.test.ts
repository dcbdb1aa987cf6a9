import { sheetOf } from '@hullmark/checks';
import { slammingCheck } from './slamming-check';
import { towerBaseCheck } from './tower-base-check';

const zeros = (...names) => Object.fromEntries(names.map((name) => [name, 0]));
const element = { element: '1', materialFactor: 1 };
const plate = { ...element, ...zeros('sx', 'sy', 'txy', 'globalSx', 'globalSy', 'globalTxy') };
const beam = {
  ...element,
  ...zeros('normalStress', 'shearStress', 'globalNormalStress', 'globalShearStress'),
};
const basePlate = { ...plate, ...zeros('pressureSx', 'pressureSy', 'pressureTxy'), thrust: 'both' };
const flare = { ...plate, element: '2', region: 'bow-flare' };

// By hand, against 210/k.
test.each([
  [{ sx: 100, globalSx: 109 }, 209 / 210, 'pass'],
  [{ sx: 100, globalSx: 110 }, 1, 'pass'],
  [{ sy: -100, globalSy: -111 }, 211 / 210, 'fail'],
  [{ sx: 250, globalSx: -110 }, 140 / 210, 'pass'],
  [{ sx: 80, globalSy: -70 }, 130 / 210, 'pass'], // √(6400 + 4900 + 5600)
  [{ sx: 110, txy: 10, globalTxy: 30, materialFactor: 0.7 }, 130 / 300, 'pass'], // √(12100 + 3 × 1600)
])('a slammed plate of %j', async (row, utilisation, verdict) => {
  const sheet = await sheetOf(slammingCheck, { plates: [{ ...plate, region: 'bottom', ...row }, flare] });
  expect(sheet).toMatchObject({ verdict, utilisation: expect.closeTo(utilisation, 9) });
});

// By hand, against 175/k and 100/k.
test.each([
  [{ normalStress: 100, globalNormalStress: -75 }, 1, 'pass'],
  [{ normalStress: -100, globalNormalStress: 76 }, 176 / 175, 'fail'],
  [{ normalStress: 200, materialFactor: 0.7 }, 0.8, 'pass'],
  [{ shearStress: -60, globalShearStress: 40 }, 1, 'pass'],
  [{ shearStress: 60, globalShearStress: -66, materialFactor: 0.8 }, 126 / 125, 'fail'],
])('a slammed beam of %j', async (row, utilisation, verdict) => {
  const sheet = await sheetOf(slammingCheck, {
    plates: [flare],
    beams: [{ ...beam, region: 'bottom', ...row }],
  });
  expect(sheet).toMatchObject({ verdict, utilisation: expect.closeTo(utilisation, 9) });
});

test('a missing region is reported, and only the bow flare can be waived', async () => {
  const beams = [{ ...beam, region: 'bottom' }];
  const waived = async (input) =>
    (await sheetOf(slammingCheck, { ...input, bowFlareWaived: true })).verdictOnceAnswered;
  expect((await sheetOf(slammingCheck, { beams })).reasons).toEqual([expect.stringContaining('Bow flare')]);
  expect((await sheetOf(slammingCheck, { plates: [flare] })).reasons).toEqual([
    expect.stringContaining('Bottom'),
  ]);
  expect(await waived({ beams })).toBe('pass');
  expect(await waived({})).toBe('incomplete');
});

test('the tower base adds the stresses of pressure', async () => {
  const sheet = await sheetOf(towerBaseCheck, {
    plates: [{ ...basePlate, sx: 20, globalSx: 50, pressureSx: 10, pressureSy: -70, pressureTxy: 40 }],
    beams: [
      { ...beam, thrust: 'both', normalStress: 50, pressureNormalStress: -90, pressureShearStress: -30 },
    ],
  });
  expect(sheet.tables.plates.rows[0].vonMises).toBeCloseTo(147.3092, 3); // √(16900 + 4800)
  expect(sheet.tables.beams.rows[0]).toMatchObject({ normal: 140, shear: 30 });
  expect(sheet.verdict).toBe('pass');
});

test('a missing direction of thrust is reported', async () => {
  expect(await sheetOf(towerBaseCheck, { plates: [{ ...basePlate, thrust: 'transverse' }] })).toMatchObject({
    verdict: 'incomplete',
    reasons: [expect.stringContaining('longitudinal')],
  });
});

test.each([
  ['plates', ['transverse'], ['longitudinal', 'transverse']],
  ['beams', ['longitudinal', 'transverse'], ['transverse']],
])('a thrust missing from the %s is not made up for by the other table', async (table, plates, beams) => {
  const baseBeam = { ...beam, ...zeros('pressureNormalStress', 'pressureShearStress') };
  const sheet = await sheetOf(towerBaseCheck, {
    plates: plates.map((thrust) => ({ ...basePlate, thrust, loadCase: thrust })),
    beams: beams.map((thrust) => ({ ...baseBeam, thrust, loadCase: thrust })),
  });
  expect(sheet).toMatchObject({
    verdict: 'incomplete',
    reasons: [expect.stringContaining(`longitudinal thrust is missing from the ${table}`)],
  });
});

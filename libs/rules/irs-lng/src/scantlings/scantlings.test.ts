import { sheetOf } from '@hullmark/checks';
import fc from 'fast-check';
import { near } from '../near.fixture';
import { corrosionCheck } from './corrosion-check';
import { filletWeldsCheck } from './fillet-welds-check';
import { longitudinalStressCheck } from './longitudinal-stress-check';
import { platingCheck } from './plating-check';
import { stiffenersCheck } from './stiffeners-check';

// Expected values are worked by hand beside each case. This girder gives σ_hg = 10 N/mm² a metre from z = 25 m.
const hullGirder = { stillWaterMoment: 3e6, waveMoment: 5e6, inertia: 800, neutralAxis: 25 };
const member = {
  id: 'M',
  height: 25,
  spacing: 800,
  materialFactor: 1,
  pressure: 0.4,
  spaces: ['inert', 'dry'],
};
const ballast = { spaces: ['inert', 'ballast'] };

const plating = (panel, length = 200, girder = hullGirder) =>
  sheetOf(platingCheck, {
    ship: { length },
    hullGirder: girder,
    panels: [{ ...member, aspectFactor: 1, thickness: 30, ...panel }],
  });
const stiffener = (row) =>
  sheetOf(stiffenersCheck, {
    hullGirder,
    stiffeners: [{ ...member, span: 3, corrosionModulus: 100, sectionModulus: 3000, ...row }],
  });

describe('corrosion additions', () => {
  const addition = (spaces) => sheetOf(corrosionCheck, { members: [{ id: 'M', spaces }] });

  // Table 2.4.3, plus 0.5 mm.
  test.each([
    [['sea', 'ballast'], 2],
    [['inert', 'dry'], 1],
    [['inert-cofferdam', 'dry'], 1.5],
    [['ballast'], 2.5],
    [['inert'], 0.5],
    ['Inert / Ballast', 1.5],
  ])('%j gives %d mm', async (spaces, expected) => {
    expect((await addition(spaces)).tables.members.rows[0].corrosionAddition).toBe(expected);
  });

  test.each([[['inert', 'cargo']], [['sea', 'dry', 'dry']], [[]], [[1, 2]]])(
    '%j is refused',
    async (spaces) => {
      await expect(addition(spaces)).rejects.toMatchObject({ faults: [{ path: 'members[0].spaces' }] });
    },
  );
});

describe('plating', () => {
  test.each([
    ['160/k caps the stress', {}, 200, { permissibleStress: 160, requiredThickness: 21 }], // 400 √(0.4/160) + 1
    [
      'below the axis',
      { height: 13, pressure: 0.25 },
      200,
      { permissibleStress: 100, requiredThickness: 21 },
    ], // 220 − 120
    ['above the axis', { height: 37, pressure: 0.25 }, 200, { hullGirderStress: 120, requiredThickness: 21 }],
    ['f_a', { aspectFactor: 0.8 }, 200, { requiredThickness: 17 }], // 0.8 × 20 + 1
    ['k in σ_perm', { materialFactor: 0.8, height: 10 }, 200, { permissibleStress: 125 }], // 275 − 150
    ['t_1', { pressure: 0.03, materialFactor: 0.81 }, 200, { requiredThickness: 10.9 }], // 11 × 0.9 + 1
    ['L held to 250 m', { pressure: 0.03 }, 300, { requiredThickness: 13.5 }], // 12.5 + 1
    ['ballast governs', { ...ballast, ballastPressure: 0.576 }, 200, { requiredThickness: 25.5 }], // 400 × 0.06 + 1.5
    [
      'cargo governs',
      { ...ballast, ballastPressure: 0.1 },
      200,
      { ballastThickness: 11.5, requiredThickness: 21.5 },
    ],
  ])('%s', async (_name, panel, length, expected) => {
    expect((await plating(panel, length)).tables.panels.rows[0]).toMatchObject(near(expected));
  });

  test.each([
    [{ thickness: 21.01 }, 'pass'],
    [{ thickness: 21 }, 'pass'],
    [{ thickness: 20.99 }, 'fail'],
    [{ height: 3 }, 'fail'], // σ_perm = 0
    [{ height: 1 }, 'fail'],
    [ballast, 'incomplete'],
    [{ ...ballast, thickness: 20 }, 'fail'],
  ])('%j gives %s', async (panel, verdict) => {
    expect((await plating(panel)).verdict).toBe(verdict);
  });

  test('moments of opposite signs do not cancel', async () => {
    const sheet = await plating({ height: 13 }, 200, { ...hullGirder, waveMoment: -5e6 });
    expect(sheet.tables.panels.rows[0].hullGirderStress).toBe(120);
  });

  test.each([
    ['moments in MN·m', {}, { ...hullGirder, stillWaterMoment: 3e3, waveMoment: 5e3 }],
    ['a ballast pressure on a dry side', { ballastPressure: 0.1 }, hullGirder],
    ['no inert side', { spaces: ['dry', 'dry'] }, hullGirder],
  ])('warns of %s', async (_name, panel, girder) => {
    expect((await plating(panel, 200, girder)).notes.filter(({ kind }) => kind === 'warning')).toHaveLength(
      1,
    );
  });

  test.each([{ spaces: ['inert'] }, { spacing: 0.8 }])('%j is refused', async (panel) => {
    await expect(plating(panel)).rejects.toMatchObject({ code: 'input-refused' });
  });
});

describe('stiffeners', () => {
  // 800 × 0.4 × 3000² / (12 × 160) = 1.5e6 mm³, and Z_c is 100 cm³.
  test.each([
    [{}, 1600],
    [{ height: 13 }, 2500], // σ = 100
    [{ ...ballast, ballastPressure: 0.6 }, 2350],
    [{ ...ballast, ballastPressure: 0.2 }, 1600],
  ])('%j needs %d cm³', async (row, expected) => {
    expect((await stiffener(row)).tables.stiffeners.rows[0].requiredModulus).toBeCloseTo(expected, 6);
  });

  test.each([
    [{ sectionModulus: 1601 }, 'pass'],
    [{ sectionModulus: 1600 }, 'pass'],
    [{ sectionModulus: 1599 }, 'fail'],
    [{ height: 1 }, 'fail'],
    [ballast, 'incomplete'],
  ])('%j gives %s', async (row, verdict) => {
    expect((await stiffener(row)).verdict).toBe(verdict);
  });
});

test.each([plating, stiffener])(
  'more pressure or hull girder stress never lowers a utilisation',
  async (run) => {
    const share = fc.double({ min: 0, max: 1, noNaN: true });
    await fc.assert(
      fc.asyncProperty(share, share, share, share, async (p, z, moreP, moreZ) => {
        const before = await run({ pressure: 0.02 + p, height: 25 - 10 * z });
        const after = await run({ pressure: 0.02 + p + moreP, height: 25 - 10 * z - 10 * moreZ });
        expect(after.utilisation).toBeGreaterThanOrEqual(before.utilisation);
      }),
      { seed: 271, numRuns: 30 },
    );
  },
);

describe('containment stress limits', () => {
  const top = { id: 'Top', height: 26, localStress: 0 };
  const limited = (system, bottom, others = [top]) =>
    sheetOf(longitudinalStressCheck, {
      system,
      hullGirder,
      locations: [{ id: 'Bottom', ...bottom }, ...others],
    });

  // σ_hg is 120 at 13 m. Both limits are strict.
  test.each([
    ['mark-iii', { height: 13, localStress: 64.9 }, 'pass'],
    ['mark-iii', { height: 13, localStress: 65 }, 'fail'],
    ['mark-iii', { height: 13, localStress: -65.1 }, 'fail'],
    ['mark-iii', { height: 13 }, 'incomplete'],
    ['mark-iii', { height: 6 }, 'fail'],
    ['no-96', { height: 13.01, localStress: 65 }, 'pass'],
    ['no-96', { height: 13 }, 'fail'],
    ['no-96', { height: 12.99 }, 'fail'],
  ])('%s at %j gives %s', async (system, bottom, verdict) => {
    expect((await limited(system, bottom)).verdict).toBe(verdict);
  });

  test('a stress on the limit fails, though 16.4 − 4.4 is a hair under 12 in binary', async () => {
    const sheet = await sheetOf(longitudinalStressCheck, {
      system: 'no-96',
      hullGirder: { ...hullGirder, neutralAxis: 16.4 },
      locations: [{ id: 'Bottom', height: 4.4 }, top],
    });
    expect(sheet.verdict).toBe('fail');
  });

  test('one side of the neutral axis is not enough', async () => {
    expect((await limited('no-96', { height: 20 }, [])).verdict).toBe('incomplete');
  });
});

// The member has 16 × 1000 = 16,000 mm².
test.each([
  [{ throat: 8.1 }, 8, 'pass'],
  [{ throat: 8 }, 8, 'pass'],
  [{ throat: 7.9 }, 8, 'fail'],
  [{ throat: 9, weldLength: 800 }, 10, 'fail'],
  [{ throat: 9, fillets: 1 }, 16, 'fail'],
])('a fillet weld of %j needs %d mm: %s', async (weld, requiredThroat, verdict) => {
  const given = { id: 'W', memberThickness: 16, memberLength: 1000, weldLength: 1000, fillets: 2, ...weld };
  expect(await sheetOf(filletWeldsCheck, { welds: [given] })).toMatchObject({
    verdict,
    tables: { welds: { rows: [{ requiredThroat }] } },
  });
});

test("both fillets' lengths added together are refused", async () => {
  const weld = { id: 'W', memberThickness: 16, memberLength: 1000, throat: 4, weldLength: 2000, fillets: 2 };
  await expect(sheetOf(filletWeldsCheck, { welds: [weld] })).rejects.toMatchObject({
    faults: [{ path: 'welds[0].weldLength' }],
  });
});

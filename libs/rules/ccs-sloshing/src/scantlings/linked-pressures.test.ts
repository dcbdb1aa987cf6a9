import { sheetOf } from '@hullmark/checks';
import { directCheck } from '../direct/direct-check';
import { loadsCheck } from '../loads';
import { lngCarrier } from '../ships.fixture';
import { sweepCheck } from '../sweep/sweep-check';
import { flat, hullGirder, plate, scantlingsSheet } from './tanks.fixture';

const { ship, tank, density } = lngCarrier;
const only = (from, to) => [
  { from: 0, to: from },
  { from: to, to: 1 },
];
const barredFillings = only(0.25, 0.25);
const sheets = {};
const readSheet = async (name) => sheets[name];
const link = (from, rest = {}) => ({ from, table: 'level3Pressures', ...rest });
const along = flat('longitudinal', 0.25, 200);
const asked = ({ checklist }) => checklist.map(({ id }) => id);

const scantlings = (changes) =>
  scantlingsSheet(
    {
      ...lngCarrier,
      barredFillings,
      hullGirder,
      plates: [{ ...plate, thickness: 40 }],
      level3Source: 'appendix-1',
      level3Pressures: link('sweep'),
      ...changes,
    },
    { readSheet },
  );

beforeAll(async () => {
  sheets.loads = await sheetOf(loadsCheck, { ...lngCarrier, barredFillings });
  const fillings = ['longitudinal', 'transverse'].map((direction) => ({
    from: 'loads',
    table: `${direction}Level3`,
    with: { direction },
  }));
  const model = { tank, density, centre: { height: 9, forward: 0 }, rows: 12 };
  sheets.sweep = await sheetOf(sweepCheck, { ...model, fillings, periods: 2, cycles: 2 }, { readSheet });
  const motion = { kind: 'roll', angle: 5, period: 10 };
  sheets.case = await sheetOf(directCheck, { ...model, fill: 0.25, motion, duration: 4 });
});

test("from the loads through the sweep to the scantlings, a pass needs the reviewer's acceptance", async () => {
  const stout = await scantlings({});

  expect(stout).toMatchObject({ verdict: 'incomplete', verdictOnceAnswered: 'pass' });
  expect(asked(stout).sort()).toEqual(['level-3-method', 'level-3-source', 'linked-1']);
  // Table 3.2.3(2), at 2 % of the height.
  expect(stout.tables.methodComparison.rows[0]).toMatchObject({ ccs: 201.1, interFoam: expect.any(Number) });
  expect(stout.criteria.filter(({ clause }) => clause.startsWith('3.4'))).not.toEqual([]);
  expect((await scantlings({ plates: [{ ...plate, thickness: 6 }] })).verdict).toBe('fail');
});

test('a single case waits for the reviewer too, who is told of its smaller amplitude', async () => {
  const sheet = await scantlings({ level3Pressures: [...along, link('case')] });

  expect(sheet).toMatchObject({ verdict: 'incomplete', verdictOnceAnswered: 'pass' });
  expect(asked(sheet)).toEqual(expect.arrayContaining(['level-3-method', 'level-3-cases']));
  expect(sheet.checklist.find(({ id }) => id === 'transverse-level-3-amplitude').question).toContain(
    '5° at 25 % in case',
  );
});

test("a sweep is asked about where its amplitude is under the ship's, and not where it is over", async () => {
  const [first, roll] = sheets.sweep.tables.fillings.rows;
  const fillings = { rows: [first, { ...roll, angle: 0.99 * roll.angle }] };
  sheets.gentler = { ...sheets.sweep, tables: { ...sheets.sweep.tables, fillings } };
  const damped = { ...ship, rollDamping: 'bilge-keel' };

  expect(asked(await scantlings({ level3Pressures: link('gentler') }))).toContain(
    'transverse-level-3-amplitude',
  );
  expect(asked(await scantlings({ ship: damped })).join()).not.toContain('amplitude');
});

const ofCase = { level3Pressures: [...along, link('case')] };
const girder = { name: 'G1', kind: 'girder', openingRatio: 0.95 };
const dip = { direction: 'transverse', fill: 0.25, height: 2, pressure: 1 };
const asLongitudinal = {
  from: 'case',
  table: 'points',
  columns: { pressure: 'peak' },
  with: { direction: 'longitudinal', fill: 0.25 },
};

test.each([
  ['tank.breadth is 38.2 there and 39 here', { tank: { ...tank, breadth: 39 } }],
  ['tank.breadth is 38.2 there and 39 here', { tank: { ...tank, breadth: 39 }, ...ofCase }],
  ['tank.length is 47.7 there and 48 here', { tank: { ...tank, length: 48 } }],
  ['tank.height is 27.8 there and 28 here', { tank: { ...tank, height: 28 } }],
  [
    'tank.upperChamfer.height is 8.3 there and not given here',
    { tank: { ...tank, upperChamfer: undefined } },
  ],
  ['containmentThickness is not given there', { tank: { ...tank, containmentThickness: 0.3 } }],
  ['bottomLongitudinals.count', { tank: { ...tank, bottomLongitudinals: { count: 1, height: 0.2 } } }],
  ['the natural period at transverse 25 %', { tank: { ...tank, members: [girder] } }],
  ['density is 0.5 there and 0.51 here', { density: 0.51 }],
  ['density is 0.5 there and 0.51 here', { density: 0.51, ...ofCase }],
  ['is level 3 at 30 %', { barredFillings: only(0.25, 0.3) }],
  ['is level 3 at 25 %', { level3Pressures: link('sweep', { where: { direction: 'transverse' } }) }],
  ['lies under the envelope', { level3Pressures: link('sweep', { where: { height: [0, 6.95, 27.8] } }) }],
  ['lies under the envelope of sweep at 2 m', { level3Pressures: [link('sweep'), dip] }],
  ['points of case is no envelope', { level3Pressures: [link('case'), asLongitudinal] }],
])('no answer of the reviewer makes a pass where: %s', async (reason, changes) => {
  const sheet = await scantlings(changes);

  expect(sheet.verdictOnceAnswered).toBe('incomplete');
  expect(sheet.reasons.join(' ')).toContain(reason);
});

test("a transverse section does not depend on the tank's length", async () => {
  const sheet = await scantlings({ tank: { ...tank, length: 48 }, ...ofCase });
  expect(sheet.verdictOnceAnswered).toBe('pass');
});

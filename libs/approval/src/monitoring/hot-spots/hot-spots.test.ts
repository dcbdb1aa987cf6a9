import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { sheetOf } from '@hullmark/checks';
import { packs } from '@hullmark/rules';
import { analysis, Scenario } from '../../record/project.fixture';
import { hotSpotsOf, uncoveredHotSpots, unreadAnalysesOf } from './hot-spots';
import { MOST_GATHERED, readSpots } from './read-spots';

const fatigue = (label) => analysis('AN', label, [], { input: { check: 'irs-lng/fatigue', pack: 'pack' } });

function given(...spots) {
  const scenario = new Scenario();
  scenario.submit(fatigue('A'));
  scenario.sheet('AN A', 'pass').spots = spots.map((spot) => ({
    table: 'details',
    row: 'R',
    mandatory: false,
    ...spot,
  }));
  return scenario;
}

// The standard thresholds: 0.9 in strength, and twice the required life, which is a utilisation of 1/2.
test.each([
  ['strength', 0.8999, false, undefined],
  ['strength', 0.9, false, 'strength'],
  ['strength', 1.2, true, 'strength'],
  ['fatigue', 0.4999, false, undefined],
  ['fatigue', 0.5, false, 'fatigue'],
  ['fatigue', 0.5001, false, 'fatigue'],
  ['fatigue', 0.1, true, 'mandatory-detail'],
  ['fatigue', null, false, 'fatigue'],
])('%s at %s, mandatory %s, is a hot spot for: %s', (kind, utilisation, mandatory, reason) => {
  const { project, settings } = given({ kind, utilisation, mandatory });
  expect(hotSpotsOf(project, settings)[0]?.reason).toBe(reason);
});

test('an analysis does not shed its hot spots until a later sheet says so', () => {
  const scenario = given({ kind: 'fatigue', utilisation: 0.9 });
  const { project, settings } = scenario;
  const uncovered = (...sources) => uncoveredHotSpots(project, { locations: [{ sources }] }, settings).length;
  scenario.submit(fatigue('B'));
  expect(unreadAnalysesOf(project)).toEqual([scenario.revision('AN B')]);
  expect(uncovered({ analysis: 'AN-2', table: 'details', row: 'R' })).toBe(1);
  expect(uncovered({ analysis: 'AN', table: 'details', row: 'R' })).toBe(0);
  scenario.sheet('AN B', 'pass').spots = [];
  expect([uncovered(), unreadAnalysesOf(project)]).toEqual([0, []]);
});

test('past the most that are kept apart, the rest are one spot as bad as their worst', async () => {
  const folder = await mkdtemp(join(tmpdir(), 'hullmark-spots-'));
  const path = join(folder, 'stresses.csv');
  const lines = Array.from(
    { length: MOST_GATHERED + 10 },
    (_, n) => `${n},LC1,${n === 0 ? 'gas-dome' : 'other'},S${n},${n},pass`,
  );
  await writeFile(path, ['element,loadCase,detail,hotSpot,utilisation,verdict', ...lines].join('\r\n'));
  const spots = await readSpots({ check: 'irs-lng/fine-mesh', tables: {} }, [{ name: 'stresses', path }]);
  await rm(folder, { recursive: true });
  expect(spots).toHaveLength(MOST_GATHERED + 1);
  expect(spots.at(-1)).toMatchObject({ row: 'All other spots', utilisation: 9, mandatory: true });
});

test('a type C hold gives a spot for each group, and for each averaged area in its worst case', async () => {
  const folder = await mkdtemp(join(tmpdir(), 'hullmark-spots-'));
  const path = join(folder, 'plates.csv');
  await writeFile(
    path,
    [
      'element,loadCase,group,utilisation,verdict',
      '1,LC1,Toe,,not-applicable',
      '2,LC1,Edge,0.7,pass',
      '2,LC2,Edge,0.95,pass',
    ].join('\r\n'),
  );
  const holdFineMesh = packs
    .flatMap(({ checks }) => checks)
    .find(({ id }) => id === 'kr-type-c/hold-fine-mesh');
  const stresses = { LC1: 235, LC2: 100, Flooded: 400 };
  const sheet = await sheetOf(holdFineMesh, {
    materialFactor: 1,
    loadCases: Object.keys(stresses).map((loadCase) => ({
      loadCase,
      combination: loadCase === 'Flooded' ? 'A' : 'S+D',
    })),
    areas: [{ name: 'Toe / P', element: '1', area: 2500 }],
    plates: Object.entries(stresses).map(([loadCase, sx]) => ({ element: '1', loadCase, sx, sy: 0, txy: 0 })),
  });
  const spots = await readSpots(sheet, [{ name: 'plates', path }]);
  await rm(folder, { recursive: true });
  expect(spots).toMatchObject([
    { table: 'plates', row: 'Edge', kind: 'strength', utilisation: 0.95, worst: { row: '2 / LC2' } },
    // 235 N/mm² is R_y, where 1.5 R_y is permitted at a weld. The accidental case has no limit.
    {
      table: 'areas',
      row: 'Toe / P',
      utilisation: expect.closeTo(1 / 1.5, 9),
      worst: { row: 'Toe / P / LC1' },
    },
  ]);
});

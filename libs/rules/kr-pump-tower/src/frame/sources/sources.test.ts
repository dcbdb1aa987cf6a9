import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { sheetOf } from '@hullmark/checks';
import { frameCheck } from '../frame-check';
import { threePipeTower } from './three-pipe-tower';

const folder = mkdtempSync(join(tmpdir(), 'hullmark-deck-'));
afterAll(() => rmSync(folder, { recursive: true }));
const loadCases = [{ id: 'rest', tank: 'empty-warm' }];
function deckOf(cards, options = {}) {
  const file = join(folder, 'tower.bdf');
  writeFileSync(file, `${cards}\nENDDATA\n`);
  return { file, units: 'N-m-kg', pipes: [1], bottom: -1000, ...options };
}

const dimensions = {
  ...{ height: 9960, bays: 3, spacing: 2160, offset: 1871, bracing: 'parallel' },
  pipe: { diameter: 406.4, thickness: 9.5 },
  brace: { diameter: 168.3, thickness: 7.1 },
};

test.each([
  ['parallel', 27, { from: 'N1A', to: 'N2B' }],
  ['zigzag', 27, { from: 'N1B', to: 'N2A' }],
  ['struts-only', 18, {}],
])('%s bracing has %i members', (bracing, count, ends) => {
  const { nodes, members } = threePipeTower({ ...dimensions, base: 400, bracing });
  expect(members).toHaveLength(count);
  expect(members.find(({ id }) => id === 'D2AB') ?? {}).toMatchObject(ends);
  expect(nodes.at(-1)).toEqual({ id: 'N3C', x: 1871, y: 0, z: 10_360 });
});

test('one tower gives one answer from its dimensions, and from a deck in metres hung on an RBE2', async () => {
  const { nodes, members } = threePipeTower({ ...dimensions, base: 0 });
  const grid = (name) => nodes.findIndex(({ id }) => id === name) + 1;
  const cards = [
    ...nodes.map(({ id, x, y, z }) => `GRID,${grid(id)},,${x / 1000},${y / 1000},${z / 1000 - 1}`),
    ...members.map(
      ({ from, to, role }, at) =>
        `CBAR,${at + 1},${role === 'pipe' ? 1 : 2},${grid(from)},${grid(to)},1.,1.,1.`,
    ),
    'PBARL,1,1,,TUBE2\n,.2032,.0095\nPBARL,2,1,,TUBE2\n,.08415,.0071\nMAT1,1,1.93+11,,.3,7850.\nCONM2,80,2,,1900.',
    'GRID,99,,0.,0.,12.,,123456\nRBE2,90,99,123456,10,11,12\nSPC,1,3,1245,,1,246',
  ];
  const read = await sheetOf(frameCheck, { loadCases, deck: deckOf(cards.join('\n')) });
  const made = await sheetOf(frameCheck, {
    loadCases,
    dimensions,
    masses: [{ id: 'Pump', node: 'N0B', mass: 1900 }],
  });
  for (const name of ['towerMass', 'firstDryFrequency', 'maxNodeDisplacement'])
    expect(read.values[name].value / made.values[name].value).toBeCloseTo(1, 6);
});

// 10 m of 400 × 10, so m = 96.18 kg/m and EI = 4.4988e7 N·m².
const PIPE =
  'GRID,1,,0.,0.,-1.\nGRID,2,,0.,0.,9.,,123456\nPBARL,1,1,,TUBE2\n,.2,.01\nMAT1,1,1.93+11,,.3,7850.\nCBAR,1,1,1,2,1.,0.,0.\n';
const pipeWith = (cards, options?) => sheetOf(frameCheck, { loadCases, deck: deckOf(cards, options) });

test('a pin makes a fixed pipe a propped one', async () => {
  const sheet = await pipeWith(`${PIPE},56\nSPC,1,1,123456`);
  expect(sheet.values.firstDryFrequency.value).toBeCloseTo(
    (3.9266 ** 2 / (2 * Math.PI)) * Math.sqrt(4.4988e7 / 96.18 / 1e4),
    1,
  );
});

test('a rigid arm carries a mass to the pipe', async () => {
  const sheet = await pipeWith(`${PIPE}GRID,3,,.001,0.,-1.\nRBE2,5,1,123456,3\nCONM2,6,3,,5000.`);
  // Rayleigh: k = 3EI/L³ on the mass and 33/140 of the pipe's.
  expect(sheet.values.firstDryFrequency.value).toBeCloseTo(
    Math.sqrt((3 * 4.4988e4) / (5000 + (33 / 140) * 961.8)) / (2 * Math.PI),
    3,
  );
});

test.each([
  [`${PIPE}GRAV,1,,9.81,0.,0.,-1.`, 'state withoutLoads'],
  [PIPE.replace('1.93+11', '7.+10'), 'analysed as 304L'],
  [
    `${PIPE}GRID,3,,.2,0.,-1.\nGRID,4,,1.,0.,-1.\nRBE2,5,1,123456,3\nCBAR,2,2,3,4\nPBARL,2,1,,TUBE2\n,.1,.01`,
    'its joint is not judged',
  ],
])('says what it did not take from %j', async (cards, words) => {
  expect(JSON.stringify(await pipeWith(cards))).toContain(words);
});

test.each([
  [PIPE, { units: 'N-mm-t' }, 'deck.units'],
  [PIPE, { units: 'kN-m-t' }, 'deck.units'],
  [PIPE, { bottom: 0 }, 'deck.bottom'],
  [PIPE, { pipes: [4] }, 'deck.pipes'],
  [`${PIPE},5`, {}, 'deck'],
  [PIPE.replace('0.,0.,9.', '0.,9.,0.'), {}, 'deck'],
])('refusal %#', (cards, options, path) =>
  expect(pipeWith(cards, options)).rejects.toMatchObject({ faults: [{ path }] }),
);

test('refuses a tower that is given twice', () =>
  expect(sheetOf(frameCheck, { loadCases, dimensions, deck: deckOf(PIPE) })).rejects.toMatchObject({
    faults: [{ path: 'deck' }],
  }));

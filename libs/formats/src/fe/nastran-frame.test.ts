import { refusal, saved } from '../files.fixture';
import { readFrameDeck } from './nastran-frame';

const NODES = 'GRID,1,,0.,0.,0.\nGRID,2,,0.,0.,3000.\nMAT1,1,1.93+5,,.3,7.9-9\n';
const BAR = 'CBAR,1,1,1,2,1.,0.,0.\nPBARL,1,1,,TUBE\n,100.,90.\n';
const read = (cards, set?) => readFrameDeck(saved('tower.bdf', `${NODES}${cards}\nENDDATA\n`), set);

// A tube of 200 × 10 has A = π(200² − 180²)/4 = 5969.03 and I = π(200⁴ − 180⁴)/64 = 2.70098e7.
test.each([
  [BAR, ['', '']],
  ['CBEAM,1,1,1,2,1.,0.,0.\n,654,56\nPBEAML,1,1,,TUBE2\n,100.,10.,,YES,1.,100.,10.', ['456', '56']],
  ['CBAR,1,1,1,2,1.,0.,0.\nPBAR,1,1,5969.03,2.70098+7,2.70098+7,5.40197+7', ['', '']],
  ['CBEAM,1,1,1,2,1.,0.,0.\nPBEAM,1,1,5969.03,2.70098+7,2.70098+7,,5.40197+7', ['', '']],
  ['CROD,1,1,1,2\nPROD,1,1,5969.03,5.40197+7', ['56', '56']],
  ['CTUBE   1       1       1       2\nPTUBE   1       1       200.    10.', ['56', '56']],
])('finds the tube of %j', async (cards, pins) => {
  const [member] = (await read(cards)).members;
  expect(member).toMatchObject({ from: 1, to: 2, pins, material: { elasticModulus: 193000 } });
  expect(member.diameter).toBeCloseTo(200, 2);
  expect(member.thickness).toBeCloseTo(10, 2);
});

test('reads coordinate systems, masses, constraint sets and rigid links', async () => {
  const deck = await read(
    `${BAR}CORD2C,5,,0.,0.,100.,0.,0.,200.\n,1.,0.,100.\nGRID,3,5,1000.,90.,50.,,6\nPARAM,WTMASS,.5\nCONM2,9,3,,4.
SPC1,1,12,1,THRU,2\nSPC,2,2,3\nSPCADD,7,1,2\nRBE2,8,1,123456,3\nGRAV,1,,9810.,0.,0.,-1.`,
  );
  expect(deck.nodes.get(3).map(Math.round)).toEqual([0, 1000, 150]);
  expect(Object.fromEntries(deck.supports)).toEqual({ 1: '12', 2: '123', 3: '6' });
  expect(deck).toMatchObject({
    masses: [{ node: 3, mass: 2 }],
    links: [{ leader: 1, follower: 3, components: '123456' }],
    loads: ['GRAV'],
    gaps: [],
  });
  expect([...(await read(`${BAR}SPC1,1,1,1\nSPC1,2,3,2`, 2)).supports]).toEqual([[2, '3']]);
});

test.each(['CONM2,9,1,,4.,0.,0.,50.', 'PARAM,INREL,-2'])('%s leaves a gap', async (card) => {
  expect((await read(BAR + card)).gaps).toHaveLength(1);
});

test.each([
  [`${BAR}CQUAD4,2,2,1,2,3,4`, 'line 7: CQUAD4 is not read'],
  [`${BAR}INCLUDE 'more.bdf'`, 'one file'],
  [`${BAR}SPC1,1,1,1\nSPC1,2,3,2`, 'constraintSet'],
  [`${BAR}SPC,1,1,3,2.5`, 'enforced'],
  [`${BAR}SPC1,1,3,77`, 'GRID 77'],
  [`${BAR}GRID,3,,0.,0.,1.,5,1`, 'axes of its own'],
  [`${BAR}GRID,2,,0.,0.,1.`, 'already in use'],
  [`${BAR}CBAR,2,1,1,2,1.,0.,0.\n,,,50.`, 'offsets'],
  [BAR.replace('TUBE', 'BOX'), 'its section is BOX'],
  ['CBAR,1,1,1,2,1.,0.,0.\nPBAR,1,1,7600.,4.6+7,4.6+7,6.9+7', 'I1 = I2 = J/2'],
  ['CBEAM,1,1,1,2,1.,0.,0.\nPBEAML,1,1,,TUBE\n,100.,90.,,YES,1.,80.,70.', 'changes along'],
  ['CROD,1,1,1,2\nPROD,1,1,5969.03', 'no wall and bore'],
])('refuses %j', (cards, words) => expect(read(cards)).rejects.toMatchObject(refusal('fe-file', words)));

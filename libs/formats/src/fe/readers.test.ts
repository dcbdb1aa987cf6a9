import { existsSync, readFileSync } from 'node:fs';
import { onlyFiles } from '../attachments';
import { refusal, saved } from '../files.fixture';
import { resultsReaders } from './readers';

/** Reads the first of `files`. */
async function read(wanted, files, options) {
  const all = Object.entries(files).map(([name, text]) => saved(name, text));
  const [file] = all;
  const head = readFileSync(file.path, 'latin1');
  const [rows, gaps, counts] = [[], [], {}];
  const report = { note() {}, gap: (text) => gaps.push(text), count: (name, _, n) => (counts[name] = n) };
  const { header, batches } = await resultsReaders
    .find((reader) => reader.recognises({ name: file.name, head }))
    .read({ file, wanted, options, report, field: { name: 'rows' }, attachment: onlyFiles(all).find });
  for await (const batch of batches) {
    rows.push(...batch.map(({ cells }) => Object.fromEntries(header.map((name, at) => [name, cells[at]]))));
  }
  return { rows, gaps, counts };
}
const plates = (files, options = {}) => read('plate-stresses', files, { unit: 'MPa', ...options });
const beams = (files, options = {}) => read('beam-stresses', files, { unit: 'MPa', ...options });
const near = (value) => expect.closeTo(value, 3);

const page = (subcase, title, ...rows) =>
  [
    `1 HOLD  MSC.NASTRAN  PAGE 1`,
    `0${' '.repeat(100)}SUBCASE ${subcase}`,
    [...`STRESSES IN ${title}`].join(' '),
    ...rows,
    '',
  ].join('\n');
const END = '1  * * * END OF JOB * * *\n';
// Von Mises: √(100² + 3 × 0²) = 100, and √(20² + 3 × 20²) = 40.
const BOTTOM = '0  1  -5.0  1.0E+02  0.0  0.0  0.0  1.0E+02  0.0  1.0E+02';
const TOP = '  5.0  2.0E+01  0.0-2.0E+01  -31.7  3.236E+01 -1.236E+01  4.0E+01';
const quad = (subcase, ...rows) => page(subcase, 'QUADRILATERAL ELEMENTS (QUAD4)', ...rows);
const f06 = quad(1, BOTTOM) + quad(1, TOP);
const deck = (more = '', subcases = 'SUBCASE 1') => `SOL 101\nCEND\n${subcases}\nBEGIN BULK
GRID           1              0.      0.      0.
GRID*                  2                            8.-1              0.*A
*A                    0.
GRID,3,,.8,0.,.6
GRID\t4\t9\t.6\t90.\t0.
CORD2C,9,0,0.,0.,0.,0.,1.,0.
,-1.,0.,0.
CQUAD4,1,4,1,2,3,4
PSHELL,4,2,.012
${more}\nENDDATA\n`;

describe('Nastran', () => {
  test('gives the mid-plane stress of an element split over pages, mapped and converted', async () => {
    const options = { unit: 'kPa', model: 'a.bdf', groups: { Deck: [4] }, materialFactors: { 2: 0.78 } };
    expect(await plates({ 'a.f06': f06 + END, 'a.bdf': deck() }, options)).toEqual({
      rows: [
        { element: '1', loadCase: '1', group: 'Deck', materialFactor: 0.78, sx: 0.06, sy: 0, txy: -0.01 },
      ],
      gaps: [],
      counts: {},
    });
  });

  test.each([
    ['end of the job', f06, deck()],
    ['USER FATAL', `${f06} *** USER FATAL MESSAGE 9050\n${END}`, deck()],
    ['1 of 2 plate elements', f06 + END, deck('CTRIA3,2,4,1,2,3')],
    ['load case 2', f06 + END, deck('', 'SUBCASE 1\nSUBCASE 2')],
    ['ENDDATA', f06 + END, deck().replace('ENDDATA', '')],
    ['von Mises', f06.replace('4.0E+01', '9.0E+01') + END, deck()],
  ])('leaves a gap: %s', async (words, listing, model) => {
    const { gaps } = await plates({ 'a.f06': listing, 'a.bdf': model }, { model: 'a.bdf' });
    expect(gaps).toEqual([expect.stringContaining(words)]);
  });

  test.each([
    ['half of its stresses', quad(1, BOTTOM), {}],
    ['is not a number', f06.replace('2.0E+01', '*******'), {}],
    ['two different results', f06 + quad(1, BOTTOM, BOTTOM.replace('0  1  -5', ' 5')), {}],
    ['carries no units', f06, { unit: undefined }],
    ['has none for the material 2', f06, { model: 'a.bdf', materialFactors: { 1: 1 } }],
    ['no plate element 7', quad(1, BOTTOM.replace('0  1', '0  7'), TOP), { model: 'a.bdf' }],
  ])('refuses: %s', async (words, listing, options) => {
    await expect(plates({ 'a.f06': listing, 'a.bdf': deck() }, options)).rejects.toMatchObject(
      refusal(expect.any(String), words),
    );
  });

  test('gives bars, beams and rods only what the listing has', async () => {
    const listing =
      page(
        1,
        'BAR ELEMENTS (CBAR)',
        '0 1 -200.0 60.0 0.0 0.0 50.0',
        ' 1.0 1.0 1.0 1.0',
        '0 2 0.0 0.0 0.0 0.0 9.0',
        ' 0.0 0.0 0.0 0.0',
      ) +
      page(
        1,
        'BEAM ELEMENTS (CBEAM)',
        '0 3',
        ' 11 0.000 10.0 20.0 30.0 40.0',
        ' 12 1.000 -90.0 10.0 0.0 0.0',
      ) +
      page(1, 'ROD ELEMENTS (CROD)', ' 4 1.000000E+01 2.4E+01 -2.000000E+00 5 -3.000000E+01 0.0');
    expect((await beams({ 'a.f06': listing + END })).rows).toMatchObject([
      { axialStress: 50, bendingStress: 100, shearStress: undefined }, // |50 − 200| = 50 + 100
      { axialStress: 9, bendingStress: undefined },
      { axialStress: -40, bendingStress: 50 }, // from −90 to 10
      { kind: 'rod', axialStress: 10, bendingStress: undefined, shearStress: 2 },
      { kind: 'rod', axialStress: -30, shearStress: 0 },
    ]);
  });

  test('measures a mesh in every field format, through an include and a cylindrical system', async () => {
    const files = {
      'a.bdf': deck("INCLUDE 'C:\\model\\\n  more.inc'"),
      'more.inc': 'CTRIA3,2,4,1,2,3\nCELAS1,3',
    };
    expect(await read('mesh', files, { lengthUnit: 'm' })).toMatchObject({
      rows: [
        { group: 'PSHELL 4', nodes: 4, longestEdge: 800, shortestEdge: 600, area: 480000, thickness: 12 },
        { nodes: 3, longestEdge: 1000, aspectRatio: near(5 / 3), area: 240000 },
      ],
      counts: { elementsUnsupported: 1 },
    });
  });

  test.each([
    ["INCLUDE '../other.inc'", 'is not attached'],
    ["INCLUDE 'a.bdf'", 'includes itself'],
    ['CTRIA3,2,4,1,2,8', 'node 8'],
    ['CTRIA3,2,4,1,2,2', 'collapsed'],
  ])('refuses a deck with %s', async (card, words) => {
    await expect(read('mesh', { 'a.bdf': deck(card) }, { lengthUnit: 'm' })).rejects.toMatchObject(
      refusal(expect.any(String), words),
    );
  });
});

// A plate in the plane x = 0, whose own axes are the global y and z.
test.each([
  ['global axes are turned into the plate', '', { sx: 20, sy: 30, txy: 60 }],
  ['named axes are already the plate’s', ' _shell_0000000001', { sx: 10, sy: 20, txy: 40 }],
])('CalculiX: %s', async (_, axes, stress) => {
  const files = {
    'a.dat': ` stresses (elem, integ.pnt.,sxx,syy,szz,sxy,sxz,syz) for set E and time 0.1E+01\n\n 1 1 1.0E+01 2.0E+01 3.0E+01 4.0E+01 5.0E+01 6.0E+01${axes}\n`,
    'a.inp':
      '*NODE\n1,0,0,0\n2,0,1,0\n3,0,1,1\n4,0,0,1\n*ELEMENT,TYPE=S4R,ELSET=Web\n1,1,2,3,4\n*SHELL SECTION,ELSET=Web,MATERIAL=Steel\n12\n',
  };
  expect(await plates(files, { model: 'a.inp' })).toMatchObject({
    rows: [{ group: 'WEB', ...stress }],
    gaps: [],
  });
});

test('Abaqus: the mean of both faces and all points, and never one face', async () => {
  const row = (...cells) => cells.map((cell) => String(cell).padStart(16)).join('');
  const report = (second) =>
    [
      'Field Output Report\n   Step: Sag\n\nLoc 1 : Integration point values at shell ... : SNEG, (fraction = -1.0)',
      `Loc 2 : Integration point values at shell ... : ${second}\n`,
      row('Element Label', 'Int', 'S.S11', 'S.S11', 'S.S22', 'S.S22', 'S.S12', 'S.S12'),
      row('', 'Pt', '@Loc 1', '@Loc 2', '@Loc 1', '@Loc 2', '@Loc 1', '@Loc 2'),
      '-----',
      row(7, 1, 10, 30, -4, 0, 1, 1),
      row(7, 2, 50, 70, -8, 0, 3, 3),
      '\n',
    ].join('\n');
  const rows = async (text) => (await plates({ 'a.rpt': text })).rows;
  const clean = report('SPOS, (fraction = 1.0)');
  // As when it has been pasted through a mail or a word processor.
  expect(await rows(clean.replace(/(?<=Loc|Element) /g, '\u00a0'))).toEqual(await rows(clean));
  expect(await rows(clean)).toMatchObject([{ element: '7', loadCase: 'Sag', sx: 40, sy: -3, txy: 2 }]);
  await expect(plates({ 'a.rpt': report('SNEG') })).rejects.toMatchObject(refusal('fe-file', 'no mid-plane'));
});

test('ANSYS: a plate out of the xy plane gives principal stresses, and one face is refused', async () => {
  const face = (sy) => [1, 2, 3, 4].map((node) => ` ${node} 0.0 ${sy} 0.0 0.0-40.000 0.0\n`).join('');
  const listing = (faces) =>
    ` ***** POST1 ELEMENT NODAL STRESS LISTING *****\n SHELL RESULTS FOR ${faces}\n ELEMENT= 5 SHELL181\n NODE SX SY SZ SXY SYZ SXZ\n${face('100.0')}${face('20.0')}`;
  // Mohr's circle of σy = 60 and τ = 40: 30 ± 50.
  expect((await plates({ 'a.lis': listing('TOP/BOTTOM') })).rows).toMatchObject([
    { sx: near(80), sy: near(-20) },
  ]);
  await expect(plates({ 'a.lis': listing('TOP') })).rejects.toMatchObject(
    refusal('fe-file', 'not mid-plane'),
  );
});

// Each reader holds every row against the von Mises stress printed beside it, and a miss would be a gap.
const SAMPLES = '../shared/data/fe';
(existsSync(SAMPLES) ? test : test.skip).each([
  ['nastran_msc/plate.f06', plates, 25, []],
  ['nastran_nx/static_solid_shell_bar.f06', plates, 6, [expect.stringContaining('counts 12 plate elements')]],
  ['mystran/ALL-ELEM-TEST.f06', plates, 12, []],
  ['mystran/ALL-ELEM-TEST.f06', beams, 40, []],
  ['abaqus/truss.rpt', beams, 26, []],
  ['ansys/shell181_presol.lis', plates, 1, []],
  ['ansys/shell181_prnsol.lis', plates, 4, [expect.stringContaining('averaged at nodes')]],
])('reads the solver’s own %s', async (path, reading, count, gaps) => {
  const result = await reading({ [path.split('/')[1]]: readFileSync(`${SAMPLES}/${path}`) });
  expect([result.rows.length, result.gaps]).toEqual([count, gaps]);
});

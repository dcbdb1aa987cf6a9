import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Workbook } from '@cj-tech-master/excelts';
import { defineCheck, Id, Quantity, sheetOf, Table } from '@hullmark/checks';
import { readTableFile } from '@hullmark/formats';

class Panel {
  @Id({ label: 'Panel' }) id;
  @Quantity({ label: 'Stiffener spacing', unit: 'mm', aliases: ['s'], plausible: [200, 2000] }) spacing;
  @Quantity({ label: 'Stress', unit: 'N/mm²' }) sx;
  @Quantity({ label: 'Corrosion', unit: 'mm', default: 0 }) corrosion;
  @Quantity({ label: 'Filling', unit: '%', optional: true }) filling;
}
class Input {
  @Table(Panel, { label: 'Panels', judged: false }) panels;
  @Quantity({ label: 'Density', unit: 't/m³', optional: true }) cargoDensity;
}
const check = defineCheck({
  id: 'example/panels',
  title: 'Panels',
  clause: '1',
  revision: 1,
  kind: 'loads',
  input: Input,
  run: () => undefined,
});

const folder = mkdtempSync(join(tmpdir(), 'hullmark-tables-'));
afterAll(() => rmSync(folder, { recursive: true }));

async function sheetFrom(content, stated = {}) {
  const path = join(folder, 'table');
  writeFileSync(path, await content);
  const readTable = (name, options) => readTableFile({ name, path }, options);
  return sheetOf(check, { panels: { file: 't', ...stated } }, { readTable });
}

function workbook(sheets, merged?) {
  const book = new Workbook();
  for (const [name, rows] of Object.entries(sheets)) {
    const sheet = book.addWorksheet(name);
    sheet.addRows(rows);
    sheet.getCell('E2').numFmt = '0%';
    if (merged) sheet.mergeCells(merged);
  }
  return book.xlsx.writeBuffer();
}

const bytes = (text) => Buffer.from(text, 'latin1');
const rowsOf = async (...given) => (await sheetFrom(...given)).givenTables.panels.rows;
const headings = ['id', 'spacing', 'sx'];

test.each(
  [
    ['clean', 'id,spacing,sx\nP1,850,-12.5\n'],
    ['labels and aliases', ' PANEL ,Stiffener  Spacing,σx\nP1,850,−12.5\n'],
    ['units in headings', 'id,"Spacing\n[m]",S11 (Pa)\nP1,0.85,-1.25E+07\n'],
    ['units as suffixes', 'id,s_cm,sx in kPa\nP1,85,-12500\n'],
    ['units in values', 'id,spacing,sx\nP1,0.85 m,"-12,500.0 kN/m2"\n'],
    ['a title and a row of units', 'Hull 12, rev. B\n\nid;spacing;sx\n-;[m];MPa\n;;\nP1;0,85;-12,5\n'],
    ['UTF-16 with tabs', Buffer.from('\ufeffid\tspacing\tsx\r\nP1\t850\t-12,5\r\n', 'utf16le')],
    ['Windows-1252', bytes('sep=;\nid;spacing;sx [N/mm\xb2]\nP1;850;-12,5\n')],
    ['tabs, and points that show', 'id\tspacing\tsx\tNo.\nP1\t850\t-12.500\t0.5\n'],
    ['tabs, and commas that show', 'id\tspacing\tsx\tNo.\nP1\t850\t-12,500\t1.250.000\n'],
    ['a stated unit', 'id,spacing,sx\nP1,850,-12500000\n', { Unit: 'Pa' }],
    ['a stated mark', 'id;spacing;sx\nP1;850;-12.500\n', { decimal: ',', unit: { sx: 'kPa' } }],
    [
      'a worksheet',
      workbook({
        A: [['x']],
        B: [['Title'], [], headings, ['P1', { formula: '2*425', result: 850 }, '-12.5']],
      }),
      { sheet: 'b' },
    ],
  ].map(([name, content, stated]) => ({ name, content, stated })),
)('a table with $name gives the same row', async ({ content, stated }) => {
  expect(await rowsOf(content, stated)).toEqual([{ id: 'P1', spacing: 850, sx: -12.5, corrosion: 0 }]);
});

// The bytes are those of Python's codecs.
test.each([
  ['\xb0\xa9\xc6\xc7', undefined, '갑판'],
  ['L\xe4ngstr\xe4ger', undefined, 'Längsträger'],
  ['\xbc\xd7\xb0\xe5', 'GBK', '甲板'],
])('%j is read in its code page', async (id, encoding, expected) => {
  expect(await rowsOf(bytes(`id,spacing,sx\n${id},850,1\n`), { encoding })).toMatchObject([{ id: expected }]);
});

test('a percentage is read as shown, and a merged cell counts in each of its rows', async () => {
  const rows = [
    [...headings, 'corrosion', 'filling'],
    ['P1', 850, 1, 1.5, 0.7],
    ['P2', 850, 1],
  ];

  expect(await rowsOf(workbook({ A: rows }, 'D2:D3'))).toMatchObject([{ filling: 70 }, { corrosion: 1.5 }]);
});

test('the sheet names what was implausible, not used or converted', async () => {
  const { notes } = await sheetFrom('Rev. B\nid,spacing,sx [Pa],Checked by\nP1,0.85,1,QA\n');

  expect(notes.map(({ text }) => text)).toEqual(
    ['0.85 mm, outside', '"Checked by"', 'from Pa', '"Rev. B"'].map((words) =>
      expect.stringContaining(words),
    ),
  );
});

test.each(
  [
    ['id;spacing;sx\nP1;1.250;3\n', 'line 2 (P1): spacing is "1.250", which may mean 1.250 or 1250'],
    ['id,spacing,sx\nP1,"1,250",3.5\n', 'which may mean 1.250 or 1250'],
    ['id\tspacing\tsx\n1.1\t850\t12.500\n', 'may mean 12.500 or 12500'],
    ['id\tspacing\tsx\nP1\t1 250,5\t13.500\nP2\t850\t0.5\n', 'may mean 13.500 or 13500'],
    ['id,spacing,sx\nP1,1.250.000,14.500\n', 'may mean 14.500 or 14500'],
    ['id;spacing;sx;Nodes\nP1;1,250;3.5;1,2\n', 'spacing is "1,250", which may mean'],
    [workbook({ A: [headings, ['P1', '1.250.000', '15.500']] }), 'may mean 15.500 or 15500'],
    ['id;spacing;sx\nP1;850.5;3\n', 'stated as ","', { decimal: ',' }],
    ['id,spacing,sx\nP1,850,12,5\n', 'line 2 has 4 cells'],
    ['id,spacing,sx,\nP1,850,12,5\n', 'column 4 holds "5" but has no heading'],
    ['id,spacing,sx\nP1,850,1\nTotal\n', 'line 3 has 1 cells'],
    ['P0,850,1\nid,spacing,sx\nP1,850,1\n', 'line 1 above it looks like a row'],
    ['id,spacing,sx,corosion\nP1,850,1,2\n', 'Did you mean "corrosion"'],
    ['id,spacing,sx,S11\nP1,850,1,2\n', 'sx is there 2 times'],
    ['id,spacing [kg],sx\nP1,850,1\n', 'cannot be converted to mm'],
    ['id,spacing,sx\nP1,850 kN,1\n', 'kN cannot be converted to mm'],
    ['id,spacing [m],sx\n,mm,\nP1,850,1\n', 'and also in "mm"'],
    [
      bytes('id,spacing,sx\n\x8d\x62\x94\xc2,850,1\n'),
      'line 2, column 1: this is not valid UTF-8, and its code page',
    ],
    [bytes('id,spacing,sx\n\xb4\xf0\xbd\xaa,850,1\n'), 'its code page cannot be told'],
    [workbook({ A: [headings], B: [headings] }), 'worksheets "A", "B"'],
    [
      workbook({
        A: [
          [...headings, 'corrosion'],
          ['P1', 850, 1, { formula: '1+1' }],
        ],
      }),
      'row 2 (P1): corrosion holds a formula with no result',
    ],
    [workbook({ A: [headings, ['P1', 850, { error: '#DIV/0!' }]] }), 'sx holds the error #DIV/0!'],
  ].map(([content, words, stated]) => ({ content, words, stated })),
)('refused: $words', async ({ content, words, stated }) => {
  await expect(sheetFrom(content, stated)).rejects.toMatchObject({
    faults: [{ message: expect.stringContaining(words) }],
  });
});

test('keys and values around a table are read as its headings and cells are', async () => {
  const clean = await sheetOf(check, { cargoDensity: 0.47, panels: [{ id: 'P1', spacing: 850, sx: 1 }] });
  const typed = { 'Cargo density [kg/m3]': 470, PANELS: [{ Panel: 'P1', spacing: '0,85 m', S11: '1 MPa' }] };

  expect(await sheetOf(check, typed)).toEqual(clean);
  await expect(sheetOf(check, { ...typed, cargo_density: 1 })).rejects.toMatchObject({
    faults: [{ code: 'duplicate' }],
  });
});

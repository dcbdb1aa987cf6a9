import { Workbook } from '@cj-tech-master/excelts';
import { unzip, zip } from '@cj-tech-master/excelts/archive';
import { readXlsx, writeXlsx } from './index';

const limits = { unpackedBytes: 4 * 1024 ** 2, rows: 5000 };
const oneColumn = (texts) =>
  writeXlsx({ name: 'Texts', columns: [{ heading: 'Text', width: 20 }], rows: texts.map((text) => [text]) });
const textsOf = async (content) =>
  (await readXlsx('a.xlsx', content, limits))[0].rows.slice(1).map(({ cells }) => cells[0].value);
const faultOf = (content, more) =>
  readXlsx('a.xlsx', content, { ...limits, ...more }).catch(({ faults }) => faults[0].code);

test('text that looks like a formula is written as text, and comes back as it was', async () => {
  const texts = ['=cmd()', '+1', '-1+2', '@SUM(A1)', '007', '<b>&amp;', '_x0041_', 'two\nlines'];
  const content = await oneColumn(texts);
  const xml = Buffer.from(await unzip(content).bytes('xl/worksheets/sheet1.xml')).toString();
  expect(xml).not.toContain('<f>');
  expect(xml.match(/t="s"/g)).toHaveLength(texts.length + 1);
  expect(await textsOf(content)).toEqual(texts);
});

test('Korean and Chinese text survives, wherever the chunks of a long file fall', async () => {
  const texts = Array.from({ length: 3000 }, (_, index) =>
    `${index} 용접 상세를 보완함 已按意见修改 𠀀`.repeat(3),
  );
  expect(await textsOf(await oneColumn(texts))).toEqual(texts);
});

test("a text is cut to Excel's 32,767 characters, and shows it", async () => {
  expect(await textsOf(await oneColumn(['x'.repeat(40_000)]))).toEqual([`${'x'.repeat(32_766)}…`]);
});

test('each kind of cell is read as its value, or says why it has none', async () => {
  const workbook = new Workbook();
  const row = workbook.addWorksheet('Kinds').getRow(3);
  row.values = [
    0.5,
    new Date('2026-03-01'),
    { richText: [{ text: 'Half ' }, { text: 'bold', font: { bold: true } }] },
    { formula: '1+1', result: 2 },
    { formula: '-done', result: { error: '#NAME?' } },
    { formula: 'A1' },
  ];
  row.getCell(1).numFmt = '0%';
  const [{ rows }] = await readXlsx('a.xlsx', await workbook.xlsx.writeBuffer(), limits);
  expect(rows).toMatchObject([
    {
      number: 3,
      cells: [
        { value: 0.5, text: '50%' },
        { text: '2026-03-01' },
        { text: 'Half bold' },
        { value: 2, text: '2' },
        { fault: 'holds the error #NAME?' },
        { fault: 'holds a formula with no result' },
      ],
    },
  ]);
});

test('what is not a workbook, is cut short or is too large is refused', async () => {
  const content = await oneColumn(['a', 'b']);
  const bloated = await zip()
    .add('xl/workbook.xml', Buffer.alloc(5 * 1024 ** 2))
    .bytes();
  expect(await faultOf(Buffer.from('No.,Reply'))).toBe('xlsx-unreadable');
  expect(await faultOf(content.subarray(0, 900))).toBe('xlsx-unreadable');
  expect(await faultOf(await zip().add('a.txt', 'a').bytes())).toBe('xlsx-unreadable');
  expect(await faultOf(bloated)).toBe('file-too-large');
  // Its directory entry now claims 100 bytes: the unpacked size is 24 bytes into the entry.
  const lying = Buffer.from(bloated);
  lying.writeUInt32LE(100, lying.lastIndexOf('PK\x01\x02') + 24);
  expect(await faultOf(lying)).toBe('xlsx-unreadable');
  for (const cells of ['<c/>'.repeat(1_000_001), '<row><c r="XFD1"/></row>'.repeat(400)])
    expect(await faultOf(await zip().add('xl/worksheets/sheet1.xml', cells).bytes())).toBe('too-large');
  expect(await faultOf(content, { rows: 2 })).toBe('too-many-rows');
});

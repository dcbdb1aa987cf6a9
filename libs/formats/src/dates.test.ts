import { Workbook } from '@cj-tech-master/excelts';
import { unzip, zip } from '@cj-tech-master/excelts/archive';
import { readDate, readDateColumn } from './dates';
import { readXlsx } from './xlsx-reading';

test.each([
  '2026-03-25',
  '2026/3/25',
  '2026. 3. 25.',
  '2026년 3월 25일',
  '20260325',
  '25 March 2026',
  '25-Mar-26',
  '25MAR2026',
  'Mar 25th, 2026',
  'Wednesday, March 25, 2026',
  '25/03/2026',
  '3/25/2026',
  '25.3.2026',
])('%s is 25 March', (text) => expect(readDate(text)).toEqual({ date: { day: '2026-03-25' } }));

test.each([
  ['2026-03-25 14:30', '14:30:00', undefined],
  ['3/25/2026 12:05 AM', '00:05:00', undefined],
  ['25 Mar 2026, 2:30:15 pm', '14:30:15', undefined],
  ['2026-03-25T14:30:00.000Z', '14:30:00', 0],
  ['2026-03-25T14:30-03:30', '14:30:00', -210],
])('%s has its time', (text, time, offset) =>
  expect(readDate(text)).toEqual({ date: { day: '2026-03-25', time, offset } }),
);

test.each([
  '2026-02-29',
  '31/04/2026',
  '13/13/2026',
  '46106',
  '2026-03-25 24:10',
  'March 2026',
  '1899-12-30T14:30:00',
])('%s is no date', (text) => expect(readDate(text)).toHaveProperty('fault'));

test('a date that reads two ways is asked about, whatever its neighbours show', () => {
  const readings = { 'day-first': '2026-04-03', 'month-first': '2026-03-04' };
  expect(readDateColumn(['25/03/2026', '03/04/2026']).get('03/04/2026')).toEqual({ readings });
  expect(readDate('03/04/2026', 'month-first')).toEqual({ date: { day: '2026-03-04' } });
  expect(readDate('26/03/02')).toHaveProperty('readings');
  expect(readDate('25/03/2026', 'month-first')).toHaveProperty('fault');
});

test('a column in both orders is a fault, as is one that a spreadsheet half converted', () => {
  for (const reading of readDateColumn(['25/03/2026', '03/25/2026']).values())
    expect(reading).toHaveProperty('fault');
  const read = (...texts) => readDateColumn(texts, { inWorkbook: true }).get('2026-04-03');
  expect(read('2026-04-03', '25/03/2026')).toHaveProperty('fault');
  expect(read('2026-04-03', '2026-04-20', '25/03/2026')).toHaveProperty('date');
});

// Day 46106 from 1900 is 25 March 2026, and the 1904 system counts 1462 days fewer.
test.each([
  ['0', 46106],
  ['1', 44644],
  ['true', 44644],
])('a workbook with date1904="%s" gives its dates to the second, with no zone', async (flag, serial) => {
  const workbook = new Workbook();
  workbook.properties.date1904 = true;
  workbook
    .addWorksheet('Dates')
    .addRow([serial + 0.6041667])
    .getCell(1).numFmt = 'yyyy-mm-dd hh:mm';
  const archive = zip();
  for await (const entry of unzip(await workbook.xlsx.writeBuffer()).entries()) {
    const text = new TextDecoder().decode(await entry.bytes());
    archive.add(entry.path, text.replace('date1904="1"', `date1904="${flag}"`));
  }
  const [{ rows }] = await readXlsx('dates.xlsx', await archive.bytes(), { unpackedBytes: 1e6, rows: 9 });
  expect(rows[0].cells[0].value).toBe('2026-03-25T14:30:00');
});

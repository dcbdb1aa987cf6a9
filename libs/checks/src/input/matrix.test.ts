import { defineCheck } from '../check';
import { sheetOf } from '../run-check';
import { Quantity, Table } from './declaration';

class Cell {
  @Quantity({ label: 'Height', unit: 'm' })
  hs: number;

  @Quantity({ label: 'Zero-crossing period', unit: 's', optional: true })
  tz: number;

  @Quantity({ label: 'Peak period', unit: 's', optional: true })
  tp: number;

  @Quantity({ label: 'Count', unit: '', min: 0 })
  count: number;
}

class Input {
  @Table(Cell, { label: 'Cells', matrix: { side: 'hs', top: ['tz', 'tp'], cells: 'count' } })
  cells: Cell[];
}

const check = defineCheck({
  id: 'a/b',
  title: '',
  clause: '',
  revision: 1,
  kind: 'loads',
  input: Input,
  run() {},
});

async function rowsOf(text, reference = {}) {
  const lines = text.split('|').map((line, index) => ({ line: index + 1, cells: line.split(',') }));
  const readTable = async () => ({ sha256: '', style: { decimal: '.' }, lines });
  const sheet = await sheetOf(check, { cells: { file: 'site.csv', ...reference } }, { readTable });
  return sheet.givenTables.cells.rows;
}

test.each([
  ['plain', 'hs/tp,6,8|1,10,20|2,,30'],
  ['with a title and totals', 'Site A|Hs\\Tp,6,8,Sum|1,10,20,30|2,,30,30|Total,10,50,60'],
  ['with units', 'hs [cm] \\ tp_s,6,8|100,10,20|200,,30'],
  ['indented', ',hs/tp,6,8|,1,10,20|,2,,30'],
  ['as rows', 'hs,tp,count|1,6,10|1,8,20|2,8,30'],
])('a matrix %s gives a row for each filled cell', async (_, text) => {
  expect(await rowsOf(text)).toEqual([
    { hs: 1, tp: 6, count: 10 },
    { hs: 1, tp: 8, count: 20 },
    { hs: 2, tp: 8, count: 30 },
  ]);
});

test.each([
  [',6,8|1,10,20', /line 1: .*expected hs\/tz or hs\/tp/],
  ['tp/hs,1,2|6,10,20', /with hs down the side/],
  ['hs/tp,6,8|1,10', /line 2: there are 2 cells; expected 3/],
  ['hs/tp,6,8|1,10,-2', /line 2, column 3: count is -2/],
  ['hs/tp,6,8|0-1,10,20', /hs is "0-1"/],
  ['hs/tp,6,8,|1,10,20,30', /line 2, column 4: tp/],
  ['hs/tp,6,8', /is empty/],
])('%s is refused', async (text, message) => {
  await expect(rowsOf(text)).rejects.toMatchObject({
    faults: expect.arrayContaining([expect.objectContaining({ message: expect.stringMatching(message) })]),
  });
});

test('a unit beside the file is not passed over', async () => {
  await expect(rowsOf('hs/tp,6,8|1,10,20', { unit: 'ft' })).rejects.toMatchObject({ code: 'input-refused' });
});

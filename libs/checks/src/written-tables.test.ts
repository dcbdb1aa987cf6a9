import { createHash } from 'node:crypto';
import {
  defineCheck,
  Quantity,
  sheetOf,
  Table,
  Text,
  validateInput,
  withWrittenTables,
  writtenRowsOf,
} from './index';
import { writtenCsvOf } from './written-tables';

const checkOf = (input, run) =>
  defineCheck({ id: 'test/peaks', title: 'Peaks', clause: '1', revision: 1, kind: 'loads', input, run });

class NoInput {}

const writing = (areas, pressures) =>
  sheetOf(
    checkOf(NoInput, (_, sheet, { writeTable }) => {
      sheet.value('count', { label: 'Count', unit: '', value: 3 });
      writeTable('peaks', {
        area: { label: 'Area', values: areas },
        pressure: { label: 'Pressure', unit: 'kPa', values: pressures },
      });
    }),
    {},
  );

describe('a written table', () => {
  test('is CSV, and the sheet has the hash of its bytes', async () => {
    const sheet = await writing(['A', '=1+1'], Float64Array.of(1.5, -2));
    const csv = "\ufeffarea,pressure [kPa]\r\nA,1.5\r\n'=1+1,-2\r\n";
    expect(await writtenCsvOf(sheet, 'peaks')).toBe(csv);
    expect(sheet.writtenTables.peaks).toMatchObject({
      rowCount: 2,
      sha256: createHash('sha256').update(csv).digest('hex'),
    });
  });

  test('reads back exactly', async () => {
    const areas = ['007', '-1', "'-1", 'a,"b"\r\n=c', ' x; @y', '한'];
    const pressures = [0.1 + 0.2, 1e-300, -5, 0, 1e21, undefined];
    expect(await writtenRowsOf(await writing(areas, pressures), 'peaks')).toEqual(
      areas.map((area, index) => ({ area, pressure: pressures[index] })),
    );
  });

  test('may work its cells out, over many pieces', async () => {
    const cells = (at) => ({ length: 401, at });
    const sheet = await writing(
      cells((row) => `A${row}`),
      cells((row) => row / 2),
    );
    expect(await writtenRowsOf(sheet, 'peaks')).toEqual(
      Array.from({ length: 401 }, (_, row) => ({ area: `A${row}`, pressure: row / 2 })),
    );
  });

  test('leaves the sheet incomplete where a figure is not finite', async () => {
    expect((await writing(['A'], [NaN])).verdict).toBe('incomplete');
  });

  test('is not read where it differs from its hash', async () => {
    const sheet = withWrittenTables(await writing(['A'], [1]), async () => 'area,pressure\r\nA,0\r\n');
    await expect(writtenRowsOf(sheet, 'peaks')).rejects.toThrow('not the one');
  });
});

describe('gathered links', () => {
  class Peak {
    @Text({ label: 'Condition', optional: true }) id;
    @Quantity({ label: 'Pressure', unit: 'kPa' }) pressure;
  }
  class Input {
    @Table(Peak, { label: 'Peaks', judged: false }) peaks;
  }
  const taking = checkOf(Input, () => undefined);
  const sheets = {
    one: [
      ['A', 'B', 'A'],
      [1, 2, 3],
    ],
    two: [['A'], [4]],
    none: [[], []],
  };
  const run = (peaks) => sheetOf(taking, { peaks }, { readSheet: (from) => writing(...sheets[from]) });
  const link = (from, rest) => ({ from, table: 'peaks', ...rest });

  test('join the rows that they keep, with their constants', async () => {
    const sheet = await run([
      link('one', { where: { area: 'A' }, with: { id: 'first' } }),
      { pressure: 9 },
      link('two', { with: { id: 'second' } }),
    ]);
    expect(sheet.givenTables.peaks.rows).toEqual([
      { id: 'first', pressure: 1 },
      { id: 'first', pressure: 3 },
      { pressure: 9 },
      { id: 'second', pressure: 4 },
    ]);
    expect(sheet.links.map(({ from }) => from)).toEqual(['one', 'two']);
  });

  test('are all named by validation', async () => {
    expect(await validateInput(taking, { peaks: [link('one'), link('two')] })).toEqual(['one', 'two']);
  });

  test.each([
    [link('one', { where: { area: 'C' } }), 'holds "A", "B"'],
    [link('one', { where: { area: ['A', 'C'] } }), 'area is "C"'],
    [link('one', { where: { area: 'B', pressure: 1 } }), 'other conditions'],
    [link('one', { where: { aria: 'A' } }), 'no column "aria"'],
    [link('one', { where: 'A' }), 'peaks[1].where'],
    [link('one', { with: { name: 'A' } }), 'no column "name"'],
    [link('one', { with: { pressure: 0 } }), 'has already'],
    [link('none'), 'no rows'],
  ])('refuse %j', async (bad, words) => {
    await expect(run([link('two'), bad])).rejects.toMatchObject({
      faults: [{ message: expect.stringContaining(words) }],
    });
  });
});

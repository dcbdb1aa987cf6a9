import { Matches } from 'class-validator';
import { defineCheck, Id, Quantity, Rule, sheetOf, Table, Text } from '../index';
import { tieRods } from '../tie-rods.fixture';
import { readInput } from './read-input';

const rod = { id: 'R1', diameter: 20, force: 1000 };
const refusalOf = (input, options?) => sheetOf(tieRods, input, options).catch((refusal) => refusal);
const fromFile = (header, ...rows) => ({
  readTable: async () => ({
    sha256: 'abc',
    style: { decimal: '.' as const },
    lines: [header, ...rows].map((cells, index) => ({ line: index + 1, cells })),
  }),
});
const inFile = { rods: { file: 'rods.csv' } };

test.each([
  [null, 'input', 'wrong-value'],
  [{}, 'rods', 'missing'],
  [{ rods: [] }, 'rods', 'wrong-value'],
  [{ rods: [null] }, 'rods[0]', 'wrong-value'],
  [inFile, 'rods', 'file-missing'],
  [{ rods: [{ ...rod, force: '' }] }, 'rods[0].force', 'missing'],
  ...[0, NaN, Infinity, true, [20], '0x14', '1,5,', '20 or so', '1e999'].map((diameter) => [
    { rods: [{ ...rod, diameter }] },
    'rods[0].diameter',
    'wrong-value',
  ]),
  [{ rods: [{ ...rod, bore: 20 }] }, 'rods[0].bore', 'wrong-value'],
  [{ rods: [rod, { ...rod, id: 'R1 ' }] }, 'rods[1].id', 'wrong-value'],
  [{ rods: [{ ...rod, boar: 2 }] }, 'rods[0].boar', 'unknown-field'],
  [{ rods: [rod], ...JSON.parse('{ "__proto__": {} }') }, '__proto__', 'unknown-field'],
  [{ rods: [rod], steel: 235 }, 'steel', 'wrong-value'],
  [{ rods: [rod], steel: { grade: 'E' } }, 'steel.grade', 'wrong-value'],
  [{ rods: [rod], galvanised: 'perhaps' }, 'galvanised', 'wrong-value'],
  [{ rods: [rod], stations: [1, -1] }, 'stations[1]', 'wrong-value'],
  [{ rods: [rod], stations: [] }, 'stations', 'wrong-value'],
])('%j is refused at %s', async (input, path, code) => {
  expect(await refusalOf(input)).toMatchObject({
    kind: 'invalid',
    code: 'input-refused',
    faults: [{ path, code }],
  });
});

test('every fault is given at once, each with its place, its value and what was expected', async () => {
  const { faults } = await refusalOf({
    steel: { yeildStress: 355 },
    rods: [rod, { ...rod, id: 'R2', diameter: -4 }],
  });

  expect(faults.map(({ message }) => message)).toEqual([
    'steel.yeildStress is not a known field. Did you mean "yieldStress"?',
    'rods, row 2 (R2): diameter is -4; expected a number above 0 mm.',
  ]);
});

test('a flood of faults is counted and cut short', async () => {
  const refusal = await refusalOf({ rods: Array.from({ length: 500 }, (_, id) => ({ id, diameter: 20 })) });

  expect(refusal.faults).toHaveLength(100);
  expect(refusal.message).toContain('500');
});

test('an input that is wrong throughout is not read to its end', async () => {
  const refusal = await refusalOf({ rods: Array(5000).fill({}) });

  expect(refusal.faults).toHaveLength(100);
  expect(refusal.message).toBe('The input has at least 1000 faults; the first 100 are listed.');
});

test.each([
  ['a list', { rods: [rod, { ...rod, id: 'Total' }] }],
  ['a file', inFile, fromFile(['diameter', 'force', 'id'], [20, 1, 'R1'], [20, 1, '합계'])],
  [
    'a column that is not read',
    inFile,
    fromFile(['No.', 'id', 'diameter', 'force'], [1, 'A', 20, 1], ['SUM:', '1', 20, 1]),
  ],
])('a row of totals is refused by its name in %s', async (_, input, options = undefined) => {
  expect((await refusalOf(input, options)).faults).toMatchObject([
    { path: 'rods[1]', message: expect.stringContaining('row of totals') },
  ]);
});

test('implausible values are calculated with, under one warning for their column', async () => {
  const { notes } = await sheetOf(tieRods, {
    rods: [
      { ...rod, diameter: 0.02 },
      { ...rod, id: 'R2', diameter: 900 },
    ],
  });

  expect(notes).toEqual([
    { kind: 'warning', text: expect.stringMatching(/R1.*0\.02 mm.*5 to 200 mm.*2 such/) },
  ]);
});

test('a table from a file gives the sheet of the same rows, and the hash of the file', async () => {
  const inline = await sheetOf(tieRods, { rods: [rod] });
  const filed = await sheetOf(
    tieRods,
    inFile,
    fromFile(['Force', 'ID', 'diameter', 'bore'], ['1e3', 'R1', '20.0', '']),
  );

  expect(filed).toEqual({ ...inline, hashes: { input: inline.hashes.input, files: { 'rods.csv': 'abc' } } });
});

test.each([
  [fromFile(['id', 'diameter', 'force']), 'no rows'],
  [fromFile(['R1', '20', '1']), 'a line that names the columns'],
  [fromFile(['id', 'diameter'], ['R1', '20']), 'no column force'],
  [fromFile(['id', 'diameter', 'force', 'Force'], ['R1', '20', '1', '2']), 'force is there 2 times'],
  [fromFile(['id', 'diameter', 'force', 'boer [m]'], ['R1', '20', '1', '2']), '"boer [m]" is not known'],
  [fromFile(['id', 'diameter', 'force'], ['R1', '20', '#N/A']), 'rods.csv, line 2 (R1): force is "#N/A"'],
])('%# a fault in a file names the file', async (options, words) => {
  expect((await refusalOf(inFile, options)).faults).toMatchObject([
    { message: expect.stringContaining(words) },
  ]);
});

test("a class inherits fields and rules, and class-validator's own decorators hold", async () => {
  @Rule('length', ({ length }) => length !== 13, 'another length')
  class Hull {
    @Quantity({ label: 'Length', unit: 'm', above: 0 })
    length;
  }
  class Ship extends Hull {
    @Text({ label: 'IMO number' })
    @Matches(/^\d{7}$/)
    imo;
  }

  expect((await readInput(Ship, { imo: 1234567, length: 90 })).input).toEqual({ length: 90, imo: '1234567' });
  await expect(readInput(Ship, { imo: 'x', length: -1 })).rejects.toMatchObject({ faults: { length: 2 } });
  await expect(readInput(Ship, { imo: 1234567, length: 13 })).rejects.toMatchObject({
    faults: [{ path: 'length' }],
  });
  expect(() => Table(Ship, { label: 'Ships' })).toThrow('@Rule');
});

test('a declaration that could not be kept to is an error at once', () => {
  class Row {}
  Quantity({ label: 'x', unit: '' })(Row.prototype, 'x');
  class Input {}
  Table(Row, { label: 'Rows' })(Input.prototype, 'rows');

  expect(() => defineCheck({ ...tieRods, input: Input })).toThrow('@Id');
  expect(() => Quantity({ label: 'y', unit: '', above: 0, default: 0 })(Row.prototype, 'y')).toThrow(
    'default',
  );
  Id({ label: 'Id' })(Row.prototype, 'id');
  expect(() => Table(Row, { label: 'Rows' })).toThrow('first column');
});

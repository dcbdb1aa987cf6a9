import { describeInput } from '@hullmark/checks';
import { tieRods } from '../../../../../libs/checks/src/tie-rods.fixture';
import { inputFrom, listFrom, remarkOn } from './input-values';
import { withPaste } from './paste';

const fields = describeInput(tieRods);
const { columns } = fields.find(({ name }) => name === 'rods');
const corner = { row: 0, column: 0 };

test('typed text becomes a file, and a blank leaves its default to the check', () => {
  const typed = {
    steel: { yieldStress: ' ', grade: 'D' },
    rods: [{ id: '007', diameter: '20.0', bore: '', force: '1e3' }],
    galvanised: 'true',
    stations: listFrom('1, 2.5;3 1,5'),
  };
  expect(inputFrom(fields, typed)).toEqual({
    steel: { grade: 'D' },
    rods: [{ id: '007', diameter: 20, force: 1000 }],
    galvanised: true,
    stations: [1, 2.5, 3, '1,5'],
  });
});

test('links, files and misspelt fields are kept', () => {
  const input = {
    steel: { yieldStress: { from: 'AN-1', value: 'yield' }, grde: 'D' },
    rods: { file: 'a.csv' },
  };
  expect(inputFrom(fields, input)).toEqual(input);
});

test.each([
  ['20', []],
  ['0', ['fault']],
  ['20,500', ['fault']],
  ['0.02', ['warning']],
])('a diameter of %s, declared above 0 and usually 5 to 200', (text, remarks) => {
  expect(Object.keys(remarkOn(columns[1], text))).toEqual(remarks);
});

describe('a paste', () => {
  test('fills from its cell, and adds rows', () => {
    expect(withPaste(columns, [{ id: 'R1', force: 5 }], { row: 0, column: 1 }, '20\t\r\n30\t4\r\n')).toEqual([
      { id: 'R1', diameter: '20', bore: '', force: 5 },
      { diameter: '30', bore: '4' },
    ]);
  });

  test('with headings goes by them, and replaces the table', () => {
    expect(withPaste(columns, [{ id: 'X' }, { id: 'Y' }], corner, 'Force (N)\tid\n9\t"2"" rod"')).toEqual([
      { force: '9', id: '2" rod' },
    ]);
  });

  test.each([
    ['Rod\tDiameter\tForce (kN)\nR1\t20\t9', 'Force (kN)'],
    ['Rod\tforce\tForce (N)\nR1\t20\t9', 'Force (N)'],
    ['R1\t20\t0\t9\t1', '5 columns'],
    ['R1\t20\nR2', 'line 2'],
  ])('is refused whole where a cell would go astray: %j', (text, cause) => {
    expect(() => withPaste(columns, [], corner, text)).toThrow(cause);
  });
});

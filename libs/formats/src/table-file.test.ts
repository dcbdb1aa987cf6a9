import { refusal, saved } from './files.fixture';
import { readTableFile } from './table-file';

const read = (content) => readTableFile(saved('t.csv', content));

test.each([
  'id,x\nA,1.5\nB,2\n',
  '\ufeffid,x\r\nA,1.5\rB,2',
  'id\tx\nA\t1.5\nB\t2\n',
  'id;x\nA;1.5\nB;2\n',
  '"id", x\n"A" , 1.5 \nB,"2"\n',
  'id,x\nA,1.5\nB,2\n,\n\n',
])('%j holds the same table', async (content) => {
  expect(await read(content)).toMatchObject({
    lines: [
      { line: 1, cells: ['id', 'x'] },
      { line: 2, cells: ['A', '1.5'] },
      { line: 3, cells: ['B', '2'] },
    ],
  });
});

test('rows keep their line numbers past empty lines, and empty cells keep their places', async () => {
  expect((await read('\nid\tx\ty\n\n\t\t3\n')).lines[1]).toEqual({ line: 4, cells: ['', '', '3'] });
});

test('the hash is that of the bytes', async () => {
  // The "abc" example of FIPS 180.
  expect((await read('abc')).sha256).toBe('ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad');
});

test.each([
  ['id,x\nA,1\n"B,2\nC,3\n', 'syntax', 'line 3'],
  ['id,x\n"A,1\nB",2\n', 'syntax', 'line 2'],
  ['x\n'.repeat(500_001), 'too-large', '500000 lines'],
  ['x,'.repeat(1001), 'too-large', '1000 columns'],
  [`${','.repeat(999)}\n`.repeat(5001) + 'x', 'too-large', '5000000 cells'],
  [Buffer.from('d0cf11e0a1b11ae10000', 'hex'), 'not-text', '.xls'],
])('%# is refused, not guessed at', async (content, code, words) => {
  await expect(read(content)).rejects.toMatchObject(refusal(code, words));
});

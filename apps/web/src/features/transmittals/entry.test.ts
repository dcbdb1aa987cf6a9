import { newEntry, withFiles } from './entry';

const register = new Map([['RP-1', { number: 'RP-1', title: 'Welding procedure', kind: 'report' }]]);
const files = (...names) => names.map((name) => new File([name], name));

test('a known number brings its title and kind, and waits to be confirmed', () => {
  expect(withFiles([], files('rp_1_C.pdf'), register)).toMatchObject([
    {
      number: 'RP-1',
      revision: 'C',
      title: 'Welding procedure',
      kind: 'report',
      suggested: ['number', 'revision'],
    },
  ]);
});

test("an entry that waits for its file does not take another document's", () => {
  const waiting = newEntry({ number: 'RP-1', title: 'Welding procedure', kind: 'report' });
  expect(withFiles([waiting], files('CT-2_A.pdf', 'RP-1_B.pdf'), register)).toMatchObject([
    { number: 'RP-1', revision: 'B', suggested: ['revision'] },
    { number: 'CT-2', revision: 'A', kind: 'drawing' },
  ]);
});

test('a table goes with the only analysis', () => {
  const [entry, other] = withFiles([], files('members.csv', 'AN-1_A.yaml'), register);
  expect([entry.kind, entry.attachments[0].name, other]).toEqual(['analysis', 'members.csv', undefined]);
});

import { join } from 'node:path';
import { readCheckFile } from './check-file';
import { folder, refusal, saved } from './files.fixture';

const json = '{ "check": "a/b", "input": { "name": "펌프", "rows": [{ "x": -1.5 }] } }';
const yaml = 'check: a/b\ninput:\n  name: 펌프\n  rows:\n    - x: -1.5\n';
const utf16 = (text) => Buffer.from(text, 'utf16le');

test.each([
  ['plain.json', json],
  ['bom.json', `\ufeff${json}`],
  ['utf16.json', utf16(`\ufeff${json}`)],
  ['utf16-unmarked.json', utf16(json)],
  ['utf16-big.yml', utf16(`\ufeff${yaml}`).swap16()],
  ['comments.json', `// ours\n${json.replace('] }', '], }')}`],
  ['windows.yaml', yaml.replaceAll('\n', '\r\n')],
  ['json.txt', json],
  ['yaml.txt', yaml],
])('%s reads as the clean file does', async (name, content) => {
  expect(await readCheckFile(saved(name, content))).toEqual({
    check: 'a/b',
    input: { name: '펌프', rows: [{ x: -1.5 }] },
  });
});

test('what looks like a number keeps its spelling, and YAML may share values', async () => {
  const shared = 'check: a/b\ninput:\n  - &pipe { id: 1.10, t: 010, big: 1e3 }\n  - { <<: *pipe, id: 2 }\n';

  expect((await readCheckFile(saved('ids.yaml', shared))).input).toEqual([
    { id: '1.10', t: '010', big: '1e3' },
    { id: 2, t: '010', big: '1e3' },
  ]);
  expect((await readCheckFile(saved('ids.json', '{ "check": "a/b", "input": [1.10, 2] }'))).input).toEqual([
    '1.10',
    2,
  ]);
});

const laughs = [...'bcdefgh'].map(
  (name, index) => `${name}: &${name} [${Array(9).fill(`*${'abcdefg'[index]}`)}]`,
);

test.each(
  [
    ['a.json', '{\n  "check": "a/b"\n  "input": {} }', 'syntax', 'a.json, line 3, column 3'],
    ['a.json', json.slice(0, -4), 'syntax', 'the end of the file'],
    ['a.json', `${json}\n${json}`, 'syntax', 'line 2, column 1'],
    ['a.json', '{ "input": { "x": 1,\n "x": 2 } }', 'duplicate', 'line 2, column 2'],
    ['a.yaml', 'input:\n  x: 1\n  "x": 2', 'duplicate', 'line 3, column 3'],
    ['a.yaml', 'input:\n  x: 1\n y: 2', 'syntax', 'line 3'],
    ['a.yaml', `${yaml}---\n${yaml}`, 'syntax', 'second document'],
    ['a.yaml', 'input: !include other.yaml', 'syntax', '!include'],
    ['a.json', '['.repeat(100_000), 'too-deep', 'column 17'],
    ['a.yaml', '['.repeat(17) + ']'.repeat(17), 'too-deep', 'column 17'],
    ['a.yaml', '['.repeat(10_000) + ']'.repeat(10_000), 'too-deep', 'nested'],
    ['a.yaml', ['a: &a [x]', ...laughs].join('\n'), 'alias', 'aliases'],
    ['a.yaml', '#'.repeat(2 ** 21 + 1), 'too-large', '2 MB'],
    ['a.json', `[${'{},'.repeat(200_000)}]`, 'too-large', '200000 lists and groups'],
    ['a.yaml', `[${'{},'.repeat(400_000)}]`, 'too-large', 'words, signs and spaces'],
    ['a.json', ' \n', 'empty', 'a.json'],
    ['a.json', Buffer.from('{ "check":\n"\x81\xff" }', 'latin1'), 'encoding', 'line 2, column 2'],
    ['a.json', '\x89PNG\0\0\0\0', 'not-text', 'a.json'],
    ['a.json', '[]', 'shape', 'not a check file'],
    ['a.json', '{ "check": "a/b", "input": {}, "density": 1 }', 'shape', '"density"'],
  ].map(([name, content, code, words]) => ({ name, content, code, words })),
)('$name is refused as $code: $words', async ({ name, content, code, words }) => {
  await expect(readCheckFile(saved(name, content))).rejects.toMatchObject(refusal(code, words));
});

test('a file that cannot be opened is refused by its name, and its path stays private', async () => {
  const absent = await readCheckFile({ name: 'a.json', path: join(folder, 'absent') }).catch(
    (error) => error,
  );

  expect(absent).toMatchObject(refusal('file-missing', 'a.json does not exist'));
  expect(JSON.stringify(absent)).not.toContain(folder);
  await expect(readCheckFile({ name: 'a', path: folder })).rejects.toMatchObject(
    refusal('file-missing', 'folder'),
  );
});

import { onlyFiles, readFrameDeck, readProbes, readXlsx, writeXlsx } from '@hullmark/formats';
import { readCalculixDeck } from '../../libs/formats/src/fe/calculix-deck';
import { linesOfFile } from '../../libs/formats/src/file-lines';
import { refusal, saved } from '../../libs/formats/src/files.fixture';
import { readLogo } from '../../libs/letters/src/logo';
import { checkArchive } from '../../libs/archive/src/verification/check-archive';
import { bytesOf } from './mutations';
import { archives } from './samples/archives';
import { workbooks } from './samples/tables';
import { pictures } from './samples/values';

// One case of each kind of fault that damaged files have shown.

const LIMITS = { unpackedBytes: 1e6, rows: 9 };

test('a long run of carriage returns is so many empty lines', async () => {
  const file = saved('p', `# Probe 0 (0 0 0)${'\r'.repeat(70_000)}1 5\n`);
  expect((await readProbes(file)).times).toEqual([1]);
});

test.each([
  ['9007199254740992, 9007199254740994', 'is not a whole number'],
  ['1, 10\n*ELSET, ELSET=B, GENERATE\n1, 4999995', '5 million elements in all'],
])('a set of %j is refused before it is filled', async (range, words) => {
  const files = onlyFiles([saved('a.inp', `*ELSET, ELSET=A, GENERATE\n${range}\n`)]);
  await expect(readCalculixDeck('a.inp', (name) => linesOfFile(files.find(name)))).rejects.toMatchObject(
    refusal('fe-file', words),
  );
});

test('a long chain of coordinate systems is refused before the stack ends', async () => {
  const chain = Array.from({ length: 8000 }, (_, at) => `CORD2R,${at + 1},${at},0.,0.,0.,0.,0.,1.\n,1.\n`);
  const deck = saved('a.bdf', `${chain.join('')}GRID,1,8000,0.,0.,0.\nENDDATA\n`);
  await expect(readFrameDeck(deck)).rejects.toMatchObject(refusal('fe-file', 'within 100 steps'));
});

test.each([
  ['xl/sharedStrings.xml', 'xl/sharedStrings.bak', 'its texts is missing'],
  ['Target=', 'Aim=', 'missing or malformed'],
])('a workbook without %s is refused in plain words', async (from, to, words) => {
  const { parts, pack } = workbooks[0].files['a.xlsx'];
  const rest = JSON.parse(JSON.stringify(parts).replace(from, to));
  await expect(readXlsx('a.xlsx', bytesOf(pack(rest)), LIMITS)).rejects.toMatchObject(
    refusal('xlsx-unreadable', words),
  );
});

test('text is whole across the pieces in which a part is parsed', async () => {
  const text = 'é응😀 & <'.repeat(3000);
  const content = await writeXlsx({ name: 'A', columns: [{ heading: text, width: 9 }], rows: [] });
  const [{ rows }] = await readXlsx('a.xlsx', content, LIMITS);
  expect(rows[0].cells[0].value).toBe(text);
});

test('a name for every cell of a worksheet is not expanded', async () => {
  const { parts, pack } = workbooks[0].files['a.xlsx'];
  const book = parts['xl/workbook.xml'].replace('$B$2:$B$4', () => '$A$1:$XFD$1048576');
  const [{ rows }] = await readXlsx('a.xlsx', bytesOf(pack({ ...parts, 'xl/workbook.xml': book })), LIMITS);
  expect(rows).toHaveLength(4);
});

test.each([
  ['"e2"', '{"toString":1}', 'is not an event'],
  ['"size":9', '"size":1e999', 'is not an event'],
  ['"size":9', `"size":${'['.repeat(20_000)}${']'.repeat(20_000)}`, 'nested'],
])('a backup with %s changed is called altered', async (from, to, words) => {
  const { parts, pack } = archives[2].files['a.tar.gz'];
  const events = 'tables/events/000001.jsonl';
  const { path } = saved('a.tar.gz', bytesOf(pack({ ...parts, [events]: parts[events].replace(from, to) })));
  await expect(checkArchive(path)).rejects.toMatchObject({
    code: 'archive-altered',
    message: expect.stringContaining(words),
  });
});

const { parts, pack } = pictures[0].files.png;

test.each([
  ['a chunk that claims 4 GB', pack(parts).replace(/[^]{4}IDAT/, '\xff\xff\xff\xffIDAT')],
  ['pixels that are cut short', pack({ ...parts, IDAT: parts.IDAT.slice(0, -8) })],
  ['fewer rows than its header gives', pack({ ...parts, IHDR: parts.IHDR.replace('\x02\x08', '\x03\x08') })],
])('a logo with %s is refused', async (_, png) => {
  await expect(readLogo(`data:image/png;base64,${btoa(png)}`)).rejects.toMatchObject({
    code: 'logo-unusable',
  });
});

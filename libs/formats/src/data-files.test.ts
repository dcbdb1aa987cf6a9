import { createHash } from 'node:crypto';
import { appendFileSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { DataFile, defineCheck, Quantity, sheetOf } from '@hullmark/checks';
import { filesBeside } from './attachments';
import { dataFilesAmong } from './data-files';

const folder = mkdtempSync(join(tmpdir(), 'hullmark-data-'));
afterAll(() => rmSync(folder, { recursive: true }));

class Options {
  @Quantity({ label: 'Sampling rate', unit: 'Hz', above: 0 }) rate;
}
class Input {
  @DataFile(Options, { label: 'Record' }) record;
}

function run(record, content, meanwhile = () => undefined) {
  if (content !== undefined) writeFileSync(join(folder, record.file), content);
  const check = defineCheck({
    id: 'test/record',
    title: 'Record',
    clause: '1',
    revision: 1,
    kind: 'loads',
    input: Input,
    run({ record: { path, options } }, sheet) {
      sheet.value('duration', {
        label: 'Duration',
        unit: 's',
        value: readFileSync(path).length / options.rate,
      });
      meanwhile(path);
    },
  });
  return sheetOf(check, { record }, { findFile: dataFilesAmong(filesBeside(join(folder, 'input.yaml'))) });
}

test.each([3000, 2 ** 24 + 1])('a data file of %i bytes is on the sheet by name and hash', async (size) => {
  const content = Buffer.alloc(size, 'abc');
  const sheet = await run({ file: 'a.bin', rate: '1 kHz' }, content);

  expect(sheet.values.duration.value).toBe(size / 1000);
  expect(sheet.hashes.files).toEqual({ 'a.bin': createHash('sha256').update(content).digest('hex') });
  expect(JSON.stringify(sheet)).not.toContain(folder);
});

test('the hash of the input follows the content and the options, and not the name', async () => {
  const hashOf = async (file, rate, content) => (await run({ file, rate }, content)).hashes.input;
  const first = await hashOf('a.bin', 1, 'abc');

  expect(await hashOf('b.bin', 1, 'abc')).toBe(first);
  expect(await hashOf('a.bin', 1, 'abd')).not.toBe(first);
  expect(await hashOf('a.bin', 2, 'abc')).not.toBe(first);
});

test('a file that changes while it is read gives no sheet', async () => {
  await expect(
    run({ file: 'a.bin', rate: 1 }, 'abc', (path) => appendFileSync(path, 'd')),
  ).rejects.toMatchObject({
    faults: [{ code: 'file-changed' }],
  });
});

test.each([
  [undefined, undefined, 'record is missing; expected a file'],
  [{ rate: 1 }, undefined, 'record.file is missing'],
  [{ file: 'none.bin', rate: 1 }, undefined, 'none.bin does not exist'],
  [{ file: '.', rate: 1 }, undefined, 'not an ordinary file'],
  [{ file: 'a.bin', rate: 1 }, '', 'a.bin is empty'],
  [{ file: 'a.bin', rate: 0 }, 'abc', 'record.rate is 0'],
  [{ file: 'a.bin', rate: 1, rat: 1 }, 'abc', 'record.rat is not a known field'],
])('refuses %j', async (record, content, words) => {
  await expect(run(record, content)).rejects.toMatchObject({
    faults: [{ message: expect.stringContaining(words) }],
  });
});

import { chmod, mkdtemp, readdir, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Readable } from 'node:stream';
import { text } from 'node:stream/consumers';
import { DiskFileStore } from './disk-file-store';

// The SHA-256 of "abc", from FIPS 180-2.
const ABC = 'ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad';

let folder, store;
beforeEach(async () => {
  folder = await mkdtemp(join(tmpdir(), 'hullmark-files-'));
  store = await DiskFileStore.open(folder);
});
afterEach(() => rm(folder, { recursive: true }));

test('content is kept under its hash, however it arrives', async () => {
  const streamed = await store.put(Readable.from([Buffer.from('a'), Buffer.from('bc')]));
  expect([streamed, await store.put(Buffer.from('abc'))]).toEqual(Array(2).fill({ sha256: ABC, size: 3 }));
  expect(await text(await store.read(ABC))).toBe('abc');
});

async function* cutShort() {
  yield Buffer.from('ab');
  throw Object.assign(new Error('aborted'), { code: 'aborted' });
}

test.each([
  ['file-too-large', () => store.put(Buffer.from('abc'), { maxBytes: 2 })],
  ['file-empty', () => store.put(Buffer.alloc(0))],
  ['aborted', () => store.put(Readable.from(cutShort()))],
  ['unwanted', () => store.put(Buffer.from('abc'), { accept: () => Promise.reject({ code: 'unwanted' }) })],
])('%s leaves nothing behind', async (code, put) => {
  await expect(put()).rejects.toMatchObject({ code });
  expect(await readdir(folder, { recursive: true })).toEqual(['incoming']);
});

test('inspection tells a whole file from an altered or a missing one', async () => {
  expect(await store.inspect(ABC)).toBe('is missing');
  await store.put(Buffer.from('abc'));
  expect(await store.inspect(ABC)).toBeUndefined();
  await chmod(await store.localPath(ABC), 0o600);
  await writeFile(await store.localPath(ABC), 'abd');
  expect(await store.inspect(ABC)).toBe('has been altered');
});

test('only a hash names a file', async () => {
  await expect(store.read('../secret')).rejects.toThrow('not a SHA-256');
});

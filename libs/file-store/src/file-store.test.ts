import { createHash, randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { mkdtemp, readdir, readFile, rm, writeFile } from 'node:fs/promises';
import { createServer, request } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Readable } from 'node:stream';
import { text } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import { readSettings } from '@hullmark/settings';
import { useS3Server } from '../../../test/support/s3';
import { DiskFileStore, S3FileStore, s3Settings } from './index';
import { S3Bucket } from './s3-bucket';

// The SHA-256 of "abc", from FIPS 180-2.
const ABC = 'ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad';

/** Over one part. Its pattern is 7 bytes long, so a part that is cut at the wrong place shows. */
const large = Buffer.alloc(17 * 2 ** 20, 'hullmar');

const s3 = useS3Server();
let folder, store, front, S3_PREFIX;
beforeEach(async () => {
  folder = await mkdtemp(join(tmpdir(), 'hullmark-files-'));
  S3_PREFIX = `tests/${randomUUID()}`;
});
afterEach(async () => {
  await store?.close();
  front?.close();
  await rm(folder, { recursive: true });
});

const settings = (more) => readSettings({ s3Settings }, { ...s3, S3_PREFIX, ...more }).s3Settings;
const openS3 = (more, options) => S3FileStore.open(settings(more), folder, options);
const localFiles = async () =>
  (await readdir(folder, { recursive: true, withFileTypes: true })).filter((entry) => entry.isFile());

async function alterInS3(content) {
  const bucket = new S3Bucket(settings());
  await bucket.call('PUT', `${S3_PREFIX}/ba/${ABC}`, () => Readable.from([Buffer.from(content)]));
  bucket.close();
}

async function alterOnDisk(content) {
  await rm(join(folder, 'ba', ABC));
  await writeFile(join(folder, 'ba', ABC), content);
}

/** The S3 server, behind one that answers with the fault that `faultAt` gives for a method and an address, if any. */
async function behindFront(faultAt) {
  front = createServer((asked, answer) => {
    const { method, url, headers } = asked;
    const fault = faultAt(method, url);
    if (fault) {
      asked
        .resume()
        .on('end', () => answer.writeHead(fault.status).end(`<Error><Code>${fault.code}</Code></Error>`));
    } else {
      const relay = (given) => given.pipe(answer.writeHead(given.statusCode, given.headers));
      asked.pipe(request(s3.S3_ENDPOINT + url, { method, headers, agent: false }, relay));
    }
  });
  await once(front.listen(0, '127.0.0.1'), 'listening');
  return { S3_ENDPOINT: `http://127.0.0.1:${front.address().port}` };
}

async function* cutShort() {
  yield Buffer.from('abc');
  throw Object.assign(new Error('aborted'), { code: 'aborted' });
}

describe.each([
  ['on disk', () => DiskFileStore.open(folder), alterOnDisk],
  ['in S3', openS3, alterInS3],
])('a store %s', (_, open, alter) => {
  beforeEach(async () => void (store = await open()));

  test('keeps content under its hash, however it arrives, for any process', async () => {
    const streamed = await store.put(Readable.from([Buffer.from('a'), Buffer.from('bc')]));
    expect([streamed, await store.put(Buffer.from('abc'))]).toEqual(Array(2).fill({ sha256: ABC, size: 3 }));
    await store.put(Buffer.from('another'));
    await store.close();
    store = await open();
    expect(await text(await store.read(ABC))).toBe('abc');
    expect(await store.locally(async (local) => readFile(await local.localPath(ABC), 'utf8'))).toBe('abc');
  });

  test('keeps a large file', async () => {
    const { sha256 } = await store.put(large);
    expect(sha256).toBe(createHash('sha256').update(large).digest('hex'));
    expect((await readFile(await store.localPath(sha256))).equals(large)).toBe(true);
  });

  test.each([
    ['file-too-large', () => store.put(Buffer.from('abc'), { maxBytes: 2 })],
    ['file-empty', () => store.put(Buffer.alloc(0))],
    ['aborted', () => store.put(Readable.from(cutShort()))],
    [
      'abc',
      () =>
        store.put(Buffer.from('abc'), {
          accept: async (path) => Promise.reject({ code: await readFile(path, 'utf8') }),
        }),
    ],
  ])('keeps nothing after the failure %s', async (code, put) => {
    await expect(put()).rejects.toMatchObject({ code });
    expect([await localFiles(), await store.inspect(ABC)]).toEqual([[], 'is missing']);
  });

  test('tells a whole file from an altered or a missing one, whatever it has at hand', async () => {
    await expect(store.localPath(ABC)).rejects.toMatchObject({ code: 'ENOENT' });
    await store.put(Buffer.from('abc'));
    await store.localPath(ABC);
    expect(await store.inspect(ABC)).toBeUndefined();
    await alter('abd');
    expect(await store.inspect(ABC)).toBe('has been altered');
    await store.put(Buffer.from('abc'));
    expect(await store.inspect(ABC)).toBeUndefined();
  });

  test('takes a bad sector for damage, and any other failure for its own', async () => {
    const failing = (code) => Object.assign(store, { read: () => Promise.reject({ code }) });
    expect(await failing('EIO').inspect(ABC)).toBe('cannot be read from the disk');
    await expect(failing('ECONNREFUSED').inspect(ABC)).rejects.toEqual({ code: 'ECONNREFUSED' });
  });

  test('takes only a hash as the name of a file', async () => {
    await expect(store.read('../secret')).rejects.toThrow('not a SHA-256');
    await expect(store.localPath('../secret')).rejects.toThrow('not a SHA-256');
  });
});

describe('S3', () => {
  test.each([
    [{ S3_BUCKET: 'absent' }, /absent.*NoSuchBucket.*S3_BUCKET/],
    [{ S3_ACCESS_KEY_ID: 'unknown' }, /403.*S3_ACCESS_KEY_ID/],
    [{ S3_SECRET_ACCESS_KEY: 'wrong' }, /SignatureDoesNotMatch.*S3_SECRET_ACCESS_KEY/],
  ])('with %j is refused at start', (more, cause) => expect(openS3(more)).rejects.toThrow(cause));

  test.each([
    ['write', /^PUT/],
    ['read', /^GET [^?]+$/],
  ])('with a key that cannot %s is refused where writing is tried', async (_, denied) => {
    const limited = await behindFront(
      (method, url) => denied.test(`${method} ${url}`) && { status: 403, code: 'AccessDenied' },
    );
    await expect(openS3(limited, { tryWriting: true })).rejects.toThrow(/AccessDenied.*must also write/);
    await (await openS3(limited)).close();
    store = await openS3({}, { tryWriting: true });
  });

  test('has no default endpoint or keys, and can name the bucket in the host', () => {
    expect(() => settings({ S3_ENDPOINT: '' })).toThrow('S3_BUCKET: has no effect without S3_ENDPOINT');
    expect(() => settings({ S3_SECRET_ACCESS_KEY: '' })).toThrow('S3_SECRET_ACCESS_KEY: is required');
    const hosted = settings({
      S3_ENDPOINT: 'https://s3.example',
      S3_BUCKET: 'records',
      S3_PATH_STYLE: 'false',
    });
    expect(hosted.bucketUrl).toBe('https://records.s3.example/');
  });

  test.each(['abd', ''])(
    'gives no local copy of a file altered to "%s", and blames no user',
    async (content) => {
      store = await openS3();
      await alterInS3(content);
      await expect(store.localPath(ABC)).rejects.toMatchObject({
        name: 'Error',
        message: expect.stringContaining('altered'),
      });
      expect(await localFiles()).toEqual([]);
    },
  );

  test('keeps the most recent copies that fit, and any that is in use', async () => {
    store = await openS3({ S3_CACHE_GIGABYTES: '7e-9' });
    const hashes = [];
    for (const content of ['one', 'two', 'six']) hashes.push((await store.put(Buffer.from(content))).sha256);
    const use = (sha256) => store.locally((local) => local.localPath(sha256));
    const keptOf = async (paths) => {
      while ((await localFiles()).length > 2) await sleep(10);
      return paths.map(existsSync);
    };
    const paths = await store.locally(async (local) => {
      const [held, again] = await Promise.all([local.localPath(hashes[0]), use(hashes[0])]);
      const paths = [held, await use(hashes[1]), await use(hashes[2])];
      expect([again, await keptOf(paths)]).toEqual([held, [true, false, true]]);
      return paths;
    });
    paths[1] = await use(hashes[1]);
    expect(await keptOf(paths)).toEqual([false, true, true]);
    await rm(paths[1]);
    expect(await readFile(await use(hashes[1]), 'utf8')).toBe('two');
  });

  test('outlasts a passing fault, and takes an error inside a 200 for a failure', async () => {
    const [faults, seen] = [[], []];
    store = await openS3(
      await behindFront((method, url) => {
        seen.push(method);
        return faults[0]?.on.test(`${method} ${url}`) && faults.shift();
      }),
    );
    faults.push(
      { on: /^PUT/, status: 503, code: 'SlowDown' },
      { on: /^POST.*uploadId/, status: 200, code: 'InvalidPart' },
    );
    await expect(store.put(large)).rejects.toThrow('InvalidPart');
    expect(seen).toEqual(['GET', 'POST', 'PUT', 'PUT', 'PUT', 'POST', 'DELETE']);
  });
});

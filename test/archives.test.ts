import { randomBytes } from 'node:crypto';
import { existsSync } from 'node:fs';
import { mkdir, readdir, readFile, rename, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import {
  checkArchive,
  checkBackup,
  packBackup,
  packExport,
  restoreBackup,
  saveArchive,
  verifyStore,
} from '@hullmark/archive';
import { openDatabase } from '@hullmark/database';
import { EventLog } from '@hullmark/event-store';
import { DiskFileStore, S3FileStore, s3Settings } from '@hullmark/file-store';
import { migrations } from '@hullmark/migrations';
import { readSettings } from '@hullmark/settings';
import { editLines, editManifest, linesIn, pack, rechain, resum, sha256, unpack } from './support/archives';
import { useTestPostgres } from './support/postgres';
import { useS3Server } from './support/s3';
import { makeFolder, removeFolder } from './support/server';
import { smallPdf } from './support/test-project';

const EVENTS = 'events/000001.jsonl';
const LOG = 'tables/events/000001.jsonl';

const opened = [];
afterAll(() => Promise.all(opened.map((database) => database.destroy())));
const postgres = useTestPostgres();
const s3 = useS3Server();

let folder, store, drawing, upload, issue, record, backup;
let made = 0;
const newPath = () => join(folder, String(++made));

async function newStore(known = migrations, migrate = false) {
  const database = await openDatabase({
    url: await postgres.createDatabase(),
    entities: [],
    migrations: known,
    migrate,
  });
  opened.push(database);
  return { database, files: await DiskFileStore.open(newPath()), signingKeyPath: join(newPath(), 'key.pem') };
}

async function saved(bytes) {
  const path = newPath();
  await writeFile(path, bytes);
  return path;
}

const namesOf = (known) => known.map(({ name }) => name);
const restore = async (path, parts, known = migrations) =>
  restoreBackup(path, await checkBackup(path, namesOf(known)), parts);

async function changed(archive, ...changes) {
  const entries = await unpack(archive);
  for (const change of changes) change(entries);
  return saved(await pack(entries));
}

/** The least that has a drawing, a printed letter, an upload that nothing names, and a key. */
beforeAll(async () => {
  folder = await makeFolder();
  store = { ...(await newStore(migrations, true)), signingKeyPath: await saved('A key') };
  const context = { actor: { id: 'approver', name: 'Approver' }, correlationId: 'test' };
  const project = { id: 'p', reference: 'P', name: 'Carrier' };
  let version = 0;
  async function append(type, data) {
    const log = new EventLog(store.database, { [type]: [] });
    return (
      await log.append({ stream: 'project-p', expectedVersion: version++, events: [{ type, data }], context })
    )[0];
  }
  const kept = async (name, content) => ({ name, ...(await store.files.put(content)) });

  drawing = await kept('D1.pdf', randomBytes(50_000));
  await append('ProjectCreated', project);
  await append('RevisionSubmitted', { file: drawing });
  issue = await append('LetterIssued', { letterId: 'l', content: { number: 'P/L001' } });
  await append('LetterRendered', {
    letterId: 'l',
    file: await kept('L.pdf', await smallPdf(`Record hash: ${issue.hash}`)),
  });
  await append('CommentRaised', { text: 'Two\nlines, 펌프' });
  upload = await kept('', Buffer.from('Not yet submitted'));
  await store.database.query(`
    INSERT INTO uploads (project_id, person_id, sha256, size, media_type)
      VALUES (gen_random_uuid(), gen_random_uuid(), '${upload.sha256}', ${upload.size}, 'text/plain');
    INSERT INTO passwords (person_id, hash) VALUES (gen_random_uuid(), 'A hash');
    INSERT INTO deliveries (subscription, event_id) SELECT 'any', id FROM events`);

  const index = { note() {}, html: () => 'An index' };
  record = await buffer(packExport(store, { project, stream: 'project-p', version, index }));
  backup = await buffer(packBackup(store));
});

afterAll(() => removeFolder(folder));

describe('an export', () => {
  const firstFile = (entries) => [...entries.keys()].find((path) => path.startsWith('files/'));
  const renamed = (entries) => editLines(entries, EVENTS, ([first]) => (first.data.name = 'Another ship'));
  const cutTo = (count) => (entries) => editLines(entries, EVENTS, (events) => events.splice(count));
  const rechained = (entries) => editLines(entries, EVENTS, rechain);

  function newHead(entries) {
    const { version, hash } = linesIn(entries, EVENTS).at(-1);
    editManifest(entries, (manifest) => (manifest.head = { version, hash }));
  }

  test('that is only packed again verifies', async () => {
    expect(await checkArchive(await changed(record, rechained, resum), [issue.hash])).toMatchObject({
      events: 5,
      files: 2,
      issued: [{ number: 'P/L001', hash: issue.hash }],
    });
  });

  const stranger = (entries) => entries.set(`files/${sha256('x')}/x.txt`, 'x');
  const lines = (edit) => (entries) => editLines(entries, EVENTS, edit);

  test.each([
    ['a changed event', [renamed, resum], /content of event 1 .* does not match its hash/],
    ['a field beside the hash', [lines(([first]) => (first.note = 'Approved')), resum], /Line 1 of events/],
    ['an event taken out', [lines((events) => events.splice(3, 1)), resum], /Event 4 is missing/],
    [
      'two events swapped',
      [lines((events) => events.splice(3, 2, events[4], events[3])), resum],
      /Event 4 is/,
    ],
    ['one event hashed afresh', [renamed, lines(([first]) => rechain([first])), resum], /does not follow/],
    ['the last event cut off', [cutTo(-1), resum], /should end at event/],
    ['the end cut off, and the head moved', [cutTo(3), newHead, resum], /has been added: no event/],
    ['the chain hashed afresh', [renamed, rechained, resum], /last event's hash/],
    [
      'the chain and the head made afresh',
      [renamed, rechained, newHead, resum],
      /PDF of .* does not print the hash/,
    ],
    ['a changed file', [(entries) => entries.set(firstFile(entries), 'x'), resum], /does not match its hash/],
    ['a file taken out', [(entries) => entries.delete(firstFile(entries)), resum], /The file .* is missing/],
    [
      'a file taken out and listed as missing',
      [
        (entries) => entries.set('missing-files.txt', `${drawing.sha256}\n`).delete(firstFile(entries)),
        resum,
      ],
      /missing-files.txt" has been added/,
    ],
    ['a file added', [stranger, resum], /has been added/],
    ['a path that leaves the folder', [(entries) => entries.set('../x', 'x'), resum], /has been added/],
    ['an entry after the sums', [(entries) => entries.set('x', 'x')], /added after SHA256SUMS/],
    ['a changed index', [(entries) => entries.set('index.html', 'x')], /index.html does not match/],
    ['no index', [(entries) => entries.delete('index.html'), resum], /index.html is missing/],
    ['no sums', [(entries) => entries.delete('SHA256SUMS')], /truncated/],
    ['no head', [(entries) => editManifest(entries, (manifest) => delete manifest.head), resum], /"head"/],
    [
      "another project's reference",
      [(entries) => editManifest(entries, ({ project }) => (project.reference = 'X')), resum],
      /another project/,
    ],
  ])('is refused with %s', async (_, changes, cause) => {
    await expect(checkArchive(await changed(record, ...changes))).rejects.toThrow(cause);
  });

  test('that is cut back to an earlier state in every part shows only against a letter in hand', async () => {
    const withoutFiles = (entries) =>
      [...entries.keys()].forEach((path) => /^files/.test(path) && entries.delete(path));
    const earlier = await changed(record, cutTo(1), withoutFiles, newHead, resum);
    expect(await checkArchive(earlier)).toMatchObject({ events: 1, issued: [] });
    await expect(checkArchive(earlier, [issue.hash])).rejects.toThrow('No event has the hash');
  });
});

describe('a restore', () => {
  const tablesIn = async ({ database }) =>
    (await database.query(`SELECT tablename FROM pg_tables WHERE schemaname = 'public' ORDER BY 1`)).map(
      (row) => row.tablename,
    );
  const rowsIn = ({ database }, table) => database.query(`SELECT t::text FROM ${table} t ORDER BY 1`);
  const manifest = (edit) => (entries) => editManifest(entries, edit);

  class Later9000000000000 {
    up = (runner) =>
      runner.query(`
        ALTER TABLE passwords RENAME hash TO secret;
        CREATE TABLE b_parents (id serial PRIMARY KEY, big bigint, real float8, bytes bytea, twice int GENERATED ALWAYS AS (id * 2) STORED);
        CREATE TABLE a_children (parent int REFERENCES b_parents);
        INSERT INTO b_parents (big, real, bytes) VALUES (9007199254740993, 0.1::float8 + 0.2, '\\x00ff');
        INSERT INTO a_children VALUES (1)`);
  }

  test('into a later release brings every row, and migrates them; and so does one of that release', async () => {
    const later = [...migrations, Later9000000000000];
    const first = await newStore(later);
    const { verification } = await restore(await saved(backup), first, later);
    expect(verification).toEqual({ events: 5, files: 2 });
    expect(await first.files.inspect(upload.sha256)).toBeUndefined();
    expect(await readFile(first.signingKeyPath, 'utf8')).toBe('A key');
    for (const table of (await tablesIn(store)).filter((name) => !['migrations', 'restores'].includes(name)))
      expect([table, await rowsIn(first, table)]).toEqual([table, await rowsIn(store, table)]);
    expect(await first.database.query('SELECT secret FROM passwords')).not.toEqual([]);
    await expect(first.database.query('DELETE FROM events')).rejects.toThrow('append-only');

    await first.database.query("CREATE TABLE operators_own AS SELECT 'x' AS note");
    const second = await newStore(later);
    const { tablesLeftOut } = await restore(await saved(await buffer(packBackup(first))), second, later);
    expect(tablesLeftOut).toEqual(['operators_own']);
    expect(await rowsIn(second, 'b_parents')).toEqual(await rowsIn(first, 'b_parents'));
    expect(await second.database.query('INSERT INTO b_parents DEFAULT VALUES RETURNING id')).toEqual([
      { id: 2 },
    ]);
    await expect(second.database.query('INSERT INTO a_children VALUES (9)')).rejects.toThrow('foreign key');
  });

  test('into S3, and a backup from there, keep every file', async () => {
    const files = await S3FileStore.open(readSettings({ s3Settings }, s3).s3Settings, newPath());
    try {
      const inS3 = { ...(await newStore()), files };
      expect((await restore(await saved(backup), inS3)).verification).toEqual({ events: 5, files: 2 });
      const again = await buffer(packBackup(inS3));
      const filesIn = async (archive) =>
        [...(await unpack(archive))].filter(([path]) => path.startsWith('files/'));
      expect(await filesIn(again)).toEqual(await filesIn(backup));
      expect(await checkArchive(await saved(again))).toMatchObject({ events: 5, files: 3, missingFiles: [] });
    } finally {
      await files.close();
    }
  });

  test('that fails part of the way leaves the database empty, and no key', async () => {
    const parts = await newStore();
    const files = { put: () => Promise.reject(new Error('The disk is full.')) };
    await expect(restore(await saved(backup), { ...parts, files })).rejects.toThrow('The disk is full.');
    expect([await tablesIn(parts), existsSync(parts.signingKeyPath)]).toEqual([[], false]);

    const signingKeyPath = await saved('another key');
    await expect(restore(await saved(backup), { ...parts, signingKeyPath })).rejects.toThrow(
      "another store's key",
    );
    expect([await tablesIn(parts), await readFile(signingKeyPath, 'utf8')]).toEqual([[], 'another key']);
  });

  test('refuses a store that is not empty', async () => {
    await expect(restore(await saved(backup), store)).rejects.toMatchObject({ code: 'store-not-empty' });
  });

  const flipped = (at) => saved(backup.map((byte, index) => (index === at ? byte ^ 1 : byte)));

  test.each([
    ['cut in half', () => saved(backup.subarray(0, backup.length / 2)), 'archive-truncated'],
    ['one byte short', () => saved(backup.subarray(0, -1)), 'archive-truncated'],
    ['cut in its manifest', () => saved(backup.subarray(0, 20)), 'archive-truncated'],
    ['with one bit flipped', () => flipped(backup.length >> 1), 'archive-altered'],
    [
      'with a changed password',
      () =>
        changed(backup, (entries) =>
          editLines(entries, 'tables/passwords/000001.jsonl', ([row]) => (row.hash = 'x')),
        ),
      'archive-altered',
    ],
    [
      'without its deliveries',
      () => changed(backup, (entries) => entries.delete('tables/deliveries/000001.jsonl'), resum),
      'archive-altered',
    ],
    [
      'with a changed event',
      () => changed(backup, (entries) => editLines(entries, LOG, ([row]) => (row.type = 'X')), resum),
      'archive-altered',
    ],
    [
      'with its last event cut off',
      () =>
        changed(
          backup,
          (entries) => editLines(entries, LOG, (rows) => rows.pop()),
          manifest(({ tables }) => tables.find(({ name }) => name === 'events').rows--),
          resum,
        ),
      'archive-altered',
    ],
    [
      'with an unknown migration',
      () =>
        changed(
          backup,
          manifest((it) => it.migrations.push('Later')),
        ),
      'archive-too-new',
    ],
    [
      'of a later release',
      () =>
        changed(
          backup,
          manifest((it) => (it.release = '999.0.0')),
        ),
      'archive-too-new',
    ],
    [
      'in a later format',
      () =>
        changed(
          backup,
          manifest((it) => (it.formatVersion = 999)),
        ),
      'archive-too-new',
    ],
    ['that is an export', () => saved(record), 'not-a-backup'],
    ['that is empty', () => saved(''), 'not-an-archive'],
    ['that is not there', newPath, 'file-unreadable'],
  ])('refuses a backup %s', async (_, make, code) => {
    await expect(checkBackup(await make(), namesOf(migrations))).rejects.toMatchObject({ code });
  });
});

test('a backup verifies offline, and is never written over', async () => {
  const path = await saved(backup);
  expect(await checkArchive(path)).toMatchObject({ events: 5, files: 3, issued: [{ hash: issue.hash }] });
  await expect(saveArchive(path, () => packBackup(store))).rejects.toMatchObject({ code: 'file-exists' });
});

test('a database with no store is neither backed up nor found whole', async () => {
  const empty = await newStore();
  await expect(verifyStore(empty)).rejects.toMatchObject({ code: 'no-store' });
  await expect(buffer(packBackup(empty))).rejects.toMatchObject({ code: 'no-store' });
});

test('a backup that is allowed to goes on without lost files, and never passes for whole', async () => {
  const damaged = await newStore();
  await restore(await saved(backup), damaged);
  const paths = await Promise.all([drawing, upload].map(({ sha256 }) => damaged.files.localPath(sha256)));
  for (const path of paths) await rm(path);
  await writeFile(paths[0], 'Another drawing');
  const faults = [];
  const partial = await buffer(packBackup(damaged, (fault) => faults.push(fault)));
  expect(faults).toEqual([
    `The file D1.pdf (${drawing.sha256}) has been altered.`,
    `The file ${upload.sha256} is missing.`,
  ]);

  const missingFiles = [drawing, { sha256: upload.sha256 }];
  expect(await checkArchive(await saved(partial))).toMatchObject({ events: 5, files: 1, missingFiles });
  const unlisted = await changed(
    partial,
    (entries) => entries.set('missing-files.txt', `${upload.sha256}\n`),
    resum,
  );
  await expect(checkArchive(unlisted)).rejects.toThrow(`D1.pdf (${drawing.sha256}) is missing`);

  const parts = await newStore();
  expect(await restore(await saved(partial), parts)).toMatchObject({
    missingFiles,
    verification: { events: 5, fault: expect.stringMatching(/^The file D1.pdf .* is missing.$/) },
  });
  expect(await parts.database.query('SELECT * FROM uploads')).toEqual([]);
  await parts.files.put(await store.files.read(drawing.sha256));
  expect(await verifyStore(parts)).toEqual({ events: 5, files: 2 });
});

test('no backup is made of a store that is not whole', async () => {
  const [stored, target] = [await store.files.localPath(drawing.sha256), newPath()];
  const backUp = () => saveArchive(join(target, 'backup.tar.gz'), () => packBackup(store));
  await mkdir(target);
  await rename(stored, newPath());
  await expect(backUp()).rejects.toThrow(`D1.pdf (${drawing.sha256}) is missing`);
  for (const size of [drawing.size, drawing.size + 1, 1]) {
    await writeFile(stored, Buffer.alloc(size));
    await expect(backUp()).rejects.toThrow(`D1.pdf (${drawing.sha256}) has been altered`);
  }
  await store.database.query('ALTER TABLE events DISABLE TRIGGER ALL; DELETE FROM events WHERE position = 5');
  await expect(backUp()).rejects.toThrow('should end at event 5');
  await expect(buffer(packBackup(store, () => undefined))).rejects.toThrow('should end at event 5');
  expect(await readdir(target)).toEqual([]);
});

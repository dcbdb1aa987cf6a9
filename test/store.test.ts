import { execFile, execFileSync } from 'node:child_process';
import { chmod, readdir, readFile, rm, stat, truncate, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { promisify } from 'node:util';
import { borrowEmbeddedPostgres } from '@hullmark/database';
import { Client } from './support/client';
import { environment, hullmark, launcher } from './support/run-hullmark';
import { demoClients, makeFolder, removeFolder, startHullmark, useDemoServer } from './support/server';
import { useSmtpServer } from './support/smtp';
import { sql } from './support/sql';
import { braceInput, createTestProject } from './support/test-project';

const smtp = useSmtpServer();
const demo = useDemoServer();
const onStore = (...command) => hullmark(...command, '--data-dir', demo.dataDir);

async function query(text) {
  const postgres = await borrowEmbeddedPostgres(demo.dataDir);
  return sql(postgres.url, text).finally(() => postgres.stop());
}

test('after kill -9 of the server and its database, the next start has all that was acknowledged, and finishes its work', async () => {
  const project = await createTestProject(demo.as);
  const { D1 } = await project.submit([await project.drawing('D1', 'A')]);
  const analysis = await project.analysis('AN-1', 'A', braceInput(100e3));
  const postmaster = parseInt(await readFile(join(demo.dataDir, 'postgres', 'postmaster.pid'), 'utf8'));

  const acknowledged = [];
  const writers = Array.from({ length: 3 }, async () => {
    const comment = { revisionId: D1.id, kind: 'note', text: 'Text' };
    for (let count = 0; count < 2000; count++)
      acknowledged.push((await demo.as.reviewer.post(`${project.path}/comments`, comment)).id);
  });
  const ended = Promise.allSettled(writers);
  await demo.as.yard.until(`${project.path}/comments`, ({ total }) => total > 20);
  await project.submit([analysis]);
  process.kill(postmaster, 'SIGKILL');
  await demo.server.stop('SIGKILL');
  await ended;
  await demo.start();

  const kept = [];
  for (let cursor = '0'; cursor;) {
    const page = await demo.as.yard.get(`${project.path}/comments?limit=10&cursor=${cursor}`);
    kept.push(...page.items.map(({ id }) => id));
    cursor = page.next;
  }
  expect(kept).toEqual(expect.arrayContaining(acknowledged));
  const { items } = await demo.as.yard.until(
    `${project.path}/calculations`,
    ({ items }) => items[0].status !== 'pending',
  );
  expect(items).toMatchObject([{ verdict: 'pass' }]);
  expect(await demo.as.yard.list('projects?q=LNG-266')).toHaveLength(1);
  expect(onStore('verify')).toMatchObject({ status: 0, stdout: expect.stringContaining('whole') });
});

test('a demo that was cut short before its tokens were written is finished, with nothing done twice', async () => {
  const count = async () => (await query('SELECT count(*) FROM events')).rows;
  const before = await count();
  await demo.server.stop();
  await rm(join(demo.dataDir, 'demo-tokens.json'));
  await demo.start();
  expect(await demo.as.yard.list('projects?q=LNG-266')).toHaveLength(1);
  expect(await count()).toEqual(before);
});

test('no password or token is in the database as it was typed', async () => {
  const { rows } = await query("SELECT database_to_xml(true, false, '')::text AS everything");
  expect(rows[0].everything).toContain('$argon2id$');
  for (const secret of [demo.signIns.yard.password, demo.as.yard.token])
    expect(rows[0].everything).not.toContain(secret);
});

test('a backup taken under steady commands restores to a store that carries on', async () => {
  const as = { ...demo.as };
  const project = await createTestProject(as);
  const drawings = await Promise.all(['D1', 'D2', 'D3', 'D4'].map((number) => project.drawing(number, 'A')));
  const { D1, D2, D3 } = await project.submit(drawings.slice(0, 3));
  async function approve(revision) {
    await project.recommend(revision, 'approved');
    return (await project.decide([{ revisionId: revision.id, outcome: 'approved' }])).body;
  }
  const first = await approve(D1);
  const firstPdf = await project.letterPdf(first);
  const note = (text, headers) =>
    as.reviewer.post(`${project.path}/comments`, { revisionId: D3.id, kind: 'note', text }, headers);
  const keyed = await note('Once', { 'Idempotency-Key': 'once' });
  // Nothing is delivered meanwhile, so the second letter is backed up with its PDF and its mail still to come.
  await query("ALTER TABLE deliveries ADD CONSTRAINT held CHECK (state <> 'waiting') NOT VALID");
  const second = await approve(D2);

  const folder = await makeFolder();
  const [file, dataDir] = [join(folder, 'backup.tar.gz'), join(folder, 'restored')];
  const acknowledged = [];
  let backingUp = true;
  const writing = (async () => {
    for (; backingUp && acknowledged.length < 5000; await sleep(10)) {
      const attachments = [await as.reviewer.upload(project.path, 'a.txt', `File ${acknowledged.length}`)];
      const comment = { revisionId: D3.id, kind: 'note', text: 'Text', attachments };
      acknowledged.push((await as.reviewer.post(`${project.path}/comments`, comment)).id);
    }
  })();
  let server;
  try {
    await promisify(execFile)(process.execPath, [launcher, 'backup', file, '--data-dir', demo.dataDir], {
      env: environment(),
    }).finally(() => (backingUp = false));
    await writing;
    await query('ALTER TABLE deliveries DROP CONSTRAINT held');
    expect((await stat(file)).mode & 0o777).toBe(0o600);
    expect(hullmark('restore', file, '--data-dir', dataDir)).toMatchObject({
      status: 0,
      stdout: expect.stringContaining('The record is whole'),
    });

    server = await startHullmark(['serve', '--port', '0', '--data-dir', dataDir], smtp.env);
    Object.assign(as, await demoClients(server.url, demo.dataDir));
    await new Client(server.url).post('session', {
      email: demo.signIns.yard.email,
      password: demo.signIns.yard.password,
    });
    const idsOf = async (client) => (await client.list('projects')).map(({ id }) => id);
    expect(await idsOf(as.reviewer)).toEqual(await idsOf(demo.as.reviewer));
    expect(await as.yard.get('signing-certificate')).toEqual(await demo.as.yard.get('signing-certificate'));
    expect(await project.letterPdf(first)).toEqual(firstPdf);
    expect((await project.letterPdf(second)).subarray(0, 4).toString()).toBe('%PDF');

    const { total } = await as.yard.get(`${project.path}/comments`);
    expect(total).toBeGreaterThan(1);
    await as.yard.get(`${project.path}/comments/${acknowledged[total - 2]}`);
    expect((await note('Once', { 'Idempotency-Key': 'once' })).id).toBe(keyed.id);

    const { D4 } = await project.submit(drawings.slice(3));
    const third = await approve(D4);
    expect(third.number).toBe(`${project.reference}/L003`);
    const mailed = () => smtp.to(project.people.yard, project).map(({ subject }) => subject);
    await smtp.until(() => mailed().length > 0);
    await as.yard.until(`notifications?q=${second.number}`, ({ items }) => items.length > 0);
    expect(mailed()).toEqual([expect.stringContaining(third.number)]);
  } finally {
    await server?.stop();
    await removeFolder(folder);
  }
});

test("the demo's export is read by tar and sha256sum, names every file, and verifies with no store", async () => {
  const [project] = await demo.as.yard.list('projects?q=LNG-266');
  const [letter] = await demo.as.yard.list(`projects/${project.id}/letters`);
  const folder = await makeFolder();
  const [file, nowhere] = [join(folder, 'record.tar.gz'), join(folder, 'nowhere')];
  try {
    expect(hullmark('export', project.reference, file, '--data-dir', demo.dataDir).status).toBe(0);
    execFileSync('tar', ['-xzf', file], { cwd: folder });
    execFileSync('sha256sum', ['--check', '--strict', '--quiet', 'SHA256SUMS'], { cwd: folder });
    const index = await readFile(join(folder, 'index.html'), 'utf8');
    const linked = [...index.matchAll(/href="files\/([^"]+)"/g)].map(([, path]) => decodeURI(path));
    const held = await readdir(join(folder, 'files'), { recursive: true });
    expect(new Set(linked)).toEqual(new Set(held.filter((path) => path.includes('/'))));
    for (const { number, revision } of await demo.as.yard.list(`projects/${project.id}/documents`))
      expect(index).toMatch(
        new RegExp(`<td>${number}</td><td>${revision.label}</td>.*${revision.file.sha256}`),
      );

    const { status, stdout } = hullmark('verify', file, '--data-dir', nowhere, '--hash', letter.recordHash);
    expect([status, stdout]).toEqual([
      0,
      expect.stringContaining(`${letter.recordHash}  ${letter.number}\n`),
    ]);
    expect(index).toContain(/Head hash: (\w{64})/.exec(stdout)[1]);
    await truncate(file, 1000);
    expect(hullmark('verify', file)).toMatchObject({
      status: 1,
      stdout: expect.stringContaining('truncated'),
    });
    expect(hullmark('restore', file, '--data-dir', nowhere).status).toBe(2);
    expect(await readdir(folder)).not.toContain('nowhere');
  } finally {
    await removeFolder(folder);
  }
});

test('rebuild restores the read models while the server runs', async () => {
  const before = await demo.as.yard.get('projects');
  await query('DELETE FROM people; DELETE FROM project_members; DELETE FROM projects');
  expect((await demo.as.yard.send('GET', 'projects')).status).toBe(401);
  expect(onStore('rebuild').status).toBe(0);
  expect(await demo.as.yard.get('projects')).toEqual(before);
});

test('with the server stopped, an altered file is named, stops a backup unless allowed, and hides no altered event', async () => {
  const [project] = await demo.as.yard.list('projects?q=LNG-266');
  const [{ revision }] = await demo.as.yard.list(`projects/${project.id}/documents?q=CT-301`);
  expect(await demo.server.stop()).toBe(0);

  const path = join(demo.dataDir, 'files', revision.file.sha256.slice(0, 2), revision.file.sha256);
  await chmod(path, 0o600);
  await writeFile(path, 'another drawing');
  expect(onStore('verify')).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(/CT-301_.\.pdf .* has been altered/),
  });

  const file = join(demo.dataDir, 'backup.tar.gz');
  const notWhole = { status: 1, stdout: expect.stringMatching(/not whole[^]*CT-301_.\.pdf/) };
  expect(onStore('backup', file)).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/CT-301_.\.pdf .* --allow-missing-files/),
  });
  expect(onStore('backup', file, '--allow-missing').status).toBe(2);
  expect(onStore('backup', file, '--allow-missing-files')).toMatchObject(notWhole);
  expect(hullmark('verify', file)).toMatchObject(notWhole);

  await query('UPDATE log_head SET position = position + 1');
  expect(onStore('verify').stdout).toMatch(/CT-301_.\.pdf .*\nEvent \d+ is missing/);

  await query(
    `ALTER TABLE events DISABLE TRIGGER ALL; UPDATE events SET data = data || '{"name": "x"}' WHERE position IN (4, 6)`,
  );
  expect(onStore('verify')).toMatchObject({ status: 1, stdout: expect.stringContaining('event 4 (') });
});

test('without --demo there is no account until an admin is added', async () => {
  const folder = await makeFolder();
  const server = await startHullmark(['serve', '--port', '0', '--data-dir', folder]);
  try {
    expect(server.output()).toContain('add-admin');
    const add = (...more) =>
      hullmark(
        'add-admin',
        '--data-dir',
        folder,
        '--email',
        'admin@test.example',
        '--name',
        'Admin',
        ...more,
      );
    expect(add()).toMatchObject({ status: 2, stderr: expect.stringContaining('name of the society') });
    const password = add('--society', 'Test Society').stdout.trim().split(' ').at(-1);
    const session = await new Client(server.url).post('session', { email: 'admin@test.example', password });
    expect(session).toMatchObject({ organisationName: 'Test Society', person: { roles: ['admin'] } });
    expect(hullmark('serve', '--port', 'eighty')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('"eighty"'),
    });
  } finally {
    await server.stop();
    await removeFolder(folder);
  }
});

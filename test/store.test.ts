import { chmod, readFile, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { borrowEmbeddedPostgres } from '@hullmark/database';
import pg from 'pg';
import { Client } from './support/client';
import { hullmark } from './support/run-hullmark';
import { makeFolder, removeFolder, startHullmark, useDemoServer } from './support/server';
import { braceInput, createTestProject } from './support/test-project';

const demo = useDemoServer();
const onStore = (command) => hullmark(command, '--data-dir', demo.dataDir);

async function sql(text) {
  const postgres = await borrowEmbeddedPostgres(demo.dataDir);
  const client = new pg.Client(postgres.url);
  await client.connect();
  return client.query(text).finally(() => client.end().then(() => postgres.stop()));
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
  const count = async () => (await sql('SELECT count(*) FROM events')).rows;
  const before = await count();
  await demo.server.stop();
  await rm(join(demo.dataDir, 'demo-tokens.json'));
  await demo.start();
  expect(await demo.as.yard.list('projects?q=LNG-266')).toHaveLength(1);
  expect(await count()).toEqual(before);
});

test('no password or token is in the database as it was typed', async () => {
  const { rows } = await sql("SELECT database_to_xml(true, false, '')::text AS everything");
  expect(rows[0].everything).toContain('$argon2id$');
  for (const secret of [demo.signIns.yard.password, demo.as.yard.token])
    expect(rows[0].everything).not.toContain(secret);
});

test('rebuild restores the read models while the server runs', async () => {
  const before = await demo.as.yard.get('projects');
  await sql('DELETE FROM people; DELETE FROM project_members; DELETE FROM projects');
  expect((await demo.as.yard.send('GET', 'projects')).status).toBe(401);
  expect(onStore('rebuild').status).toBe(0);
  expect(await demo.as.yard.get('projects')).toEqual(before);
});

test('verify names the first altered file or event, with the server stopped', async () => {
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

  await sql(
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

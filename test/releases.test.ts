import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { escapeHtml, sheetHtml } from '@hullmark/sheet-view';
import pg from 'pg';
import { startEmbeddedPostgres } from '../libs/database/src/embedded-postgres';
import { answerTo, lossesFrom } from './compatibility/answers';
import { breaksOf } from './compatibility/contract-breaks';
import { currentContracts } from './compatibility/contracts';
import {
  eventsIn,
  missingEventTypes,
  PUBLIC_URL,
  readPacked,
  RELEASES,
  releases,
  unexplained,
} from './compatibility/release-folder';
import { DOMAIN, signIn, signInThrough } from './compatibility/society-record';
import { sha256, unpack } from './support/archives';
import { Client } from './support/client';
import { startIdentityProvider } from './support/identity-provider';
import { LOGO } from './support/logo';
import { hullmark } from './support/run-hullmark';
import { makeFolder, removeFolder, startHullmark } from './support/server';
import { sql } from './support/sql';
import { until } from './support/until';

// Every expected value is what a release wrote when it was frozen. Where one fails, see docs/releases.md.

async function everyTable(url) {
  const database = new pg.Client(url);
  await database.connect();
  try {
    const tables = {};
    const names = await database.query("SELECT tablename FROM pg_tables WHERE schemaname = 'public'");
    for (const { tablename } of names.rows) {
      const rows = `SELECT to_jsonb(each) AS row FROM ${pg.escapeIdentifier(tablename)} each ORDER BY 1`;
      tables[tablename] = (await database.query(rows)).rows;
    }
    return tables;
  } finally {
    await database.end();
  }
}

describe.each(releases())('release %s', (version) => {
  const folder = join(RELEASES, version);
  const release = JSON.parse(readFileSync(join(folder, 'release.json'), 'utf8'));
  const [contracts, answers] = ['contracts', 'answers'].map((name) => readPacked(folder, name));
  let backup, dataDir, postgres, provider, server, today;

  const onStore = (...args) => hullmark(...args, '--data-dir', dataDir);
  const as = (role) => new Client(server.url, release.tokens[role]);
  const whole = (events) => ({ status: 0, stdout: expect.stringContaining(`whole: ${events} events`) });

  beforeAll(async () => {
    backup = await unpack(readFileSync(join(folder, 'backup.tar.gz')));
    dataDir = await makeFolder();
    postgres = await startEmbeddedPostgres(dataDir);
  });

  afterAll(async () => {
    provider?.stop();
    await server?.stop();
    await postgres?.stop();
    await removeFolder(dataDir);
  });

  test('its store holds every one of its event types', () => {
    expect(Object.keys(contracts.asyncApi.components.messages)).toContain('LetterIssued');
    expect(missingEventTypes(contracts.asyncApi, backup)).toEqual([]);
  });

  test('its backup restores, and verifies', () => {
    expect(onStore('restore', join(folder, 'backup.tar.gz'))).toMatchObject(whole(eventsIn(backup).length));
  });

  test('its events rebuild to the read models that were restored', async () => {
    const restored = await everyTable(postgres.url);
    expect(restored.projects).not.toEqual([]);
    expect(onStore('rebuild')).toMatchObject({ status: 0 });
    expect(await everyTable(postgres.url)).toEqual(restored);
  });

  test('its export verifies offline, against the hashes on its letters', () => {
    const verified = hullmark(
      'verify',
      join(folder, 'export.tar.gz'),
      '--hash',
      ...release.exported.letterHashes,
    );
    expect(verified).toMatchObject({ status: 0 });
  });

  describe('served by this build', () => {
    beforeAll(async () => {
      provider = await startIdentityProvider(PUBLIC_URL);
      const env = { ...provider.env, OIDC_DOMAINS: DOMAIN, DATABASE_URL: postgres.url };
      server = await startHullmark(['serve', '--port', '0', '--data-dir', dataDir], env);
      today = await currentContracts(server.url);
    });

    test.each(Object.keys(contracts))('nothing in its %s is broken', (name) => {
      expect(unexplained(folder, breaksOf[name](contracts[name], today[name]))).toEqual([]);
    });

    test('an old password signs in', async () => {
      const { email, password } = release.signIn;
      const session = await signIn(server.url, email, password);
      const { person } = await new Client(server.url).call('GET', 'session', undefined, session);
      expect(person.email).toBe(email);
    });

    test('an old link to the provider signs in, by its subject alone', async () => {
      const { issuer, subject, email } = release.linked;
      // The provider's address has a new port in each run.
      const move = 'UPDATE provider_accounts SET issuer = $2 WHERE issuer = $1';
      await sql(postgres.url, move, [issuer, provider.env.OIDC_ISSUER]);
      expect(await signInThrough(provider, server.url, { sub: subject })).toMatchObject({ email });
    });

    test.each(Object.keys(answers))("the %s's old token gets all that it got", async (role) => {
      const losses = [];
      for (const [path, old] of Object.entries(answers[role]))
        losses.push(...lossesFrom(old, await answerTo(as(role), path), `${role} ${path}`));
      expect(unexplained(folder, losses)).toEqual([]);
    });

    test('every file in it downloads unchanged', async () => {
      // The logo is no project's file, and comes with the settings.
      expect((await as('admin').get('settings')).letterhead.logo).toBe(LOGO);
      const logo = `files/${sha256(Buffer.from(LOGO.split(',')[1], 'base64'))}`;
      const files = [...backup.keys()].filter((name) => name.startsWith('files/') && name !== logo);
      expect(files).not.toEqual([]);
      for (const file of files) {
        const path = Object.keys(answers.reviewer).find((each) => each.endsWith(file));
        const response = await fetch(`${server.url}/api/v1/${path}`, {
          headers: { Authorization: `Bearer ${release.tokens.reviewer}` },
        });
        expect(`files/${sha256(await response.bytes())}`).toBe(file);
      }
    });

    test("its sheets open in today's view", () => {
      const sheets = Object.entries(answers.reviewer).filter(([path]) => path.endsWith('/sheet'));
      expect(sheets).not.toEqual([]);
      for (const [, { body: sheet }] of sheets) {
        const html = sheetHtml(sheet);
        for (const words of [sheet.title, sheet.pack.edition]) expect(html).toContain(escapeHtml(words));
        expect(html).not.toMatch(/\b(undefined|NaN)\b/);
      }
    });

    test('its parked event can be retried, and its unreadable message discarded', async () => {
      const parked = await as('admin').list('parked-messages');
      expect(parked.map(({ eventType }) => eventType)).toEqual(['LetterIssued', null]);
      await as('admin').post(`parked-messages/${parked[0].id}/retry`);
      await as('admin').call('DELETE', `parked-messages/${parked[1].id}`);
      const delivery = async () =>
        (await sql(postgres.url, 'SELECT state FROM deliveries WHERE id = $1', [parked[0].id])).rows[0];
      await until(async () => (await delivery()).state === 'done');
      expect(await as('admin').list('parked-messages')).toEqual([]);
    });

    test('a new command continues its chain', async () => {
      const { path } = release.exported;
      const events = () => as('reviewer').list(`${path}/events?limit=1000`);
      const [{ revision }] = await as('reviewer').list(`${path}/documents`);
      const before = await events();
      await as('reviewer').post(`${path}/comments`, {
        revisionId: revision.id,
        kind: 'note',
        text: 'Later.',
      });
      expect((await events()).slice(before.length)).toMatchObject([{ type: 'CommentRaised' }]);
      expect(onStore('verify')).toMatchObject(whole(eventsIn(backup).length + 1));
    });
  });
});

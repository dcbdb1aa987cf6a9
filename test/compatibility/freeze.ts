// Run by scripts/freeze.js, under Jest so that it can use the steps of the system tests.
import { readFileSync, writeFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { isDeepStrictEqual } from 'node:util';
import { borrowEmbeddedPostgres } from '@hullmark/database';
import { unpack } from '../support/archives';
import { startIdentityProvider } from '../support/identity-provider';
import { hullmark } from '../support/run-hullmark';
import { makeFolder, removeFolder, startHullmark } from '../support/server';
import { answersFor } from './answers';
import { currentContracts } from './contracts';
import { recordMonitoring } from './monitoring-record';
import { recordPlanApproval } from './plan-approval-record';
import { eventsIn, missingEventTypes, PUBLIC_URL, writePacked } from './release-folder';
import {
  DOMAIN,
  emailOf,
  openAccounts,
  parkMessages,
  PASSWORD,
  recordLetterhead,
  recordSettings,
  signInThrough,
  SOCIETY,
} from './society-record';

const READERS = ['reviewer', 'yard', 'admin'];

const folder = process.env.FREEZE_INTO;
let dataDir, provider, server;

afterAll(async () => {
  provider?.stop();
  await server?.stop();
  await removeFolder(dataDir);
});

function onStore(...args) {
  const { status, stdout, stderr } = hullmark(...args, '--data-dir', dataDir);
  if (status !== 0) throw new Error(`hullmark ${args[0]} failed: ${stderr}`);
  return stdout.trim();
}

/** Notifications follow their events, so the answers are taken once they have stopped changing. */
async function settledAnswers(as, openApi) {
  for (let before; ; await sleep(1000)) {
    const answers = {};
    for (const role of READERS) answers[role] = await answersFor(role, as[role], openApi);
    if (isDeepStrictEqual(answers, before)) return answers;
    before = answers;
  }
}

test('the release is frozen', async () => {
  dataDir = await makeFolder();
  const added = onStore(
    'add-admin',
    '--email',
    emailOf('admin'),
    '--name',
    'Test admin',
    '--society',
    SOCIETY,
  );
  provider = await startIdentityProvider(PUBLIC_URL);
  const env = { ...provider.env, OIDC_DOMAINS: DOMAIN };
  server = await startHullmark(['serve', '--port', '0', '--data-dir', dataDir], env);
  const as = await openAccounts(server.url, added.split(' ').at(-1));
  // One project's letters have no logo, and the other's have.
  const project = await recordPlanApproval(as);
  await recordLetterhead(as);
  await recordMonitoring(as);
  await recordSettings(as);
  const linked = { issuer: env.OIDC_ISSUER, subject: 'throw-away-subject', email: emailOf('approver') };
  const claims = { sub: linked.subject, email: linked.email, email_verified: true };
  expect(await signInThrough(provider, server.url, claims)).toMatchObject({ email: linked.email });
  await parkMessages((await borrowEmbeddedPostgres(dataDir)).url);

  const contracts = await currentContracts(server.url);
  writePacked(folder, 'contracts', contracts);
  writePacked(folder, 'answers', await settledAnswers(as, contracts.openApi));
  onStore('backup', join(folder, 'backup.tar.gz'));
  onStore('export', project.reference, join(folder, 'export.tar.gz'));

  const backup = await unpack(readFileSync(join(folder, 'backup.tar.gz')));
  const missing = missingEventTypes(contracts.asyncApi, backup);
  if (missing.length > 0)
    throw new Error(`The store has no ${missing.join(', ')}. Add steps to test/compatibility/*-record.ts.`);
  const localPaths = [dataDir, process.cwd(), `${homedir()}/.`];
  const telling = [...backup].filter(([, content]) => localPaths.some((path) => content.includes(path)));
  expect(telling.map(([name]) => name)).toEqual([]);

  const letters = eventsIn(backup).filter(
    ({ type, stream }) => type === 'LetterIssued' && stream.includes(project.id),
  );
  const release = {
    note: 'These secrets, and the signing key in the backup, are throw-away test values. They open nothing else.',
    signIn: { email: emailOf('reviewer'), password: PASSWORD },
    linked,
    tokens: Object.fromEntries(READERS.map((role) => [role, as[role].token])),
    exported: { path: project.path, letterHashes: letters.map(({ hash }) => hash) },
  };
  writeFileSync(join(folder, 'release.json'), `${JSON.stringify(release, null, 2)}\n`);
});

import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { finished } from 'node:stream/promises';
import { setTimeout as sleep } from 'node:timers/promises';
import pg from 'pg';
import { Client } from './support/client';
import { startIdentityProvider } from './support/identity-provider';
import { startHullmark, useDemoServer, useDemoStore } from './support/server';
import { createTestProject } from './support/test-project';
import { Visitor } from './support/visitor';

/** Never called: the tests stand in for the proxy, and choose the copy. */
const PUBLIC_URL = 'https://approval.example';
const PASSWORD = 'correct horse battery';

const env = {
  OIDC_DOMAINS: 'staff.example,either.example',
  OIDC_REQUIRED_DOMAINS: 'staff.example',
};
let provider, copy, project, database;

beforeAll(async () => {
  provider = await startIdentityProvider(PUBLIC_URL);
  Object.assign(env, provider.env);
});
afterAll(() => Promise.all([provider?.stop(), copy?.stop(), database?.end()]));
useDemoStore(env);
const demo = useDemoServer(env);

beforeAll(async () => {
  // The copies differ in two settings, so that both values of each are tried.
  copy = await startHullmark(['serve', '--port', '0'], {
    ...env,
    OIDC_ASSUME_EMAIL_VERIFIED: 'true',
    HULLMARK_LOG_LEVEL: 'info',
  });
  project = await createTestProject(demo.as);
  database = new pg.Client(env.DATABASE_URL);
  await database.connect();
});

const here = (path) => `${demo.url}/api/v1/${path}`;
const there = (path) => `${copy.url}/api/v1/${path}`;

const addPerson = (domain, more = { password: PASSWORD }) =>
  demo.as.admin.post('people', {
    email: `k${randomUUID()}@${domain}`,
    name: 'Second reviewer',
    organisationId: project.people.reviewer.organisationId,
    roles: ['reviewer'],
    ...more,
  });

const tryPassword = (visitor, { email }, password = PASSWORD, at = here) =>
  visitor.send('POST', at('session'), { email, password });

async function signedIn(person) {
  const visitor = new Visitor();
  expect((await tryPassword(visitor, person)).status).toBe(200);
  return visitor;
}

describe('with the provider', () => {
  const claimsOf = ({ id, email }, more) => ({ sub: `subject-${id}`, email, email_verified: true, ...more });

  /** Begins at the second copy, and stops where the provider sends the browser back. */
  const visitProvider = (claims, next = '/inbox') =>
    provider.visit(there(`session/provider?next=${encodeURIComponent(next)}`), claims);

  /** Who is then signed in, or else what the sign-in page is told. */
  async function finish({ visitor, back }, at = here) {
    const { headers } = await visitor.send('GET', at(back));
    const { body } = await visitor.send('GET', at('session'));
    return body.person?.id ?? new URL(headers.location, PUBLIC_URL).searchParams.get('failure');
  }

  const outcomeOf = async (claims, at) => finish(await visitProvider(claims), at);

  let person;
  beforeEach(async () => {
    person = await addPerson('staff.example', {});
  });

  test("a sign-in begun on one copy ends on another, with the directory's roles and the page wanted", async () => {
    const claims = claimsOf(person, { email: person.email.toUpperCase(), roles: ['admin'] });
    const { visitor, back } = await visitProvider(claims, '/projects?q=a%20b#top');
    const { status, headers } = await visitor.send('GET', here(back));
    expect([status, headers.location]).toEqual([303, '/sign-in?next=%2Fprojects%3Fq%3Da%2520b%23top']);
    expect((await visitor.send('GET', there('session'))).body.person).toEqual(person);
    expect(visitor.cookies.has('hullmark_sign_in')).toBe(false);
  });

  test.each(['https://other.example/', '//other.example', '/\\other.example'])(
    'it never leads on to %s',
    async (next) => {
      const { visitor, back } = await visitProvider(claimsOf(person), next);
      expect((await visitor.send('GET', here(back))).headers.location).toBe('/sign-in');
    },
  );

  test('a wrong state, or the right one in another browser, signs nobody in', async () => {
    const { visitor, back } = await visitProvider(claimsOf(person));
    expect(await finish({ visitor, back: back.replace(/state=[^&]+/, 'state=wrong') })).toBe(
      'sign-in-lapsed',
    );
    expect(await finish({ visitor: new Visitor(), back })).toBe('sign-in-lapsed');
    expect(await finish({ visitor, back })).toBe(person.id);
  });

  test('a code works once, and only in the attempt that asked for it', async () => {
    const [first, second] = [await visitProvider(claimsOf(person)), await visitProvider(claimsOf(person))];
    const replaying = Object.assign(new Visitor(), { cookies: new Map(first.visitor.cookies) });
    const swapped = second.back.replace(/code=[^&]+/, /code=[^&]+/.exec(first.back)[0]);
    expect(await finish({ ...second, back: swapped })).toBe('provider-refused');
    expect(await finish(first)).toBe(person.id);
    expect(await finish({ ...first, visitor: replaying }, there)).toBe('provider-refused');
  });

  test('an address must be verified, and one without the mark passes only where the operator says so', async () => {
    expect(await outcomeOf(claimsOf(person, { email_verified: false }))).toBe('email-unverified');
    expect(await outcomeOf(claimsOf(person, { email_verified: false }), there)).toBe('email-unverified');
    expect(await outcomeOf(claimsOf(person, { email_verified: undefined }))).toBe('email-unverified');
    expect(await outcomeOf(claimsOf(person, { email_verified: undefined }), there)).toBe(person.id);
  });

  test('it lets in no stranger, no look-alike, nobody outside its domains and nobody deactivated', async () => {
    const kelvin = person.email.replace('k', '\u212a');
    expect(await outcomeOf(claimsOf(person, { email: 'nobody@staff.example' }))).toBe('person-unknown');
    expect(await outcomeOf(claimsOf(person, { email: kelvin }))).toBe('person-unknown');
    expect(await outcomeOf(claimsOf(project.people.yard))).toBe('person-unknown');
    expect(await outcomeOf(claimsOf(person))).toBe(person.id);
    await demo.as.admin.call('PATCH', `people/${person.id}`, { active: false });
    expect(await outcomeOf(claimsOf(person))).toBe('person-unknown');
  });

  test('after the first time the subject decides, until an admin unlinks it', async () => {
    const other = await addPerson('staff.example', {});
    const successor = claimsOf(person, { sub: randomUUID() });
    expect(await outcomeOf(claimsOf(person))).toBe(person.id);
    expect(await outcomeOf(claimsOf(person, { email: other.email }))).toBe(person.id);
    expect(await outcomeOf(successor)).toBe('account-mismatch');
    await demo.as.admin.call('DELETE', `people/${person.id}/provider-account`);
    expect(await outcomeOf(successor)).toBe(person.id);
  });

  test('the sign-in page is told when the person turns back, or the provider is down', async () => {
    expect(await outcomeOf(undefined)).toBe('provider-refused');
    const begun = await visitProvider(claimsOf(person));
    provider.down = true;
    const answers = [await finish(begun), await finish({ visitor: new Visitor(), back: 'session/provider' })];
    provider.down = false;
    expect(answers).toEqual(['provider-unavailable', 'provider-unavailable']);
  });

  test('where it is required no password works or can be set, and elsewhere one does', async () => {
    const moved = await addPerson('either.example');
    await signedIn(moved);
    const email = moved.email.replace('either', 'staff');
    await demo.as.admin.call('PATCH', `people/${moved.id}`, { email });
    const [known, unknown] = [
      await tryPassword(new Visitor(), { email: email.toUpperCase() }),
      await tryPassword(new Visitor(), { email: 'nobody@staff.example' }),
    ];
    expect([known.body.code, known.body]).toEqual(['provider-required', unknown.body]);
    await expect(demo.as.admin.put(`people/${person.id}/password`, { password: PASSWORD })).rejects.toThrow(
      'provider-required',
    );
    await expect(addPerson('staff.example')).rejects.toThrow('provider-required');
    await expect(addPerson('test.example', {})).rejects.toThrow('password-required');
  });

  test('sign-ins and refusals are logged, without a password, a code or a token', async () => {
    const begun = await visitProvider(claimsOf(person));
    await finish(begun, there);
    const other = await addPerson('test.example');
    await signedIn(other);
    await tryPassword(new Visitor(), { email: PASSWORD }, PASSWORD, there);
    await tryPassword(new Visitor(), project.people.observer, PASSWORD, there);
    const refused = new RegExp(`"code":"sign-in-failed".*"personId":"${project.people.observer.id}"`);
    while (!refused.test(copy.output())) await sleep(20);
    const log = demo.server.output() + copy.output();
    expect(log).toMatch(new RegExp(`"access":"signed-in".*"method":"provider","personId":"${person.id}"`));
    expect(log).toMatch(new RegExp(`"access":"signed-in".*"method":"password","personId":"${other.id}"`));
    const code = /code=([^&]+)/.exec(begun.back)[1];
    const secrets = [PASSWORD, code, env.OIDC_CLIENT_SECRET, begun.visitor.cookies.get('hullmark_session')];
    expect(secrets.filter((secret) => log.includes(secret))).toEqual([]);
  });
});

describe('wrong passwords', () => {
  /** All at once, over both copies. */
  async function burst(length, send) {
    const answers = await Promise.all(
      Array.from({ length }, (_, index) => send(index % 2 ? here : there, index)),
    );
    const refused = answers.filter(({ status }) => status === 429);
    return { checked: length - refused.length, refusal: refused[0] };
  }
  const pass = (seconds) =>
    database.query('UPDATE sign_in_attempts SET forgotten_at = forgotten_at - make_interval(secs => $1)', [
      seconds,
    ]);

  test('five are checked from one address, whether or not the account exists, and then one a minute', async () => {
    const [person, visitor] = [await addPerson('test.example'), new Visitor()];
    for (const who of [{ email: 'nobody@test.example' }, person]) {
      const { checked, refusal } = await burst(12, (at) => tryPassword(visitor, who, 'wrong', at));
      expect([checked, refusal.body.code]).toEqual([5, 'sign-in-throttled']);
      expect(refusal.headers['retry-after']).toMatch(/^([1-5]?\d|60)$/);
    }
    const { status, headers } = await tryPassword(visitor, person);
    expect(status).toBe(429);
    await signedIn(person);
    await pass(headers['retry-after']);
    expect((await tryPassword(visitor, person)).status).toBe(200);
  });

  test('twenty from many addresses close an account to strangers, but not to a browser that it has used', async () => {
    const person = await addPerson('test.example');
    const own = await signedIn(person);
    expect((await burst(24, (at) => tryPassword(new Visitor(), person, 'wrong', at))).checked).toBe(20);
    expect((await tryPassword(own, person)).status).toBe(200);
  });

  test('thirty at different accounts close an address', async () => {
    const visitor = new Visitor();
    const { checked } = await burst(34, (at, index) =>
      tryPassword(visitor, { email: `${index}@test.example` }, 'wrong', at),
    );
    expect(checked).toBe(30);
  });

  test('the current password can be tried five times', async () => {
    const visitor = await signedIn(await addPerson('test.example'));
    const change = { currentPassword: 'wrong', password: PASSWORD };
    expect((await burst(8, (at) => visitor.send('PUT', at('session/password'), change))).checked).toBe(5);
  });
});

describe('what is open on one copy, when access ends on another', () => {
  /** Without word of the change, a copy would look again only after 10 s. */
  const promptly = (ending) =>
    Promise.race([ending.then(() => 'ended'), sleep(4000, 'open', { ref: false })]);
  const open = async (visitor, path, headers) =>
    (await once(visitor.begin('GET', there(path), headers).end(), 'response'))[0];
  const admin = (method, path, body) => demo.as.admin.call(method, path, body);
  const leaveProject = () => admin('DELETE', `${project.path}/members/${person.id}`);

  let person, visitor;
  beforeEach(async () => {
    person = await addPerson('test.example');
    await admin('PUT', `${project.path}/members/${person.id}`);
    visitor = await signedIn(person);
  });

  const change = { currentPassword: PASSWORD, password: `another ${PASSWORD}` };
  test.each([
    ['signing out', () => visitor.send('DELETE', here('session'))],
    [
      'a changed password',
      async () => (await signedIn(person)).send('PUT', here('session/password'), change),
    ],
    ['a reset password', () => admin('PUT', `people/${person.id}/password`, { password: PASSWORD })],
    ['deactivation', () => admin('PATCH', `people/${person.id}`, { active: false })],
    ['other roles', () => admin('PATCH', `people/${person.id}`, { roles: ['surveyor'] })],
    ['removal from a project', leaveProject],
    ["an admin's ending of all sign-ins", () => admin('DELETE', `people/${person.id}/credentials`)],
    [
      'expiry',
      () =>
        database.query(`UPDATE tokens SET expires_at = now() + '0.3 s' WHERE person_id = $1`, [person.id]),
    ],
  ])('%s ends a live stream', async (_, revoke) => {
    const stream = (await open(visitor, 'live')).resume();
    await revoke();
    expect(await promptly(finished(stream))).toBe('ended');
  });

  test("revoking a token ends its stream, and not its owner's other one", async () => {
    const { id, token } = (await visitor.send('POST', here('tokens'), { name: 'Script' })).body;
    const [own, script] = [
      await open(visitor, 'live'),
      await open(visitor, 'live', { Authorization: `Bearer ${token}` }),
    ];
    await visitor.send('DELETE', here(`tokens/${id}`));
    expect(await promptly(finished(script.resume()))).toBe('ended');
    await project.submit([await project.drawing('D1', 'A')]);
    let received = '';
    for await (const chunk of own) if ((received += chunk).includes(project.id)) break;
    expect(received).toContain(project.id);
  });

  test('removal from a project breaks off an upload and a download', async () => {
    const size = 24 * 2 ** 20;
    const attachment = await demo.as.yard.upload(project.path, 'model.bin', Buffer.alloc(size));
    await project.submit([{ ...(await project.drawing('D2', 'A')), attachments: [attachment] }]);
    const headers = { 'Content-Type': 'application/octet-stream', 'Content-Length': size };
    const upload = visitor.begin('POST', there(`${project.path}/files?name=part.bin`), headers);
    const brokenOff = once(upload, 'error');
    upload.write('The first of it');
    // Unread, it stalls once the sockets' buffers are full.
    const download = await open(visitor, `${project.path}/files/${attachment.sha256}`);
    const downloaded = finished(download).catch(({ code }) => code);
    await leaveProject();
    expect(await promptly(brokenOff)).toBe('ended');
    download.resume();
    expect([download.statusCode, await downloaded]).toEqual([200, 'ECONNRESET']);
  });

  test('a token cannot make one that outlasts it, and an admin ends both', async () => {
    const parent = (await visitor.send('POST', here('tokens'), { name: 'A day', expiresInDays: 1 })).body;
    const child = await new Client(demo.url, parent.token).post('tokens', { name: 'For ever' });
    expect(child.expiresAt).toBe(parent.expiresAt);
    await admin('DELETE', `people/${person.id}/credentials`);
    for (const { token } of [parent, child])
      expect((await new Client(copy.url, token).send('GET', 'session')).status).toBe(401);
  });
});

import { Client } from '../support/client';
import { LOGO } from '../support/logo';
import { sql } from '../support/sql';

export const SOCIETY = 'Throw-away Test Society';
export const PASSWORD = 'a throw-away value for tests';

export const DOMAIN = 'test.example';

export const emailOf = (role) => `${role}@${DOMAIN}`;

/** Gives the headers of a browser that has signed in. */
export async function signIn(url, email, password) {
  const { status, headers, body } = await new Client(url).send('POST', 'session', { email, password });
  if (status !== 200) throw new Error(`${email} could not sign in: ${JSON.stringify(body)}`);
  const cookies = headers.getSetCookie().map((cookie) => cookie.split(';')[0]);
  return { Cookie: cookies.join('; '), 'X-CSRF-Token': body.csrfToken };
}

/** Gives who is signed in by the provider's word, if anyone. */
export async function signInThrough(provider, url, claims) {
  const { visitor, back } = await provider.visit(`${url}/api/v1/session/provider`, claims);
  await visitor.send('GET', `${url}/api/v1/${back}`);
  return (await visitor.send('GET', `${url}/api/v1/session`)).body.person;
}

async function clientOf(url, role, password = PASSWORD) {
  const session = await signIn(url, emailOf(role), password);
  const { token } = await new Client(url).post('tokens', { name: 'Throw-away test token' }, session);
  return new Client(url, token);
}

/** Gives a client for each role. All but the admin have `PASSWORD`. */
export async function openAccounts(url, adminPassword) {
  const admin = await clientOf(url, 'admin', adminPassword);
  const yard = await admin.post('organisations', { kind: 'yard', name: 'Yard', addressLines: [] });
  await admin.put(`organisations/${yard.id}`, { name: 'Test Shipyard', addressLines: ['1 Dry Dock Road'] });
  const society = (await admin.get('session')).person.organisationId;

  const as = { admin };
  for (const role of ['yard', 'reviewer', 'approver', 'surveyor']) {
    const { id } = await admin.post('people', {
      organisationId: role === 'yard' ? yard.id : society,
      email: emailOf(role),
      name: `Test ${role}`,
      roles: [role],
      password: PASSWORD,
    });
    await admin.call('PATCH', `people/${id}`, { title: `The ${role}` });
    as[role] = await clientOf(url, role);
  }
  return as;
}

export const recordLetterhead = ({ admin }) =>
  admin.put('settings/letterhead', {
    name: SOCIETY,
    addressLines: ['1 Harbour Street'],
    footer: 'A test. This document has no force.',
    logo: LOGO,
  });

/** None is left as its default, so a setting that is lost shows. */
export async function recordSettings({ admin, yard }) {
  await yard.put('notifications/preferences', { mail: false });
  await admin.put('settings/policy', { approverMayRecommend: true });
  await admin.put('settings/turn-days', { societyDays: 11, yardDays: 17 });
  await admin.put('settings/hot-spots', { strengthUtilisation: 0.85, fatigueLifeFactor: 2.5 });

  const figures = (await admin.list('settings/unconfirmed-defaults')).slice(0, 2);
  for (const { id, value } of figures)
    await admin.post('settings/confirmed-figures', { id, value, source: 'A test, and no standard.' });
  await admin.call('DELETE', `settings/confirmed-figures/${encodeURIComponent(figures[0].id)}`);
}

/** No route parks a message. This is how one is left that kept killing its worker, and one that could not be read. */
export const parkMessages = (databaseUrl) =>
  sql(
    databaseUrl,
    `UPDATE deliveries SET state = 'parked', attempts = 6, error = 'The worker died.', parked_at = now(), due_at = 'infinity'
      WHERE arrival = (SELECT min(arrival) FROM deliveries WHERE subscription = 'reporting' AND event_type = 'LetterIssued');
     INSERT INTO deliveries (subscription, message_sha256, state, attempts, error, parked_at)
     VALUES ('reporting', repeat('0', 64), 'rejected', 1, 'It is not JSON.', now())`,
  );

import { randomBytes, randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { unpack } from './support/archives';
import { Client } from './support/client';
import { useDemoServer } from './support/server';
import { createTestProject } from './support/test-project';
import { until } from './support/until';
import { Visitor } from './support/visitor';

const demo = useDemoServer({
  HULLMARK_UNUSED_UPLOAD_GIGABYTES: '0.04',
  HULLMARK_PUBLIC_REQUESTS_PER_MINUTE: '60',
});

let project, drawing, revision;
beforeAll(async () => {
  project = await createTestProject(demo.as);
  drawing = await project.drawing('D1', 'A');
  revision = (await project.submit([drawing])).D1;
});

async function addPerson(roles, organisationId) {
  const account = { email: `${randomUUID()}@test.example`, password: 'correct horse battery' };
  return {
    ...account,
    ...(await demo.as.admin.post('people', { ...account, name: 'Test Person', roles, organisationId })),
  };
}

/** What a browser would hold after signing in. */
async function signIn({ email, password }) {
  const answer = await new Client(demo.url).send('POST', 'session', { email, password });
  const cookie = answer.headers.getSetCookie().find((each) => each.startsWith('hullmark_session=')) ?? null;
  const send = (method, path, body, headers = { 'X-CSRF-Token': answer.body.csrfToken }) =>
    new Client(demo.url).send(method, path, body, { Cookie: cookie.split(';')[0], ...headers });
  return { ...answer, cookie, send };
}

describe('another yard', () => {
  test('gets 404 for a project and for its files', async () => {
    const { otherYard, yard } = demo.as;
    for (const part of [
      '',
      '/events',
      '/documents',
      '/comments',
      '/letters',
      `/files/${drawing.file.sha256}`,
    ]) {
      expect([part, (await yard.send('GET', project.path + part)).status]).toEqual([part, 200]);
      expect((await otherYard.send('GET', project.path + part)).body).toEqual(
        (await otherYard.send('GET', `projects/${randomUUID()}${part}`)).body,
      );
      expect((await otherYard.send('GET', project.path + part)).status).toBe(404);
    }
    expect((await otherYard.list('projects')).map(({ id }) => id)).not.toContain(project.id);
  });

  test('cannot reach a file through a project of its own by knowing the hash', async () => {
    const own = await createTestProject({ ...demo.as, yard: demo.as.otherYard });
    await expect(own.submit([drawing])).rejects.toThrow('file-not-uploaded');
    expect((await demo.as.otherYard.send('GET', `${own.path}/files/${drawing.file.sha256}`)).status).toBe(
      404,
    );
  });

  test('cannot be made a member', async () => {
    const { person } = await demo.as.otherYard.get('session');
    await expect(demo.as.admin.put(`${project.path}/members/${person.id}`)).rejects.toThrow(
      'person-of-another-yard',
    );
  });
});

test('an observer sees a document only once it is decided, and an admin never', async () => {
  const { observer, admin } = demo.as;
  const own = await createTestProject(demo.as);
  const plan = await own.drawing('D1', 'A');
  const { D1 } = await own.submit([plan]);
  const seen = async () => [
    (await observer.list(`${own.path}/documents`)).length,
    (await observer.send('GET', `${own.path}/files/${plan.file.sha256}`)).status,
  ];

  expect(await seen()).toEqual([0, 404]);
  await own.recommend(D1, 'approved');
  await own.decide([{ revisionId: D1.id, outcome: 'approved' }]);
  await own.submit([await own.drawing('D1', 'B')]);
  expect(await seen()).toEqual([1, 200]);
  expect((await own.document(D1, observer)).revisions.map(({ label }) => label)).toEqual(['A']);
  expect((await admin.send('GET', `${own.path}/documents`)).status).toBe(403);
});

test("an export is the society's alone, and holds nothing of another project", async () => {
  const { reviewer, yard, observer, admin, otherYard } = demo.as;
  const own = await createTestProject(demo.as);
  const plan = await own.drawing('D1', 'A');
  const { D1 } = await own.submit([
    { ...plan, title: '<b>Deck', file: { ...plan.file, name: '../<i>.pdf' } },
  ]);
  await reviewer.post(`${own.path}/comments`, {
    revisionId: D1.id,
    kind: 'note',
    text: 'A draft',
    draft: true,
  });
  const fetched = (client) => client.send('GET', `${own.path}/export`);

  const refused = await Promise.all([yard, observer, admin, otherYard].map(fetched));
  expect(refused.map(({ status }) => status)).toEqual([403, 403, 403, 404]);
  const entries = await unpack((await fetched(reviewer)).body);
  expect([...entries.keys()].filter((path) => path.startsWith('files/'))).toEqual([
    `files/${plan.file.sha256}/i.pdf`,
  ]);
  expect(String(entries.get('index.html'))).not.toMatch(/<b>Deck|<i>/);
  const everything = [...entries.values()].join();
  expect(everything).toContain('A draft');
  expect(everything).not.toMatch(new RegExp(`${project.id}|${project.reference}|"position"`));
});

test('live updates reach members, and tell the yard nothing of drafts', async () => {
  const stream = await fetch(`${demo.url}/api/v1/live`, {
    headers: { Authorization: `Bearer ${demo.as.yard.token}` },
  });
  const other = await createTestProject({ ...demo.as, yard: demo.as.otherYard });
  const comment = { revisionId: revision.id, kind: 'note', text: 'Text' };
  await demo.as.reviewer.post(`${project.path}/comments`, { ...comment, draft: true });
  await demo.as.reviewer.post(`${project.path}/comments`, comment);

  let received = '';
  for await (const chunk of stream.body)
    if ((received += Buffer.from(chunk)).includes('CommentRaised')) break;
  expect(received).toContain(`data: {"projectId":"${project.id}","type":"CommentRaised"}`);
  expect(received).not.toMatch(new RegExp(`Draft|${other.id}`));
});

describe('signing in', () => {
  let person;
  beforeEach(async () => {
    person = await addPerson(['yard'], project.yardId);
  });

  test('a wrong password and an unknown address get the same answer', async () => {
    const [wrong, unknown] = [
      await signIn({ ...person, password: 'wrong' }),
      await signIn({ ...person, email: 'nobody@test.example' }),
    ];
    expect([wrong.status, wrong.cookie, wrong.body]).toEqual([401, null, unknown.body]);
  });

  test('the cookie is hidden from scripts, and commands need the CSRF token beside it', async () => {
    const browser = await signIn({ ...person, email: person.email.toUpperCase() });
    expect(browser.cookie).toMatch(/HttpOnly.*SameSite=Lax/);
    expect((await browser.send('POST', 'tokens', { name: 'x' }, {})).body.code).toBe('csrf-token-wrong');
    expect((await browser.send('DELETE', 'session')).status).toBe(204);
    expect((await browser.send('GET', 'session')).status).toBe(401);
  });

  test("another site's form cannot sign anyone in", async () => {
    const body = Buffer.from(JSON.stringify({ email: person.email, password: person.password }));
    expect(
      (await new Client(demo.url).send('POST', 'session', body, { 'Content-Type': 'text/plain' })).status,
    ).toBe(415);
  });

  test('a token works until it is revoked, and only its owner can revoke it', async () => {
    const browser = await signIn(person);
    const { id, token } = (await browser.send('POST', 'tokens', { name: 'Script' })).body;
    expect((await demo.as.yard.send('DELETE', `tokens/${id}`)).status).toBe(404);
    expect((await new Client(demo.url, token).get('session')).person.id).toBe(person.id);
    await browser.send('DELETE', `tokens/${id}`);
    expect((await new Client(demo.url, token).send('GET', 'session')).status).toBe(401);
  });

  test('a new password ends the other sign-ins, and deactivation ends them all', async () => {
    const [here, elsewhere] = [await signIn(person), await signIn(person)];
    const password = 'another long password';
    expect((await here.send('PUT', 'session/password', { currentPassword: 'wrong', password })).status).toBe(
      403,
    );
    await here.send('PUT', 'session/password', { currentPassword: person.password, password });
    expect([
      (await here.send('GET', 'session')).status,
      (await elsewhere.send('GET', 'session')).status,
    ]).toEqual([200, 401]);

    await demo.as.admin.call('PATCH', `people/${person.id}`, { active: false });
    expect([
      (await here.send('GET', 'session')).status,
      (await signIn({ ...person, password })).status,
    ]).toEqual([401, 401]);
  });
});

test('roles follow the organisation, and the last admin stays', async () => {
  const { person: admin } = await demo.as.admin.get('session');
  await expect(addPerson(['approver'], project.yardId)).rejects.toThrow('role-not-open');
  await expect(addPerson(['admin', 'approver'], admin.organisationId)).rejects.toThrow('admin-takes-no-part');
  await expect(demo.as.admin.call('PATCH', `people/${admin.id}`, { active: false })).rejects.toThrow(
    'last-admin',
  );
});

describe('limits', () => {
  async function newMember() {
    const person = await addPerson(['yard'], project.yardId);
    await demo.as.admin.put(`${project.path}/members/${person.id}`);
    const { body } = await (await signIn(person)).send('POST', 'tokens', { name: 'Script' });
    return new Client(demo.url, body.token);
  }

  test('an address that guesses at verification codes is told to wait, whatever it claims to be', async () => {
    const guess = (count) =>
      new Client(demo.url).send('GET', `verifications/${count}`, undefined, {
        'X-Forwarded-For': `192.0.2.${count}`,
      });
    const answers = await Promise.all(Array.from({ length: 120 }, (_, count) => guess(count)));
    const refused = answers.find(({ status }) => status === 429);
    expect([refused.body.code, refused.headers.get('retry-after')]).toEqual(['too-many-requests', '1']);
    expect((await demo.as.yard.send('GET', 'projects')).status).toBe(200);
  });

  test('an address that keeps sending wrong tokens is told to wait, and is still served with a right one', async () => {
    const ask = async (visitor, token) => {
      const sent = visitor.begin('GET', `${demo.url}/api/v1/session`, { Authorization: `Bearer ${token}` });
      const [response] = await once(sent.end(), 'response');
      return response.resume().statusCode;
    };
    const office = new Visitor();
    const statuses = await Promise.all(Array.from({ length: 120 }, (_, count) => ask(office, `hm_${count}`)));
    expect(new Set(statuses)).toEqual(new Set([401, 429]));
    expect(statuses.filter((status) => status === 401).length).toBeGreaterThanOrEqual(60);
    expect([await ask(office, demo.as.yard.token), await ask(new Visitor(), 'hm_0')]).toEqual([200, 401]);
  });

  test('a person has at most 20 live streams', async () => {
    const headers = { Authorization: `Bearer ${(await newMember()).token}` };
    const streams = await Promise.all(
      Array.from({ length: 21 }, () => fetch(`${demo.url}/api/v1/live`, { headers })),
    );
    expect(streams.map(({ status }) => status).sort()).toEqual([...Array(20).fill(200), 429]);
    await Promise.all(streams.map(({ body }) => body.cancel()));
  });

  test('a person has at most 2 exports under way, and one that is given up makes room', async () => {
    const { reviewer, approver } = demo.as;
    // More than the sockets hold, so an export that is not read stays under way.
    const attachments = [await reviewer.upload(project.path, 'large.bin', randomBytes(20e6))];
    await reviewer.post(`${project.path}/comments`, {
      revisionId: revision.id,
      kind: 'note',
      text: 'Text',
      attachments,
    });
    const answers = [];
    async function begin({ token }) {
      const headers = { Authorization: `Bearer ${token}` };
      answers.push(await fetch(`${demo.url}/api/v1/${project.path}/export`, { headers }));
      return answers.at(-1).status;
    }
    for (const person of [reviewer, reviewer, reviewer, approver]) await begin(person);
    expect(answers.map(({ status }) => status)).toEqual([200, 200, 429, 200]);
    await answers[0].body.cancel();
    await until(async () => (await begin(reviewer)) === 200);
    await Promise.all(answers.map(({ body }) => body.cancel()));
  });

  test('uploads that nothing names are bounded, and naming one makes room', async () => {
    const yard = await newMember();
    // 39.5 of 40 MB leaves less than the 1 MB that any file counts as.
    const large = await yard.upload(project.path, 'large.bin', Buffer.alloc(39.5e6));
    await expect(yard.upload(project.path, 'small.txt', 'x')).rejects.toThrow('unused-uploads-too-large');
    const comment = { revisionId: revision.id, kind: 'design', text: 'Send it.' };
    const { id } = await demo.as.reviewer.post(`${project.path}/comments`, comment);
    await yard.post(`${project.path}/comments/${id}/replies`, { text: 'Here.', attachments: [large] });
    expect((await yard.upload(project.path, 'small.txt', 'x')).name).toBe('small.txt');
  });
});

import { execFile } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { promisify } from 'node:util';
import pg from 'pg';
import { environment, launcher } from './support/run-hullmark';
import { startHullmark, useDemoServer, useDemoStore } from './support/server';
import { SMTP_PASSWORD, useSmtpServer } from './support/smtp';
import { braceInput, createTestProject } from './support/test-project';

let database;
afterAll(() => database?.end());
const smtp = useSmtpServer();
const env = { HULLMARK_PUBLIC_URL: 'https://approval.example' };
useDemoStore(env);
beforeAll(async () => {
  Object.assign(env, smtp.env);
  database = new pg.Client(env.DATABASE_URL).on('error', () => undefined);
  await database.connect();
});
const demo = useDemoServer(env);

const count = async (rows) => (await database.query(`SELECT FROM ${rows}`)).rowCount;

/** Every event is handled, and no mail is yet to be tried for the first time or under way. */
const settled = () =>
  smtp.until(async () => {
    const current = await count(
      `subscription_checkpoints WHERE subscription = 'notification' AND position = (SELECT max(position) FROM events)`,
    );
    return (
      current === 1 &&
      (await count(`deliveries WHERE state = 'waiting'`)) === 0 &&
      (await count(`notifications WHERE mail = 'sending' OR (mail = 'waiting' AND mail_attempts = 0)`)) === 0
    );
  });

async function projectWithDrawing(details = {}) {
  const project = await createTestProject(demo.as);
  const { D1 } = await project.submit([{ ...(await project.drawing('D1', 'A')), ...details }]);
  const comment = (text, more = {}) =>
    demo.as.reviewer.post(`${project.path}/comments`, { revisionId: D1.id, kind: 'design', text, ...more });
  const told = (role) => demo.as[role].list(`notifications?q=${project.reference}`);
  const mailed = (role) => smtp.to(project.people[role], project);
  return { project, D1, comment, told, mailed };
}

test('each role is told once, in the app and by mail, of what concerns it and not of its own acts', async () => {
  const { yard, reviewer, approver } = demo.as;
  const { project, D1, comment, told, mailed } = await projectWithDrawing();
  const { N1, N2 } = await project.submit([
    await project.analysis('N1', 'A', braceInput(400e3)),
    await project.analysis('N2', 'A', braceInput(100e3)),
  ]);
  await Promise.all([project.calculated(N1), project.calculated(N2)]);
  const personId = project.people.reviewer.id;
  await approver.put(`${project.path}/documents/${D1.documentId}/assignee`, { personId });
  await reviewer.put(`${project.path}/documents/${N1.documentId}/assignee`, { personId });
  await reviewer.put(`${project.path}/documents/${D1.documentId}/due-date`, {
    task: 'review',
    dueOn: '2099-01-02',
  });
  expect(await reviewer.list(`inbox?projectId=${project.id}&assigned=me`)).toMatchObject([
    { task: 'review', revision: { number: 'N1' } },
    { task: 'review', revision: { number: 'D1' }, dueOn: '2099-01-02', assignee: { id: personId } },
  ]);
  await comment('A secret draft', { kind: 'note', draft: true });
  const { id } = await comment('Explain.');
  await comment('Check the fit-up.', { kind: 'survey' });
  await yard.post(`${project.path}/comments/${id}/replies`, { text: 'Explained.' });
  await reviewer.post(`${project.path}/comments/${id}/close`, { reason: 'Accepted.' });
  await project.recommend(D1, 'approved');
  await project.letterPdf((await project.decide([{ revisionId: D1.id, outcome: 'approved' }])).body);
  await settled();

  const expected = {
    yard: 'SheetProduced CommentRaised CommentRaised CommentClosed LetterRendered',
    reviewer:
      'TransmittalSubmitted TransmittalSubmitted SheetProduced DocumentAssigned CommentReplied LetterRendered',
    approver: 'OutcomeRecommended',
    surveyor: 'CommentRaised LetterRendered',
    observer: 'LetterRendered',
  };
  for (const [role, types] of Object.entries(expected)) {
    const notifications = (await told(role)).reverse();
    expect([role, notifications.map(({ eventType }) => eventType).join(' ')]).toEqual([role, types]);
    expect(
      mailed(role)
        .map(({ subject }) => subject)
        .sort(),
    ).toEqual(notifications.map(({ subject }) => `[${project.reference}] ${subject}`).sort());
  }
  const paths = ['events', 'documents', `documents/${D1.documentId}`, `documents/${N1.documentId}/turns`];
  const yards = [
    mailed('yard'),
    ...(await Promise.all(paths.map((path) => yard.get(`${project.path}/${path}`)))),
  ];
  expect(JSON.stringify(yards)).not.toMatch(/secret|recommends|assigne|2099-01-02/i);

  const unread = async () => (await yard.get(`notifications?q=${project.reference}&read=false`)).total;
  const [first, second] = await told('yard');
  await reviewer.post('notifications/read', { ids: [second.id] });
  await yard.post('notifications/read', { ids: [first.id] });
  expect(await unread()).toBe(4);
  await yard.post('notifications/read', {});
  expect(await unread()).toBe(0);
});

test('the reviewer is told once of an approval that goes stale, and not of a run with the same sheet', async () => {
  const { project, D1, told, mailed } = await projectWithDrawing();
  const models = [{ number: 'D1', revision: 'A' }];
  const { N1 } = await project.submit([await project.analysis('N1', 'A', braceInput(100e3), models)]);
  await project.calculated(N1);
  for (const revision of [D1, N1]) await project.recommend(revision, 'approved');
  await project.decide([D1, N1].map(({ id }) => ({ revisionId: id, outcome: 'approved' })));
  const stale = async (role) => {
    await settled();
    return (await told(role)).filter(({ eventType }) => eventType === 'ApprovalWentStale');
  };
  await demo.as.reviewer.post(`${project.path}/calculations`, { revisionId: N1.id });
  await project.calculated(N1);
  expect(await stale('reviewer')).toEqual([]);

  for (const label of ['B', 'C']) await project.submit([await project.drawing('D1', label)]);
  expect(await stale('reviewer')).toMatchObject([
    {
      subject: 'The approval of N1 rev. A is stale',
      body: expect.stringContaining('D1 rev. A, now superseded'),
    },
  ]);
  expect(mailed('reviewer').filter(({ subject }) => subject.endsWith('is stale'))).toHaveLength(1);
  expect([await stale('yard'), await stale('approver')]).toEqual([[], []]);
});

test('what people write stays text in the subject and the body', async () => {
  const words = '<script>alert(1)</script> {{name}} =cmd() 선체';
  const { person } = await demo.as.reviewer.get('session');
  const rename = (name) => demo.as.admin.call('PATCH', `people/${person.id}`, { name });
  const { project, comment, mailed } = await projectWithDrawing({ title: words });
  await rename(`${words} "a" <other@test.example>`);
  const text = `${words}\n.\nBcc: other@test.example\n\nThe end`;
  await comment(text.replaceAll('\n', '\r\n'));
  await rename(person.name);
  await project.submit([await project.drawing('D2', 'A')], '=?utf-8?Q?a=0Ab?=');
  await settled();

  const [mail] = mailed('yard');
  expect(mail.subject).toBe(
    `[${project.reference}] ${words} "a" <other@test.example> raised comment 1 on D1`,
  );
  expect(mail.text).toContain(
    `D1 rev. A: ${words}\n${text}\n\nhttps://approval.example/projects/${project.id}/`,
  );
  expect(mail).toMatchObject({ html: false, recipients: [project.people.yard.email] });
  expect([mail.headers.get('content-type').value, mail.headers.has('bcc')]).toEqual(['text/plain', false]);
  expect(mailed('reviewer').at(-1).subject.replaceAll('\u2060', '')).toContain('=?utf-8?Q?a=0Ab?=');
});

test('someone who has turned mail off gets none, and someone who has left gets nothing', async () => {
  const { project, comment, told, mailed } = await projectWithDrawing();
  await demo.as.yard.put('notifications/preferences', { mail: false });
  await comment('First.', { kind: 'survey' });
  await settled();
  await demo.as.yard.put('notifications/preferences', { mail: true });
  await demo.as.admin.call('DELETE', `${project.path}/members/${project.people.surveyor.id}`);
  await comment('Second.', { kind: 'survey' });
  await settled();
  expect([(await told('yard')).length, mailed('yard').length]).toEqual([2, 1]);
  expect([(await told('surveyor')).length, mailed('surveyor').length]).toEqual([0, 1]);
});

test('a refusal blocks nobody else, and only a mail that surely did not arrive is tried again', async () => {
  const { project, comment, mailed } = await projectWithDrawing();
  const { yard, surveyor } = project.people;
  smtp.refusals.set(yard.email, [550, 451]);
  smtp.hangUps.add(surveyor.email);
  await comment('Refused for good.', { kind: 'survey' });
  await comment('Put off.', { kind: 'survey' });
  await smtp.until(() => mailed('yard').length > 0);
  await settled();
  expect(mailed('yard').map(({ text }) => text)).toEqual([expect.stringContaining('Put off.')]);
  expect(mailed('surveyor')).toHaveLength(2);
  expect([
    await count(`notifications WHERE mail = 'failed'`),
    await count(`notifications WHERE mail = 'unknown'`),
  ]).toEqual([1, 1]);
});

test('nobody is told twice: with two copies, after a rebuild, or when every event comes again', async () => {
  const copy = await startHullmark(['serve', '--port', '0', '--data-dir', demo.dataDir], env);
  try {
    const { comment, mailed } = await projectWithDrawing();
    await Promise.all(Array.from({ length: 10 }, () => comment(randomUUID())));
    await settled();
    expect(mailed('yard')).toHaveLength(10);

    const before = [smtp.mails.length, await count('notifications')];
    await promisify(execFile)(process.execPath, [launcher, 'rebuild', '--data-dir', demo.dataDir], {
      env: environment(env),
    });
    await database.query(
      `UPDATE deliveries SET state = 'waiting', attempts = 0, due_at = now() WHERE subscription = 'notification';
       NOTIFY deliveries_due`,
    );
    await settled();
    expect([smtp.mails.length, await count('notifications')]).toEqual(before);
  } finally {
    await copy.stop();
  }
});

test('a store from before notifications tells nobody of its past, and a wrong password is not printed', async () => {
  await demo.server.stop();
  await database.query(
    `DROP TABLE notifications, mail_opt_outs, notifications_start;
     DELETE FROM migrations WHERE name LIKE 'Notifications%';
     DELETE FROM deliveries WHERE subscription = 'notification';
     DELETE FROM subscription_checkpoints WHERE subscription = 'notification'`,
  );
  env.SMTP_URL = env.SMTP_URL.replace('office:', 'office:not-');
  await demo.start();
  await settled();
  expect(await count('notifications')).toBe(0);

  await projectWithDrawing();
  await settled();
  expect(await count(`notifications WHERE mail = 'waiting'`)).toBe(1);
  expect(demo.server.output()).toContain('refused the user or password');
  for (const form of [SMTP_PASSWORD, encodeURIComponent(SMTP_PASSWORD)])
    expect(demo.server.output()).not.toContain(form);
});

import { createHash, randomUUID } from 'node:crypto';
import { readFile } from 'node:fs/promises';
import { setTimeout as sleep } from 'node:timers/promises';
import { borrowEmbeddedPostgres } from '@hullmark/database';
import { Client, ifMatch } from '../support/client';
import { createMonitoredProject } from '../support/monitored-project';
import { pdfText } from '../support/pdf';
import { pdfsig } from '../support/pdfsig';
import { demo } from '../support/shared-server';
import { sql } from '../support/sql';

const [port, starboard] = ['P', 'S'].map((side) => ({
  hull: 'H1',
  locationId: 'CL-01',
  place: `Tank 2 Fr 85 ${side}`,
}));

let path, statement;

const entry = (at, stage, values, more = {}) => ({
  id: randomUUID(),
  ...at,
  stage,
  observedAt: new Date().toISOString(),
  measurements: Object.entries(values).map(([measure, value]) => ({ measure, value })),
  ...more,
});
const inspect = (...entries) => demo.as.surveyor.post(`${path}/inspections`, { entries });
const readiness = () => demo.as.approver.get(`${path}/hulls/H1/statement-readiness`);
const issue = (headers) =>
  demo.as.approver.send('POST', `${path}/hulls/H1/statements`, { remarks: '<b>Well built</b>' }, headers);
const verify = () => new Client(demo.url).get(`verifications/${statement.verificationUrl.split('/').at(-1)}`);
const askForReport = () => demo.as.yard.post(`${path}/hulls/H1/monitoring-reports`);

async function pdfOf(client, list, { id }) {
  await client.until(`${path}/${list}`, ({ items }) => items.find((each) => each.id === id).file);
  return client.get(`${path}/${list}/${id}/pdf`);
}

beforeAll(async () => {
  ({ path } = await createMonitoredProject(demo.as));
  const photo = await demo.as.surveyor.upload(path, 'gap.png', await readFile('docs/images/review-desk.png'));
  const wrong = entry(port, 'fit-up', { misalignment: 0.3, gap: 1 });
  await inspect(wrong);
  await inspect(
    entry(
      port,
      'fit-up',
      { misalignment: 3, gap: 1 },
      { corrects: { inspectionId: wrong.id, reason: 'Misread the gauge' } },
    ),
    entry(starboard, 'fit-up', { misalignment: 1, gap: 2.6 }, { photos: [photo] }),
    ...[port, starboard].map((at) => entry(at, 'after-welding', { undercut: 0.2 })),
  );
  for (const at of [port, starboard]) {
    await demo.as.yard.post(`${path}/ndt-records`, {
      ...at,
      method: 'UT',
      reportNumber: 'UT-7',
      timeZone: 'UTC',
      weldedAt: '2026-06-01',
      testedAt: '2026-06-04',
      operator: 'The operator',
      operatorLevel: 2,
      certificateExpiresOn: '2030-01-01',
      start: 0,
      length: 300,
      result: 'accepted',
      indications: [],
    });
  }
});

test('the board shows the miss, and the statement is refused for it', async () => {
  const { yard, observer } = demo.as;
  const { plan, items } = await yard.get(`${path}/hulls/H1/places`);
  expect([plan.label, ...items.map(({ status }) => status)]).toEqual(['A', 'complete', 'non-conforming']);
  expect(await yard.list(`${path}/hulls`)).toMatchObject([
    { id: 'H1', complete: 1, openNonConformities: 1, blocks: [{ name: 'B12', places: 2 }] },
    { id: 'H2', complete: 0, openNonConformities: 0 },
  ]);
  expect(await yard.list(`${path}/hulls/H1/locations/CL-01/plots`)).toHaveLength(3);
  expect((await yard.send('GET', `${path}/hulls/H9/places`)).body.code).toBe('hull-not-found');
  expect((await observer.send('GET', `${path}/hulls/H1/places`)).status).toBe(403);

  const { body } = await issue(ifMatch(await readiness()));
  expect(body.errors.map(({ code }) => code)).toEqual(['place-not-inspected', 'non-conformity-open']);
});

test('a report is of the record as it stood when it was asked for', async () => {
  const { yard, reviewer } = demo.as;
  const report = await askForReport();
  const [miss] = await reviewer.list(`${path}/non-conformities`);
  const seen = await reviewer.get(`${path}/non-conformities/${miss.id}`);
  await reviewer.post(
    `${path}/non-conformities/${miss.id}/concession`,
    { justification: 'Leg length increased' },
    ifMatch(seen),
  );

  const pdf = await pdfOf(yard, 'monitoring-reports', report);
  const text = await pdfText(pdf);
  for (const words of ['gap 2.6 mm: outside', 'Misread the gauge', 'UT-7', 'gap.png', report.recordHash])
    expect(text).toContain(words);
  expect(text).not.toContain('Leg length increased');
});

test('the statement is signed, lists the concession, and can be verified', async () => {
  const seen = await readiness();
  expect((await issue()).status).toBe(428);
  expect((await issue(ifMatch({ version: seen.version - 1 }))).status).toBe(412);
  statement = (await issue(ifMatch(seen))).body;
  expect(statement.number).toMatch(/\/CM001$/);

  const pdf = await pdfOf(demo.as.observer, 'statements', statement);
  const text = await pdfText(pdf);
  for (const words of ['Leg length increased', '<b>Well built</b>', statement.recordHash])
    expect(text).toContain(words);
  expect(pdfsig(pdf)).toContain('Signature is Valid');
  expect(await verify()).toMatchObject({
    hull: 'H1',
    kind: 'statement',
    status: 'current',
    sha256: createHash('sha256').update(pdf).digest('hex'),
  });
});

test('a late miss overtakes it, and an observer is not told the details', async () => {
  await inspect(entry(port, 'after-welding', { undercut: 0.9 }));
  const address = `${path}/statements/${statement.id}`;
  expect((await verify()).status).toBe('overtaken');
  expect(await demo.as.observer.get(address)).toMatchObject({ status: 'overtaken', reasons: [] });
  const seen = await demo.as.approver.get(address);
  expect(seen.reasons.join(' ')).toContain('Non-conformity 2');
  const told = async () =>
    (await demo.as.observer.list('notifications')).filter(
      ({ eventType }) => eventType === 'StatementOvertaken',
    );
  while ((await told()).length === 0) await sleep(100);
  expect(await told()).toMatchObject([{ body: expect.stringContaining(statement.number) }]);
  expect(await demo.as.observer.list(`${path}/non-conformities`)).toEqual([]);
  await demo.as.approver.post(`${address}/withdraw`, { reason: 'Undercut found' }, ifMatch(seen));
  expect((await verify()).status).toBe('withdrawn');
});

test('a replay of the whole log issues and renders nothing again', async () => {
  await demo.server.stop();
  const postgres = await borrowEmbeddedPostgres(demo.dataDir);
  await sql(
    postgres.url,
    `DELETE FROM deliveries WHERE subscription = 'reporting';
     DELETE FROM subscription_checkpoints WHERE subscription = 'reporting'`,
  ).finally(postgres.stop);
  await demo.start();
  await pdfOf(demo.as.yard, 'monitoring-reports', await askForReport());
  const types = (await demo.as.yard.list(`${path}/events?limit=1000`)).map(({ type }) => type);
  const count = (wanted) => types.filter((type) => type === wanted).length;
  expect(['StatementIssued', 'StatementRendered', 'MonitoringReportRendered'].map(count)).toEqual([1, 1, 2]);
});

import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { Agent, request } from 'node:http';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { openDatabase, startEmbeddedPostgres } from '@hullmark/database';
import { EventLog } from '@hullmark/event-store';
import { migrations } from '@hullmark/migrations';
import { toMessage } from '../libs/messaging/src/cloud-event';
import { eventFaultsAgainst } from './support/event-validation';
import { longInput, underWay } from './support/long-run';
import { askMonitoring, logOf, scrape } from './support/monitoring-port';
import { useDemoServer } from './support/server';
import { braceInput, createTestProject } from './support/test-project';
import { until } from './support/until';

const demo = useDemoServer({ HULLMARK_LOG_LEVEL: 'trace', HULLMARK_MONITORING_PORT: '0' });
let project, asyncApi;

const servicesUnder = (id) =>
  [
    ...new Set(logOf(demo.server).flatMap((line) => (line.correlationId === id ? [line.service] : []))),
  ].sort();

beforeAll(async () => {
  project = await createTestProject(demo.as, { rulePacks: ['bv-sloshing', 'kr-pump-tower'] });
  asyncApi = await (await fetch(`${demo.url}/api/v1/asyncapi.json`)).json();
});

test("a request's id is on its events, and in the lines of each service that they reach", async () => {
  const documents = [await project.drawing('D1', 'A'), await project.analysis('N1', 'A', braceInput(400e3))];
  const submitted = await demo.as.yard.send('POST', `${project.path}/transmittals`, {
    reference: 'Y-1',
    documents,
  });
  const drawing = submitted.body.revisions.find(({ number }) => number === 'D1');
  await project.recommend(drawing, 'approved');
  const decided = await project.decide([{ revisionId: drawing.id, outcome: 'approved' }]);
  const [submission, decision] = [submitted, decided].map(({ headers }) => headers.get('X-Correlation-Id'));

  await project.calculated(submitted.body.revisions.find(({ number }) => number === 'N1'));
  await until(() => servicesUnder(submission).join() === 'api,calculation,notification');
  await project.letterPdf(decided.body);
  await until(() => servicesUnder(decision).join() === 'api,calculation,notification,reporting');

  const events = await demo.as.reviewer.list(`${project.path}/events`);
  const idOn = (wanted) => events.find(({ type }) => type === wanted).correlationId;
  expect([idOn('SheetProduced'), idOn('LetterRendered')]).toEqual([submission, decision]);
  expect(logOf(demo.server).find((line) => line.correlationId === decision && line.route)).toMatchObject({
    level: 'info',
    method: 'POST',
    route: '/api/v1/projects/:projectId/letters',
    ids: { projectId: project.id },
    status: 201,
  });
});

test('every line names its service, and none has a token, a password or a cookie', async () => {
  const { yard } = demo.as;
  const { email, password } = demo.signIns.yard;
  const signedIn = await yard.send('POST', 'session', { email, password });
  const [, cookie] = /=([^;]+)/.exec(signedIn.headers.get('Set-Cookie'));
  await yard.send('GET', 'session', undefined, { Cookie: signedIn.headers.get('Set-Cookie').split(';')[0] });
  await yard.send('POST', 'session', Buffer.from(`{"password": ${password}`), {
    'Content-Type': 'application/json',
  });
  await yard.send('GET', `projects/${yard.token}`);
  await yard.send('GET', `projects/%zz?token=${yard.token}`);
  const last = await yard.send('GET', `${yard.token}?code=${password}`);
  await until(() => servicesUnder(last.headers.get('X-Correlation-Id')).length > 0);

  // Outside its log, the demo prints its passwords on purpose.
  const logged = JSON.stringify(logOf(demo.server));
  const secrets = [password, cookie, ...Object.values(demo.as).map(({ token }) => token)];
  expect(secrets.filter((secret) => logged.includes(secret))).toEqual([]);
  expect(logOf(demo.server).filter(({ service }) => !service)).toEqual([]);
});

test('a caller who goes away is not logged as a fault', async () => {
  const { yard, reviewer } = demo.as;
  const large = await yard.upload(project.path, 'large.bin', Buffer.alloc(16e6, 1));
  await project.submit([{ ...(await project.drawing('D2', 'A')), attachments: [large] }], 'Y-GONE');
  const logged = logOf(demo.server).length;
  const begin = (method, path, { token }, type) =>
    request(`${demo.url}/api/v1/${project.path}/${path}`, {
      method,
      agent: false,
      headers: { Authorization: `Bearer ${token}`, ...(type && { 'Content-Type': type }) },
    }).on('error', () => undefined);

  // Before its route has begun, and while that is at work.
  for (const pauseMs of [0, 2, 200]) {
    const sends = [
      begin('POST', 'files?name=a.bin', yard, 'application/octet-stream'),
      begin('POST', 'transmittals', yard, 'application/json'),
    ];
    const fetches = [begin('GET', `files/${large.sha256}`, yard), begin('GET', 'export', reviewer)];
    await Promise.all([
      ...sends.map((sent) => new Promise((written) => sent.write('{', written))),
      ...fetches.map((sent) => once(sent.on('response', (unread) => unread.pause()).end(), 'finish')),
    ]);
    if (pauseMs > 0) await sleep(pauseMs);
    for (const sent of [...sends, ...fetches]) sent.destroy();
  }
  await sleep(500);
  const faults = logOf(demo.server)
    .slice(logged)
    .filter(({ service, level }) => level === 'error' || (level === 'warn' && service === 'api'));
  expect(faults).toEqual([]);
});

test('the monitoring port, and it alone, has metrics, and they name no project or person', async () => {
  for (const path of ['/livez', '/readyz']) expect((await askMonitoring(demo.server, path)).status).toBe(200);
  expect((await askMonitoring(demo.server, '/api/v1/projects')).status).toBe(404);
  expect(await (await fetch(`${demo.url}/metrics`)).text()).not.toContain('hullmark_');

  await until(
    async () => (await scrape(demo.server))['hullmark_consumer_lag_events{subscription="reporting"}'] === 0,
  );
  const samples = await scrape(demo.server);
  expect(samples).toMatchObject({
    hullmark_database_up: 1,
    'hullmark_calculation_duration_seconds_count{check="kr-pump-tower/members",outcome="fail"}': 1,
    'hullmark_event_handling_duration_seconds_count{subscription="reporting",event_type="LetterIssued",outcome="done"}': 1,
    'hullmark_http_request_duration_seconds_count{method="POST",route="/api/v1/projects/:projectId/letters",status="201"}': 1,
    'hullmark_parked_messages{subscription="notification"}': 0,
    process_resident_memory_bytes: expect.any(Number),
  });
  const names = Object.keys(samples).join('\n');
  for (const own of [project.id, project.reference, project.people.yard.id, demo.as.yard.token])
    expect(names).not.toContain(own);

  const documented = readFileSync('docs/observability.md', 'utf8');
  for (const [, name] of names.matchAll(/^(hullmark_\w+?)(?:_bucket|_sum|_count)?(?:\{|$)/gm))
    expect(documented).toContain(`\`${name}\``);
});

test("the AsyncAPI document is valid, and gives each event's audience", async () => {
  const { Parser } = createRequire(import.meta.url)('@asyncapi/parser');
  const diagnostics = await new Parser().validate(JSON.stringify(asyncApi));
  // 0 is an error and 1 a warning.
  expect(diagnostics.filter(({ severity }) => severity < 2)).toEqual([]);
  const { InternalNoteAdded, CommentRaised, PersonAdded } = asyncApi.components.messages;
  expect([InternalNoteAdded, CommentRaised, PersonAdded].map((message) => message['x-audience'])).toEqual([
    'society',
    'yard',
    'admin',
  ]);
});

test("its schemas are those of the events' types (if not, run `npm run event-schemas`)", () => {
  const current = execFileSync(process.execPath, ['scripts/event-schemas.js', '--print'], {
    encoding: 'utf8',
  });
  const { CloudEvent, ...served } = asyncApi.components.schemas;
  expect(served).toEqual(JSON.parse(current));
  // A type that the generator could not follow would allow anything.
  expect(current).not.toContain('{}\n');
});

describe('after SIGTERM', () => {
  let postgres, database;

  afterAll(async () => {
    await database?.destroy();
    await postgres?.stop();
  });

  const isRunning = (pid) =>
    existsSync(`/proc/${pid}`) && !/\) Z /.test(readFileSync(`/proc/${pid}/stat`, 'utf8'));

  test('it is not ready, finishes a request, ends a live stream, leaves no process and exits 0', async () => {
    const { server, as, dataDir } = demo;
    const { L1 } = await project.submit([await project.analysis('L1', 'A', longInput)], 'Y-2');
    await underWay(project, as.yard, L1);
    const headers = { Authorization: `Bearer ${as.yard.token}` };
    const live = await fetch(`${demo.url}/api/v1/live`, { headers });
    // On a connection that is kept alive, as a proxy's is.
    const upload = request(`${demo.url}/api/v1/${project.path}/files?name=loads.csv`, {
      method: 'POST',
      agent: new Agent({ keepAlive: true }),
      headers: {
        ...headers,
        'Content-Type': 'application/octet-stream',
        'Content-Length': 8,
        Expect: '100-continue',
      },
    });
    await once(upload, 'continue');
    upload.write('a,b\n');
    const children = readFileSync(`/proc/${server.pid}/task/${server.pid}/children`, 'utf8').match(/\d+/g);
    expect(children.map((pid) => readFileSync(`/proc/${pid}/comm`, 'utf8')).join()).toMatch(/chrom/);
    const [postmaster] = readFileSync(join(dataDir, 'postgres', 'postmaster.pid'), 'utf8').split('\n');

    const exitCode = server.stop();

    expect(await live.text()).toContain('retry');
    const readiness = await askMonitoring(server, '/readyz');
    expect([readiness.status, await readiness.text()]).toEqual([503, 'The server is stopping.']);
    expect((await askMonitoring(server, '/livez')).status).toBe(200);
    const [answer] = await once(upload.end('1,2\n'), 'response');
    expect(answer.resume().statusCode).toBe(201);
    expect(await exitCode).toBe(0);
    await until(() => ![postmaster, ...children].some(isRunning));
    expect(logOf(server).filter(({ level }) => ['warn', 'error'].includes(level))).toEqual([]);
  });

  test('the calculation that was under way is handed back, with its attempt not counted', async () => {
    postgres = await startEmbeddedPostgres(demo.dataDir);
    database = await openDatabase({ url: postgres.url, entities: [], migrations });
    expect(
      await database.query(
        `SELECT event_type, attempts, claim FROM deliveries WHERE subscription = 'long-calculation' AND state <> 'done'`,
      ),
    ).toEqual([{ event_type: 'CalculationRequested', attempts: 0, claim: null }]);
  });

  test("each of the demo's events is as the AsyncAPI document says", async () => {
    const types = Object.keys(asyncApi.components.messages);
    const log = new EventLog(database, Object.fromEntries(types.map((type) => [type, []])));
    const events = (await log.readAfter(0, 100_000)).map((event) => JSON.parse(toMessage(event).value));
    const faultsOf = eventFaultsAgainst(asyncApi);

    expect(new Set(events.map(({ type }) => type)).size).toBeGreaterThan(25);
    expect(events.flatMap(faultsOf)).toEqual([]);
    const issued = events.find(({ type }) => type === 'LetterIssued');
    for (const wrong of [{ letterId: 7 }, { letterId: undefined }, { unheardOf: true }])
      expect(faultsOf({ ...issued, data: { ...issued.data, ...wrong } })).toHaveLength(1);
  });
});

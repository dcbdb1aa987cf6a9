import { randomUUID } from 'node:crypto';
import { kafkajs } from '../libs/messaging/src/kafkajs';
import { ifMatch } from './support/client';
import { longInput, underWay } from './support/long-run';
import { eventFaultsAgainst } from './support/event-validation';
import { canKillBroker, describeWithKafka } from './support/kafka';
import { askMonitoring, logOf, scrape } from './support/monitoring-port';
import { createWeldProject, monitorWeld, weldEntry } from './support/monitored-weld';
import { demoClients, startHullmark, useDemoStore } from './support/server';
import { useSmtpServer } from './support/smtp';
import { sql } from './support/sql';
import { partsLogged, sweepInput } from './support/sweep';
import { braceInput, createTestProject } from './support/test-project';
import { until } from './support/until';
import { walkWholePath } from './support/whole-path';

describeWithKafka('api, calculation, reporting and notification as separate processes', (broker) => {
  const smtp = useSmtpServer();
  const topic = `hullmark-${randomUUID()}`;
  const services = {};
  const env = { KAFKA_TOPIC: topic, HULLMARK_LOG_LEVEL: 'info', HULLMARK_PART_THREADS: '1' };
  let as, kafka;

  const start = async (name, more = {}) => {
    services[name] = await startHullmark(['service', name.split(' ')[0], '--port', '0'], {
      ...env,
      ...smtp.env,
      HULLMARK_MONITORING_PORT: '0',
      KAFKA_BROKERS: broker().brokers.join(),
      ...more,
    });
  };

  afterAll(() => Promise.all(Object.values(services).map((service) => service.stop())));
  // The accounts come from a store that was first run as one process.
  useDemoStore(env);

  beforeAll(async () => {
    await Promise.all(['api', 'calculation', 'reporting', 'notification'].map((name) => start(name)));
    as = await demoClients(services.api.url, env.HULLMARK_DATA_DIR);
    kafka = new (kafkajs().Kafka)({ brokers: broker().brokers, logLevel: kafkajs().logLevel.NOTHING });
  });

  /** What an outside subscriber reads under a project's key, up to the event `lastId`. */
  async function published(project, lastId) {
    const consumer = kafka.consumer({ groupId: randomUUID(), maxWaitTimeInMs: 100 });
    const messages = [];
    const last = Promise.withResolvers();
    await consumer.connect();
    await consumer.subscribe({ topic, fromBeginning: true });
    await consumer.run({
      async eachMessage({ message }) {
        if (message.key.toString() === `project-${project.id}`) messages.push(message);
        if (JSON.parse(message.value).id === lastId) last.resolve();
      },
    });
    await last.promise.finally(() => consumer.disconnect());
    return messages;
  }

  test('the whole path, through Kafka', async () => {
    const { project, events } = await walkWholePath(as);
    const messages = await published(project, events.at(-1).id);
    expect(messages.map(({ value }) => JSON.parse(value).id)).toEqual(events.map(({ id }) => id));

    // A failing sheet, a comment raised and closed, and two letters.
    await smtp.until(() => smtp.to(project.people.yard, project).length >= 5);
    const told = await as.yard.list(`notifications?q=${project.reference}`);
    expect(told.map(({ eventType }) => eventType).reverse()).toEqual([
      'SheetProduced',
      'CommentRaised',
      'LetterRendered',
      'CommentClosed',
      'LetterRendered',
    ]);

    const { correlationId } = events.findLast(({ type }) => type === 'LetterIssued');
    for (const [name, service] of Object.entries(services))
      await until(() =>
        logOf(service).some((line) => line.correlationId === correlationId && line.service === name),
      );
  });

  test('a weld is monitored from a miss to the statement, through Kafka', async () => {
    const { project, events } = await monitorWeld(as);
    const messages = await published(project, events.at(-1).id);
    expect(messages.map(({ value }) => JSON.parse(value).id)).toEqual(events.map(({ id }) => id));
    const faultsOf = eventFaultsAgainst(await as.yard.get('asyncapi.json'));
    expect(messages.flatMap(({ value }) => faultsOf(JSON.parse(value)))).toEqual([]);

    const actorsOf = (wanted) => events.filter(({ type }) => type === wanted).map(({ actor }) => actor.id);
    // The miss, the re-inspection, and the re-inspection again for the revised analysis.
    const { id: surveyor } = project.people.surveyor;
    expect(actorsOf('AsBuiltRequested')).toEqual([surveyor, surveyor, 'calculation']);
    expect(actorsOf('AsBuiltAssessed')).toEqual(Array(3).fill('calculation'));
    expect(actorsOf('StatementRendered')).toHaveLength(1);
  });

  test('a message delivered twice makes one letter', async () => {
    const project = await createTestProject(as);
    const { D1, D2 } = await project.submit([
      await project.drawing('D1', 'A'),
      await project.drawing('D2', 'A'),
    ]);
    const issue = async (revision) => {
      await project.recommend(revision, 'approved');
      await project.letterPdf(
        (await project.decide([{ revisionId: revision.id, outcome: 'approved' }])).body,
      );
      return as.reviewer.list(`${project.path}/events`);
    };
    const issued = (await issue(D1)).find(({ type }) => type === 'LetterIssued');
    const { key, value, headers } = (await published(project, issued.id)).find(
      (message) => JSON.parse(message.value).id === issued.id,
    );

    // With the memory of the first delivery gone too, the repeat reaches the handler itself.
    const forgotten = await sql(env.DATABASE_URL, 'DELETE FROM deliveries WHERE event_id = $1', [issued.id]);
    expect(forgotten.rowCount).toBe(2);
    const producer = kafka.producer({ createPartitioner: kafkajs().Partitioners.DefaultPartitioner });
    await producer.connect();
    await producer
      .send({ topic, messages: Array(2).fill({ key, value, headers }) })
      .finally(() => producer.disconnect());

    // The next letter is behind the repeats in the partition.
    const events = await issue(D2);
    expect(events.map(({ type }) => type).filter((type) => type.startsWith('Letter'))).toEqual([
      'LetterIssued',
      'LetterRendered',
      'LetterIssued',
      'LetterRendered',
    ]);
  });

  test('progress and cancelling pass between the API and the calculation service', async () => {
    const project = await createTestProject(as, { rulePacks: ['bv-sloshing'] });
    const { L1 } = await project.submit([await project.analysis('L1', 'A', longInput)]);

    const { path } = await underWay(project, as.yard, L1);

    expect(await as.yard.post(`${path}/cancel`, {})).toMatchObject({ status: 'cancelled' });
  });

  test('two calculation services share one sweep', async () => {
    await start('calculation 2');
    const project = await createTestProject(as);
    const { S1 } = await project.submit([await project.analysis('S1', 'A', sweepInput({ periods: 10 }))]);

    expect(await project.calculated(S1)).toMatchObject({ status: 'completed' });
    await services['calculation 2'].stop();

    const shares = [services.calculation, services['calculation 2']].map((service) => partsLogged(service));
    expect(shares.map(({ length }) => length)).not.toContain(0);
    expect([shares.flat().length, new Set(shares.flat()).size]).toEqual([11, 11]);
  });

  test('a calculation that runs too long shows as failed to run, and its retry waits for a service', async () => {
    const weld = await createWeldProject(as);
    await services.calculation.stop();
    await start('calculation', { HULLMARK_CALCULATION_SECONDS: '0.001' });
    const project = await createTestProject(as);
    const { N1 } = await project.submit([await project.analysis('N1', 'A', braceInput(100e3))]);
    expect(await project.calculated(N1)).toMatchObject({
      status: 'failed-to-run',
      failure: expect.stringContaining('0.001 s'),
    });
    const miss = weldEntry('fit-up', { misalignment: 4.2 });
    await weld.inspect(miss);
    const failed = await weld.assessed(miss);
    expect(failed).toMatchObject({ status: 'failed-to-run', reason: expect.stringContaining('0.001 s') });

    await services.calculation.stop();
    await as.yard.post(`${project.path}/calculations`, { revisionId: N1.id });
    expect((await project.document(N1)).state).toBe('calculating');
    await as.surveyor.post(`${weld.path}/as-built-assessments/${failed.id}/retry`);
    const [raised] = await weld.nonConformities();
    const concession = `${weld.path}/non-conformities/${raised.id}/concession`;
    const concede = () => as.reviewer.send('POST', concession, { justification: 'Slight.' }, ifMatch(raised));
    expect((await concede()).body.code).toBe('as-built-pending');

    await start('calculation');
    expect(await weld.assessed(miss)).toMatchObject({ status: 'pass' });
    expect((await concede()).body.code).toBe('changed-since-seen');
    expect(await project.calculated(N1)).toMatchObject({ status: 'completed', verdict: 'pass' });
  });

  (canKillBroker ? test : test.skip)(
    'with Kafka down every service is ready, shows the lag, and stops cleanly',
    async () => {
      const project = await createTestProject(as, { rulePacks: ['bv-sloshing', 'kr-pump-tower'] });
      const { L1 } = await project.submit([await project.analysis('L1', 'A', longInput)]);
      await underWay(project, as.yard, L1);
      await until(async () => (await scrape(services.api)).hullmark_relay_lag_events === 0);

      await broker().kill();
      await project.submit([await project.analysis('N1', 'A', braceInput(100e3))], 'Y-2');

      expect((await fetch(`${services.api.url}/healthz`)).status).toBe(200);
      const all = ['api', 'calculation', 'reporting', 'notification'].map((name) => services[name]);
      for (const service of all) {
        expect((await askMonitoring(service, '/readyz')).status).toBe(200);
        const samples = await scrape(service);
        // The transmittal, its revision and the request for a sheet.
        expect(samples.hullmark_relay_lag_events).toBeGreaterThanOrEqual(3);
        expect(samples['hullmark_consumer_lag_events{subscription="long-calculation"}']).toBe(2);
      }
      expect(await Promise.all(all.map((service) => service.stop()))).toEqual([0, 0, 0, 0]);
      // kafkajs's idle queue, left to itself, spins on a timer of negative length.
      for (const service of all) expect(service.output()).not.toContain('TimeoutNegativeWarning');
      expect(logOf(services.calculation)).toContainEqual(
        expect.objectContaining({ subscription: 'long-calculation', outcome: 'stopped' }),
      );
    },
  );
});

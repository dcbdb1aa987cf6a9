import { createHook } from 'node:async_hooks';
import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { readSettings } from '@hullmark/settings';
import { pino } from 'pino';
import { canKillBroker, describeWithKafka } from '../../../test/support/kafka';
import { useTestPostgres } from '../../../test/support/postgres';
import { toMessage } from './cloud-event';
import { checkKafkaAccess } from './kafka-access';
import { kafkaSettings } from './kafka-settings';
import { KafkaTopic } from './kafka-topic';
import { kafkajs } from './kafkajs';
import { eventually, positionsOf, startService, upTo } from './service.fixture';

const postgres = useTestPostgres();
const logger = pino({ level: 'silent' });
const never = new AbortController().signal;

describeWithKafka('messaging through Kafka', suite, { secured: true });

function suite(broker) {
  let url, kafka;
  beforeEach(async () => {
    url = await postgres.createDatabase();
    kafka = { brokers: broker().brokers, topic: `test-${randomUUID()}` };
  });

  /** Nothing is sent again unless a test asks, so that the last resort cannot hide a fault in the ordinary way. */
  const start = (timings) => startService(url, { kafka, timings: { resendAfterMs: Infinity, ...timings } });

  async function startRelaying(timings) {
    const service = await start(timings);
    await service.messaging.startRelay();
    return service;
  }

  async function asOutsider(role, work) {
    const outsider = new (kafkajs().Kafka)({ brokers: kafka.brokers, logLevel: 0, retry: { retries: 8 } });
    const client = outsider[role]({
      groupId: randomUUID(),
      maxWaitTimeInMs: 50,
      createPartitioner: kafkajs().Partitioners.DefaultPartitioner,
    });
    await client.connect();
    return work(client).finally(() => client.disconnect());
  }

  const ends = () => asOutsider('admin', (admin) => admin.fetchTopicOffsets(kafka.topic));
  const length = async () => (await ends()).reduce((sum, { high }) => sum + Number(high), 0);
  const published = (count) => eventually(async () => expect(await length()).toBe(count));
  const send = (messages) =>
    asOutsider('producer', (producer) => producer.send({ topic: kafka.topic, messages }));

  /** The whole topic as another system would read it, once it has `count` messages. */
  async function readTopic(count) {
    await published(count);
    return asOutsider('consumer', async (consumer) => {
      const read = [];
      await consumer.subscribe({ topic: kafka.topic, fromBeginning: true });
      await consumer.run({
        eachBatch: async ({ batch: { partition, messages } }) => {
          for (const { key, value, headers } of messages) {
            read.push({ partition, key: String(key), headers, event: JSON.parse(String(value)) });
          }
        },
      });
      await eventually(() => expect(read).toHaveLength(count));
      return read;
    });
  }

  const versionsOf = (read, stream) =>
    read.filter(({ key }) => key === stream).map(({ event }) => event.streamversion);

  test('an event is published as a CloudEvent, and reaches subscriptions only by that way', async () => {
    const service = await start();
    const event = await service.append('order-7', 'Ordered', { item: '선체' });
    const calls = [await service.subscribe(), await service.subscribe(undefined, { name: 'billing' })];
    await published(0);
    await sleep(500);
    expect(calls).toEqual([[], []]);

    await service.messaging.startRelay();
    await service.settled(2);
    expect(calls).toEqual([[event], [event]]);
    // Structured mode, as CloudEvents 1.0 and its Kafka binding have it.
    const [message] = await readTopic(1);
    expect(message).toMatchObject({
      key: 'order-7',
      event: {
        specversion: '1.0',
        id: event.id,
        source: '/hullmark',
        type: 'Ordered',
        subject: 'order-7',
        time: event.occurredAt,
        data: { item: '선체' },
      },
    });
    expect(String(message.headers['content-type'])).toMatch(/^application\/cloudevents\+json/);
  });

  test('of two relays one publishes, in order for each stream, and the other takes over', async () => {
    const streams = ['a', 'b', 'c', 'd'];
    const first = await startRelaying();
    await first.append('opening');
    await published(1);
    const second = await startRelaying();
    const appendRounds = async () => {
      for (let round = 0; round < 5; round++) {
        await Promise.all(streams.map((stream) => second.append(stream, 'Noted', {}, 30)));
      }
    };
    await appendRounds();
    await eventually(async () =>
      expect(await second.database.query('SELECT position FROM relay_checkpoints')).toEqual([
        { position: '601' },
      ]),
    );
    await first.stop();
    await appendRounds();

    const read = await readTopic(1201);
    for (const stream of streams) {
      expect(versionsOf(read, stream)).toEqual(upTo(300));
      expect(new Set(read.filter(({ key }) => key === stream).map(({ partition }) => partition)).size).toBe(
        1,
      );
    }
  });

  test('events too large for the broker, alone or together, still arrive whole', async () => {
    const service = await start();
    await service.append('a', 'Noted', { text: 'x'.repeat(300_000) }, 5);
    const large = await service.append('a', 'Ordered', { text: 'x'.repeat(2_000_000) });
    await service.messaging.startRelay();
    const calls = await service.subscribe();
    await service.settled(1);
    expect(calls).toEqual([large]);
  });

  test('a repeated message is handled once, and poison is parked without blocking its partition', async () => {
    const service = await startRelaying();
    const calls = await service.subscribe();
    const first = await service.append('a');
    const note = await service.append('a', 'Noted');
    await published(2);
    const stranger = randomUUID();
    const values = [
      toMessage(first).value,
      toMessage({ ...first, data: { altered: true } }).value,
      'not JSON \0',
      'not JSON \0',
      null,
      '{"id":1}',
      toMessage({ ...first, id: "'; --" }).value,
      toMessage({ ...first, id: stranger }).value,
      toMessage({ ...note, type: 'Ordered' }).value,
    ];
    await send(values.map((value) => ({ key: 'a', value })));
    const last = await service.append('a');
    await service.settled(2);
    expect(calls.toSorted((a, b) => a.position - b.position)).toEqual([first, last]);

    const parked = await service.parked.list();
    expect(parked.map(({ eventId }) => eventId).sort()).toEqual(
      [stranger, note.id, null, null, null, null].sort(),
    );
    expect(parked[0].error).toMatch(/offset 4 .*not JSON/);
    for (const { id } of parked) await service.parked.retry(id);
    await service.settled(2);
    expect(await service.parked.list()).toHaveLength(6);
    for (const { id } of parked) await service.parked.discard(id);
    expect(await service.parked.list()).toEqual([]);
  });

  test('switching between the log and Kafka loses and repeats nothing', async () => {
    const calls = [];
    for (const [index, way] of [undefined, kafka, undefined, kafka].entries()) {
      const service = await startService(url, { kafka: way });
      await service.messaging.startRelay();
      calls.push(await service.subscribe());
      await service.append('a');
      await service.settled(2 * index + 1);
      await service.messaging.stop();
      await service.append('b');
    }
    expect(calls.map(positionsOf)).toEqual([[1], [2, 3], [4, 5], [6, 7]]);
  });

  test('a topic deleted under running services is made again and filled from the start', async () => {
    const service = await startRelaying({ resendAfterMs: 3000 });
    const calls = await service.subscribe();
    await service.append('a', 'Ordered', {}, 3);
    await service.settled(3);
    await asOutsider('admin', (admin) => admin.deleteTopics({ topics: [kafka.topic] }));
    await eventually(async () => expect(await length()).toBe(3));
    await service.append('a');
    await service.settled(4);
    expect(positionsOf(calls)).toEqual(upTo(4));
  });

  test('a topic replaced while the relay was away is filled from the start', async () => {
    const before = await startRelaying();
    await before.append('a', 'Ordered', {}, 3);
    await published(3);
    await before.messaging.stop();
    await before.append('a');
    await asOutsider('admin', (admin) => admin.deleteTopics({ topics: [kafka.topic] }));
    const topic = new KafkaTopic(kafka, logger);
    await eventually(async () => expect(Math.max(...Object.values(await topic.ends(never)))).toBe(0));
    topic.disconnect();

    await startRelaying();
    expect(versionsOf(await readTopic(4), 'a')).toEqual(upTo(4));
  });

  test('events that retention removed before they were read are sent again', async () => {
    const service = await startRelaying({ resendAfterMs: 500 });
    await service.append('a', 'Ordered', {}, 3);
    await published(3);
    await asOutsider('admin', async (admin) => {
      const partitions = await admin.fetchTopicOffsets(kafka.topic);
      await admin.deleteTopicRecords({ topic: kafka.topic, partitions });
    });
    const calls = await service.subscribe();
    await service.settled(3);
    expect(positionsOf(calls)).toEqual(upTo(3));
  });

  test('idle connections do not spin', async () => {
    const service = await startRelaying({ checkMs: 3000 });
    await service.subscribe();
    await service.append('a');
    await service.settled(1);
    let timers = 0;
    const hook = createHook({ init: (_, type) => void (timers += Number(type === 'Timeout')) }).enable();
    await sleep(1000);
    hook.disable();
    // Left to itself, kafkajs sets a timer every millisecond for each connection.
    expect(timers).toBeLessThan(50);
  });

  (canKillBroker ? describe : describe.skip)('with TLS and SASL', () => {
    const noSasl = { KAFKA_SASL_MECHANISM: '', KAFKA_SASL_USERNAME: '', KAFKA_SASL_PASSWORD: '' };
    const noTls = { KAFKA_TLS: 'false', KAFKA_TLS_CA: '' };

    function settings(change) {
      const { secured } = broker();
      const variables = {
        KAFKA_BROKERS: secured.sasl,
        KAFKA_TOPIC: kafka.topic,
        KAFKA_TLS: 'true',
        KAFKA_TLS_CA: secured.certificates.authority,
        KAFKA_SASL_MECHANISM: 'SCRAM-SHA-512',
        KAFKA_SASL_USERNAME: secured.username,
        KAFKA_SASL_PASSWORD: secured.password,
        ...change?.(secured),
      };
      return readSettings({ kafkaSettings }, variables).kafkaSettings;
    }

    function endsWith(change) {
      const topic = new KafkaTopic(settings(change), logger);
      return topic.ends(never).finally(() => topic.disconnect());
    }

    test('an event is published and consumed', async () => {
      kafka = settings();
      await checkKafkaAccess(kafka);
      const service = await startRelaying();
      const packed = await service.subscribe();
      await service.append('a');
      await service.settled(1);
      expect(positionsOf(packed)).toEqual([1]);
    });

    test('PLAIN, SCRAM-SHA-256 and a client certificate each let a client in', async () => {
      for (const change of [
        () => ({ KAFKA_SASL_MECHANISM: 'PLAIN' }),
        () => ({ KAFKA_SASL_MECHANISM: 'SCRAM-SHA-256' }),
        ({ mutual, certificates: { client } }) => ({
          ...noSasl,
          KAFKA_BROKERS: mutual,
          KAFKA_TLS_CERTIFICATE: client.certificate,
          KAFKA_TLS_KEY: client.key,
        }),
      ]) {
        expect(Object.keys(await endsWith(change))).toHaveLength(6);
      }
    });

    test.each([
      [
        'a wrong password',
        () => ({ KAFKA_SASL_PASSWORD: 'hunter2' }),
        /refused the sign-in.*KAFKA_SASL_PASSWORD/,
      ],
      [
        'a wrong PLAIN password',
        () => ({ KAFKA_SASL_MECHANISM: 'PLAIN', KAFKA_SASL_PASSWORD: 'hunter2' }),
        /refused the sign-in/,
      ],
      [
        'SASL where there is none',
        () => ({ ...noTls, KAFKA_BROKERS: kafka.brokers[0] }),
        /refused the sign-in/,
      ],
      [
        'an untrusted certificate',
        ({ certificates }) => ({ KAFKA_TLS_CA: certificates.otherAuthority }),
        /unable to verify.*KAFKA_TLS_CA/,
      ],
      [
        "another host's certificate",
        ({ sasl }) => ({ KAFKA_BROKERS: sasl.replace('127.0.0.1', 'localhost') }),
        /does not match/,
      ],
      [
        'no client certificate',
        ({ mutual }) => ({ ...noSasl, KAFKA_BROKERS: mutual }),
        /KAFKA_TLS_CERTIFICATE/,
      ],
    ])('%s is refused at start', async (_, change, cause) => {
      const refusal = await checkKafkaAccess(settings(change)).catch((error) => error);
      expect(refusal?.message).toMatch(cause);
      expect(refusal.message).not.toContain('hunter2');
    });

    test.each([
      ['a wrong password', () => ({ KAFKA_SASL_PASSWORD: 'hunter2' }), 'KAFKA_SASL_PASSWORD'],
      ['no SASL', () => noSasl, 'KAFKA_SASL_MECHANISM'],
      ['no TLS', () => noTls, 'KAFKA_TLS'],
    ])('with %s, the failure that a running service logs names the setting', (_, change, name) =>
      expect(endsWith(change)).rejects.toThrow(name),
    );
  });

  (canKillBroker ? test : test.skip)(
    'services start, stop and take commands while the broker is down, then catch up',
    async () => {
      const running = await startRelaying();
      const packed = await running.subscribe();
      await running.append('a');
      await running.settled(1);

      await broker().kill();
      await checkKafkaAccess(kafka);
      await running.append('a');
      const [passing, late] = [await startRelaying(), await startRelaying()];
      await passing.subscribe();
      const billed = await late.subscribe(undefined, { name: 'billing' });
      await late.append('b');
      await passing.stop();
      expect(positionsOf(packed)).toEqual([1]);

      await broker().start();
      await running.settled(6);
      expect([packed, billed].map(positionsOf)).toEqual([upTo(3), upTo(3)]);
    },
  );
}

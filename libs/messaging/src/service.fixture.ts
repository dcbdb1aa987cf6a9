import { setTimeout as sleep } from 'node:timers/promises';
import { openDatabase } from '@hullmark/database';
import { EventLog, LogWatcher } from '@hullmark/event-store';
import { migrations } from '@hullmark/migrations';
import { afterEach } from '@jest/globals';
import { pino } from 'pino';
import { Messaging, ParkedMessages } from '.';

const context = { actor: { id: 'clerk', name: 'Clerk' }, correlationId: 'order-1' };
const running = [];

afterEach(() => Promise.all(running.splice(0).map((service) => service.stop())));

/** What one process has: its own pool, watcher and messaging. It is stopped after the test. */
export async function startService(url, { kafka, timings } = {}) {
  const database = await openDatabase({ url, entities: [], migrations });
  const log = new EventLog(database, { Ordered: [], Noted: [] });
  const watcher = new LogWatcher(url);
  const messaging = new Messaging({
    database,
    log,
    watcher,
    logger: pino({ level: process.env.LOG_LEVEL ?? 'silent' }),
    kafka,
    timings: { retryDelaysMs: [10, 20], stopGraceMs: 200, checkMs: 300, ...timings },
  });
  const service = {
    database,
    messaging,
    parked: new ParkedMessages(database),

    async append(stream, type = 'Ordered', data = {}, count = 1) {
      const expectedVersion = (await log.readStream(stream)).length;
      const events = Array.from({ length: count }, () => ({ type, data }));
      return (await log.append({ stream, expectedVersion, events, context })).at(-1);
    },

    /** Gives the list of the events that the handler has been called with. */
    async subscribe(handle = async () => {}, overrides = {}) {
      const calls = [];
      await messaging.subscribe({
        name: 'packing',
        eventTypes: ['Ordered'],
        concurrency: 2,
        ...overrides,
        handle: (event, signal) => {
          calls.push(event);
          return handle(event, signal);
        },
      });
      return calls;
    },

    /** Waits until this many deliveries are done and none is waiting. */
    settled: (done) =>
      eventually(async () => {
        const [counts] = await database.query(
          `SELECT count(*) FILTER (WHERE state = 'done')::int AS done,
                  count(*) FILTER (WHERE state = 'waiting')::int AS waiting FROM deliveries`,
        );
        expect(counts).toEqual({ done, waiting: 0 });
      }),

    async stop() {
      await messaging.stop();
      await watcher.close();
      if (database.isInitialized) await database.destroy();
    },
  };
  running.push(service);
  return service;
}

export async function eventually(check) {
  for (const deadline = Date.now() + 60_000; ; await sleep(50)) {
    try {
      return await check();
    } catch (error) {
      if (Date.now() > deadline) throw error;
    }
  }
}

export const positionsOf = (events) => events.map(({ position }) => position).toSorted((a, b) => a - b);

export const upTo = (last) => Array.from({ length: last }, (_, index) => index + 1);

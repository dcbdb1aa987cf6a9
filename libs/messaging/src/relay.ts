import type { EventLog } from '@hullmark/event-store';
import type { Logger } from 'pino';
import type { DataSource, EntityManager, QueryRunner } from 'typeorm';
import { toMessage } from './cloud-event';
import type { KafkaTopic } from './kafka-topic';
import { PAGE } from './log-feed';
import { Loop } from './loop';
import { readRelayCheckpoint, type RelayCheckpoint, writeRelayCheckpoint } from './relay-checkpoint';
import type { Timings } from './timings';

const LOCK = `hashtextextended('hullmark.relay.' || $1, 0)`;

/** The database ends the session of a relay that is frozen or cut off, and so frees its lock. */
const SILENCE_LIMIT = '30s';

/**
 * Publishes the log in order. The copy that holds an advisory lock is the active one. It keeps its checkpoint
 * through the connection that holds the lock, so a copy that has lost the one cannot move the other.
 */
export class Relay {
  private readonly loop: Loop;
  private session?: QueryRunner;
  private nextCheck = 0;
  private hasFailed = false;

  constructor(
    private readonly database: DataSource,
    private readonly log: EventLog,
    private readonly topic: KafkaTopic,
    private readonly logger: Logger,
    private readonly timings: Timings,
  ) {
    this.loop = new Loop(logger, (stopping) =>
      this.step(stopping).catch(async (error: unknown) => {
        // Another copy may be able to reach what this one cannot.
        await this.standDown();
        this.hasFailed = true;
        throw error;
      }),
    );
  }

  readonly wake = (): void => {
    if (this.session) this.loop.wake();
  };

  async stop(): Promise<void> {
    await this.loop.stop();
    await this.standDown();
  }

  private async step(stopping: AbortSignal): Promise<number> {
    // Without this, copies would pass the lock round and round while the broker is down.
    if (this.hasFailed) await this.topic.ends(stopping);
    this.hasFailed = false;
    const session = (this.session ?? (await this.takeOver()))?.manager;
    if (!session) return this.timings.checkMs / 2;
    const checkpoint = await readRelayCheckpoint(session, this.topic.name);
    if (performance.now() < this.nextCheck) return this.publishNext(session, checkpoint, stopping);

    const offsets = await this.topic.ends(stopping);
    const shrunk = Object.entries(checkpoint.offsets).some(
      ([partition, end]) => (offsets[partition] ?? 0) < end,
    );
    if (shrunk) this.logger.warn('The topic has lost messages, so the log is being published again');
    await writeRelayCheckpoint(session, this.topic.name, {
      position: shrunk ? 0 : checkpoint.position,
      offsets,
    });
    this.nextCheck = performance.now() + this.timings.checkMs;
    return 0;
  }

  private async publishNext(
    session: EntityManager,
    { position, offsets }: RelayCheckpoint,
    stopping: AbortSignal,
  ): Promise<number> {
    const events = await this.log.readAfter(position, PAGE);
    const last = events.at(-1);
    if (!last) return Math.max(this.nextCheck - performance.now(), 0);
    for (const { partition, offset } of await this.topic.publish(events.map(toMessage), stopping)) {
      if (offset < (offsets[partition] ?? 0)) {
        this.logger.warn('The topic has been replaced, so the log is being published again');
        await writeRelayCheckpoint(session, this.topic.name, { position: 0, offsets: {} });
        return 0;
      }
      offsets[partition] = offset + 1;
    }
    await writeRelayCheckpoint(session, this.topic.name, { position: last.position, offsets });
    return 0;
  }

  private async takeOver(): Promise<QueryRunner | undefined> {
    const session = (this.session = this.database.createQueryRunner());
    const [{ taken }] = await session.manager.query<[{ taken: boolean }]>(
      `SELECT pg_try_advisory_lock(${LOCK}) AS taken`,
      [this.topic.name],
    );
    if (taken) {
      await session.query(`SET idle_session_timeout = '${SILENCE_LIMIT}'`);
      this.nextCheck = 0;
    } else {
      this.session = undefined;
      await session.release();
    }
    return this.session;
  }

  private async standDown(): Promise<void> {
    const { session } = this;
    this.session = undefined;
    this.topic.disconnect();
    // This fails only where the connection has gone, and the lock with it.
    await session
      ?.query('RESET idle_session_timeout; SELECT pg_advisory_unlock_all()')
      .catch(() => undefined);
    await session?.release();
  }
}

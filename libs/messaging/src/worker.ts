import { setTimeout as sleep } from 'node:timers/promises';
import type { EventLog, RecordedEvent } from '@hullmark/event-store';
import { messageOf } from '@hullmark/refusal';
import type { Logger } from 'pino';
import type { Claim, Claims, Holding } from './claims';
import { Loop, settleWithin } from './loop';
import type { Timings } from './timings';
import type { Handling, Subscription } from './subscription';

interface Job {
  cancellation: AbortController;
  finished: Promise<void>;
}

/** The write that records how an attempt ended. */
type Outcome = () => Promise<void>;

/** A delivery that is due and cannot be taken is being claimed by another worker at this instant. */
const SHORTEST_WAIT_MS = 20;
const RECORD_AGAIN_MS = 500;

/** Runs one subscription's handler on its deliveries. */
export class Worker {
  private readonly jobs = new Map<Claim, Job>();
  private readonly claiming: Loop;
  private readonly renewing: Loop;

  constructor(
    private readonly subscription: Subscription,
    private readonly claims: Claims,
    private readonly log: EventLog,
    private readonly logger: Logger,
    private readonly timings: Timings,
    private readonly onHandled?: (handling: Handling) => void,
  ) {
    this.claiming = new Loop(logger, () => this.claimNext());
    this.renewing = new Loop(logger, () => this.renewLeases());
  }

  readonly wake = (): void => this.claiming.wake();

  async stop(): Promise<void> {
    await this.claiming.stop();
    const held = [...this.jobs];
    for (const [, job] of held) job.cancellation.abort(new Error('The service is stopping.'));
    await settleWithin(this.timings.stopGraceMs, Promise.all(held.map(([, job]) => job.finished)));
    await this.renewing.stop();
    // A claim that cannot be released runs out by itself.
    await Promise.allSettled(held.map(([claim]) => this.claims.release(claim)));
  }

  private holding(): Holding {
    const held = [...this.jobs.keys()];
    return { ids: held.map(({ id }) => id), anyAbandoned: held.some(({ abandoned }) => abandoned) };
  }

  private async claimNext(): Promise<number> {
    if (this.jobs.size >= this.subscription.concurrency) return Infinity;
    const claim = await this.claims.take(this.holding());
    if (!claim) return Math.max(await this.claims.msUntilDue(this.holding()), SHORTEST_WAIT_MS);
    const cancellation = new AbortController();
    const finished = this.run(claim, cancellation.signal).finally(() => {
      this.jobs.delete(claim);
      this.wake();
    });
    this.jobs.set(claim, { cancellation, finished });
    if (this.jobs.size === 1) this.renewing.wake();
    return 0;
  }

  private async renewLeases(): Promise<number> {
    for (const [claim, { cancellation }] of this.jobs) {
      if (!(await this.claims.renew(claim)))
        cancellation.abort(new Error('The claim on this event has ended.'));
    }
    return this.jobs.size > 0 ? this.timings.leaseMs / 4 : Infinity;
  }

  /** A handler may answer an abort by returning, so nothing is recorded of an aborted attempt. */
  private async run(claim: Claim, signal: AbortSignal): Promise<void> {
    const outcome = await this.attempt(claim, signal).catch(
      (error: unknown) => () => this.fail(claim, error),
    );
    while (!signal.aborted) {
      try {
        await outcome();
        return;
      } catch (error) {
        this.logger.debug({ eventId: claim.eventId, err: error }, 'Cannot record an outcome yet');
        await sleep(RECORD_AGAIN_MS);
      }
    }
  }

  private async attempt(claim: Claim, signal: AbortSignal): Promise<Outcome> {
    const { eventId } = claim;
    // Tried again and again, it would take the other work of each process with it.
    if (claim.abandonedTwice && claim.attempt > this.timings.retryDelaysMs.length + 1) {
      this.logger.error({ eventId }, 'Parked an event whose last workers died');
      return () => this.claims.parkUntried(claim);
    }
    const event = await this.log.byId(eventId);
    if (!event || !this.subscription.eventTypes.includes(event.type)) {
      const reason = `A message named the event ${eventId}, which ${event ? `the log has as ${event.type}` : 'is not in the log'}.`;
      this.logger.error({ eventId, reason }, 'Parked a message');
      return () => this.claims.reject(claim, reason);
    }
    signal.throwIfAborted();
    return this.handle(claim, event, signal);
  }

  private async handle(claim: Claim, event: RecordedEvent, signal: AbortSignal): Promise<Outcome> {
    const { id: eventId, type: eventType, correlationId } = event;
    const begun = performance.now();
    const report = (ending: Handling['outcome']): void => {
      const ms = performance.now() - begun;
      const outcome = signal.aborted ? 'stopped' : ending;
      this.onHandled?.({ subscription: this.subscription.name, eventType, outcome, seconds: ms / 1000 });
      this.logger.info(
        { correlationId, eventId, eventType, outcome, durationMs: Math.round(ms) },
        'Worked on an event',
      );
    };
    try {
      await this.subscription.handle(event, signal);
    } catch (error) {
      report('failed');
      return () => this.fail(claim, error, correlationId);
    }
    report('done');
    return () => this.claims.complete(claim);
  }

  private async fail(claim: Claim, error: unknown, correlationId?: string): Promise<void> {
    const details = { correlationId, eventId: claim.eventId, attempt: claim.attempt, err: error };
    const { retryDelaysMs, parkedDelaysMs } = this.timings;
    const delay = retryDelaysMs[claim.attempt - 1];
    if (delay === undefined) {
      const waits = parkedDelaysMs.slice(0, claim.attempt - retryDelaysMs.length);
      await this.claims.park(claim, messageOf(error), Math.max(...waits));
      this.logger.error(details, 'Parked an event that keeps failing');
    } else {
      await this.claims.postpone(claim, messageOf(error), delay);
      this.logger.warn(details, 'An event failed, and will be tried again');
    }
  }
}

import { CalculationFailed, PartThreads } from '@hullmark/calculator';
import { Loop } from '@hullmark/messaging';
import { Refusal } from '@hullmark/refusal';
import type { Logger } from 'pino';
import type { DataSource } from 'typeorm';
import { PartClaims, type PartClaim } from './part-claims';
import { reasonOf } from './sheet-production';

const LOOK_EVERY_MS = 500;

/** Far more often than the lease needs, since this is also how a cancellation is heard. */
const RENEW_EVERY_MS = 1000;

const MOST_ATTEMPTS = 5;

/** A calculation service's work on parts, whichever service has their run. */
export class PartWork {
  private readonly claims: PartClaims;
  private readonly threads: PartThreads;
  private readonly claiming: Loop;
  private readonly inHand = new Set<Promise<void>>();

  constructor(
    database: DataSource,
    threads: number,
    private readonly logger: Logger,
  ) {
    this.claims = new PartClaims(database);
    this.threads = new PartThreads(threads);
    this.claiming = new Loop(logger, (stopping) => this.claimNext(stopping));
  }

  async stop(): Promise<void> {
    await this.claiming.stop();
    await Promise.all(this.inHand);
    await this.threads.close();
  }

  private async claimNext(stopping: AbortSignal): Promise<number> {
    if (this.inHand.size >= this.threads.count) return Infinity;
    const claim = await this.claims.take();
    if (!claim) return LOOK_EVERY_MS;
    const { correlationId, calculationId, key } = claim;
    const logger = this.logger.child({ correlationId, calculationId, part: key });
    const work = this.work(claim, stopping, logger)
      .catch((error: unknown) => logger.warn({ err: error }, 'A part will be tried again'))
      .finally(() => {
        this.inHand.delete(work);
        this.claiming.wake();
      });
    this.inHand.add(work);
    return 0;
  }

  private async work(claim: PartClaim, stopping: AbortSignal, logger: Logger): Promise<void> {
    if (claim.attempt > MOST_ATTEMPTS)
      return this.claims.fail(claim, `One of its parts was begun ${MOST_ATTEMPTS} times, and never ended.`);
    const lost = new AbortController();
    const renew = async () => {
      if (!(await this.claims.renew(claim))) lost.abort();
    };
    // The lease outlasts many missed renewals.
    const renewing = setInterval(() => void renew().catch(() => undefined), RENEW_EVERY_MS);
    try {
      const result = await this.threads.run(claim, AbortSignal.any([stopping, lost.signal]));
      if (await this.claims.finish(claim, result)) logger.info('Finished a part');
    } catch (error) {
      if (lost.signal.aborted) logger.info('Stopped a part that is no longer wanted');
      else if (stopping.aborted) await this.claims.release(claim);
      else if (error instanceof CalculationFailed || error instanceof Refusal)
        await this.claims.fail(claim, reasonOf(error));
      else throw error;
    } finally {
      clearInterval(renewing);
    }
  }
}

import { messageOf } from '@hullmark/refusal';
import type { Logger } from 'pino';

/** One round of work. Gives the longest wait before the next, in ms; `Infinity` waits to be woken. */
export type Step = (stopping: AbortSignal) => Promise<number>;

const FIRST_PAUSE_MS = 250;
const LONGEST_PAUSE_MS = 3000;

/** A step that ran this long before it failed was working, as a consumer's does for days. */
const WORKING_MS = 60_000;

/** Repeats a step until stopped, and outlasts whatever the step depends on being down. */
export class Loop {
  private readonly stopping = new AbortController();
  private readonly finished: Promise<void>;
  private woken = false;
  private failures = 0;
  private lastFailure?: string;
  private endPause?: () => void;

  constructor(
    private readonly logger: Logger,
    private readonly step: Step,
  ) {
    this.finished = Promise.resolve().then(() => this.run());
  }

  /** A wake-up during a step brings another step. It does not shorten the pause after a failure. */
  readonly wake = (): void => {
    this.woken = true;
    if (this.failures === 0) this.endPause?.();
  };

  stop(): Promise<void> {
    this.stopping.abort();
    this.endPause?.();
    return this.finished;
  }

  private async run(): Promise<void> {
    while (!this.stopping.signal.aborted) {
      this.woken = false;
      await this.pause(await this.attempt());
    }
  }

  private async attempt(): Promise<number> {
    const begun = performance.now();
    try {
      const pause = await this.step(this.stopping.signal);
      if (this.failures > 0) this.logger.info('Working again');
      this.failures = 0;
      return this.woken ? 0 : pause;
    } catch (error) {
      const reason = messageOf(error);
      if (performance.now() - begun > WORKING_MS) this.failures = 0;
      if ((this.failures === 0 || reason !== this.lastFailure) && !this.stopping.signal.aborted) {
        this.logger.warn({ reason }, 'Interrupted, and will keep trying');
      }
      this.lastFailure = reason;
      return Math.min(FIRST_PAUSE_MS * 2 ** this.failures++, LONGEST_PAUSE_MS);
    }
  }

  private async pause(ms: number): Promise<void> {
    if (ms === 0 || this.stopping.signal.aborted) return;
    let timer: NodeJS.Timeout | undefined;
    await new Promise<void>((resolve) => {
      this.endPause = resolve;
      if (ms !== Infinity) timer = setTimeout(resolve, ms);
    });
    clearTimeout(timer);
  }
}

/** Waits for `work` to end either way, but no longer than `ms`. */
export async function settleWithin(ms: number, work: Promise<unknown>): Promise<void> {
  let timer: NodeJS.Timeout | undefined;
  await Promise.race([
    Promise.allSettled([work]),
    new Promise((resolve) => (timer = setTimeout(resolve, ms))),
  ]);
  clearTimeout(timer);
}

import { MessageChannel, MessagePort } from 'node:worker_threads';
import { messageOf } from '@hullmark/refusal';
import type { Piscina } from 'piscina';
import { CalculationFailed, type ProgressListener } from './job';

const IDLE_MS = 60_000;

const HOUR_MS = 3_600_000;

const durationOf = (ms: number): string => (ms < HOUR_MS ? `${ms / 1000} s` : `${ms / HOUR_MS} h`);

export interface ThreadOptions {
  filename: string;
  /** The function that `filename` exports. */
  name: string;
  threads: number;
  /** Infinite for none, and so for the memory. */
  timeLimitMs: number;
  memoryLimitMb: number;
}

/** Runs one function in worker threads. Jobs wait their turn here, so that the wait is not counted against them. */
export class Threads {
  private pool?: Promise<Piscina>;
  private closed = false;
  private busy = 0;
  private readonly waiting = new Set<() => void>();

  constructor(private readonly options: ThreadOptions) {}

  /** An abort ends the thread, and rejects with the signal's reason. */
  async run(job: object, signal?: AbortSignal, onProgress?: ProgressListener): Promise<unknown> {
    await this.turn(signal);
    const channel = onProgress && new MessageChannel();
    if (onProgress) channel?.port1.on('message', onProgress);
    try {
      return await this.runNow(job, signal, channel?.port2);
    } finally {
      channel?.port1.close();
      const [next] = this.waiting;
      if (next) next();
      else this.busy--;
    }
  }

  async close(): Promise<void> {
    this.closed = true;
    await (await this.pool)?.destroy();
  }

  private async turn(signal?: AbortSignal): Promise<void> {
    signal?.throwIfAborted();
    if (this.busy < this.options.threads) {
      this.busy++;
      return;
    }
    await new Promise<void>((resolve, reject) => {
      const leave = () => {
        this.waiting.delete(enter);
        reject(signal?.reason as Error);
      };
      const enter = () => {
        this.waiting.delete(enter);
        signal?.removeEventListener('abort', leave);
        resolve();
      };
      this.waiting.add(enter);
      signal?.addEventListener('abort', leave, { once: true });
    });
  }

  private async runNow(job: object, signal?: AbortSignal, progressPort?: MessagePort): Promise<unknown> {
    const { filename, name, timeLimitMs, memoryLimitMb } = this.options;
    this.throwIfClosed();
    const pool = await (this.pool ??= this.start());
    this.throwIfClosed();
    const overdue = new AbortController();
    const timer = timeLimitMs < Infinity ? setTimeout(() => overdue.abort(), timeLimitMs) : undefined;
    try {
      const stop = signal ? AbortSignal.any([overdue.signal, signal]) : overdue.signal;
      const sent = progressPort ? { ...job, progressPort } : job;
      return await pool.run(sent, {
        filename,
        name,
        signal: stop,
        transferList: Object.values(sent).filter((value) => value instanceof MessagePort),
      });
    } catch (cause) {
      signal?.throwIfAborted();
      this.throwIfClosed();
      if (overdue.signal.aborted) {
        throw new CalculationFailed(
          `The calculation was stopped at its time limit of ${durationOf(timeLimitMs)}.`,
        );
      }
      if ((cause as NodeJS.ErrnoException).code === 'ERR_WORKER_OUT_OF_MEMORY') {
        throw new CalculationFailed(`The calculation needed more than its ${memoryLimitMb} MB of memory.`);
      }
      throw new CalculationFailed(`The calculation's thread broke down: ${messageOf(cause)}`, { cause });
    } finally {
      clearTimeout(timer);
    }
  }

  /** Not a `CalculationFailed`: the job itself is not at fault, and can be run after a restart. */
  private throwIfClosed(): void {
    if (this.closed) throw new Error('The calculator has been closed.');
  }

  private async start(): Promise<Piscina> {
    const { threads, memoryLimitMb } = this.options;
    const { Piscina } = await import('piscina');
    // With no file of its own, a thread loads the module as part of a job, and a failure to load rejects that job.
    const pool = new Piscina({
      minThreads: 0,
      maxThreads: threads,
      idleTimeout: IDLE_MS,
      recordTiming: false,
      resourceLimits: memoryLimitMb < Infinity ? { maxOldGenerationSizeMb: memoryLimitMb } : {},
    });
    // A thread that dies between jobs is replaced by the next job; unheard, its error would end the process.
    return pool.on('error', (error: unknown) => process.emitWarning(messageOf(error), 'CalculationThread'));
  }
}

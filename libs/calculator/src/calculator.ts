import { availableParallelism } from 'node:os';
import type { Sheet } from '@hullmark/checks';
import { builtFile } from '@hullmark/installation';
import type { Inspection } from './calculate-file';
import { resultOf, type CalculationJob, type Reply } from './job';
import { Threads } from './threads';

const MEMORY_LIMIT_MB = 1024;

/** A person waits for an inspection, however long a calculation may take. */
const INSPECTION_LIMIT_MS = 60_000;

/** Reads and runs submitted check files off the main thread. No thread starts until it is needed. */
export class Calculator {
  // Apart, so that a person who is submitting never waits behind a long calculation.
  private readonly inspections: Threads;
  private readonly calculations: Threads;

  constructor({ timeLimitMs, threads }: { timeLimitMs: number; threads?: number }) {
    const options = {
      filename: builtFile('calculation.worker.js'),
      threads: threads ?? Math.min(4, availableParallelism()),
      timeLimitMs,
      memoryLimitMb: MEMORY_LIMIT_MB,
    };
    this.inspections = new Threads({ ...options, name: 'inspect', timeLimitMs: INSPECTION_LIMIT_MS });
    this.calculations = new Threads({ ...options, name: 'run' });
  }

  /** Parses and validates only. Bad input rejects with a `Refusal`. */
  async inspect(job: CalculationJob): Promise<Inspection> {
    return resultOf((await this.inspections.run(job)) as Reply<Inspection>);
  }

  /** Rejects with a `Refusal` for bad input, with `CalculationFailed`, or with the reason of `signal`. */
  async run(job: CalculationJob, signal?: AbortSignal): Promise<Sheet> {
    return resultOf((await this.calculations.run(job, signal)) as Reply<Sheet>);
  }

  /** Ends every thread. Jobs that are under way or waiting reject with a plain error. */
  async close(): Promise<void> {
    await Promise.all([this.inspections.close(), this.calculations.close()]);
  }
}

import { setMaxListeners } from 'node:events';
import { availableParallelism } from 'node:os';
import type { PartJob } from '@hullmark/checks';
import { MEMORY_LIMIT_MB, workerFile } from './calculator';
import { resultOf, type Reply } from './job';
import { PartCache } from './part-cache';
import type { PartSpreader } from './part-channel';
import { Threads } from './threads';

/** Threads for parts alone, so that no check waits behind them. A part's time counts against its run. */
export class PartThreads {
  private readonly threads: Threads;

  constructor(readonly count: number) {
    const limits = { timeLimitMs: Infinity, memoryLimitMb: MEMORY_LIMIT_MB };
    this.threads = new Threads({ filename: workerFile(), name: 'part', threads: count, ...limits });
  }

  async run(job: PartJob, signal: AbortSignal): Promise<string> {
    return resultOf((await this.threads.run(job, signal)) as Reply<string>);
  }

  close(): Promise<void> {
    return this.threads.close();
  }
}

export interface LocalParts {
  threads?: number;
  /** A folder for finished parts. */
  cache?: string;
}

/** For the command line: spreads parts over this machine's cores for as long as `use` runs. */
export async function withLocalParts<Result>(
  { threads: count = availableParallelism(), cache: folder }: LocalParts,
  use: (spread: PartSpreader) => Promise<Result>,
): Promise<Result> {
  const cache = folder === undefined ? undefined : new PartCache(folder);
  await cache?.prepare();
  const threads = new PartThreads(count);

  const spread: PartSpreader = (signal) => async (jobs, onFinished) => {
    // Every job that waits for a thread listens to it.
    setMaxListeners(0, signal);
    const kept: (string | undefined)[] = [];
    for (const { key } of jobs) kept.push(await cache?.get(key));
    let finished = kept.filter((result) => result !== undefined).length;
    onFinished(finished);
    const work = async (job: PartJob) => {
      const result = await threads.run(job, signal);
      await cache?.put(job.key, result);
      onFinished(++finished);
      return result;
    };
    return Promise.all(jobs.map(async (job, index) => kept[index] ?? work(job)));
  };

  try {
    return await use(spread);
  } finally {
    await threads.close();
  }
}

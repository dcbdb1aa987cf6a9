import { setTimeout as sleep } from 'node:timers/promises';
import type { Progress } from '@hullmark/checks';
import { Injectable } from '@nestjs/common';
import { Projects } from '../record/projects.service';
import { RunProgress } from './run-progress';

const LOOK_EVERY_MS = 1000;

type Work<Result> = (cancelled: AbortSignal, onProgress: (progress: Progress) => void) => Promise<Result>;

/**
 * Stands by a run, to pass on its progress and to stop it once it is cancelled. It reads the log for that, since an
 * event is delivered to any one copy of the service, and not to the copy that has the run.
 */
@Injectable()
export class RunWatch {
  constructor(
    private readonly projects: Projects,
    private readonly progress: RunProgress,
  ) {}

  /** Gives nothing where the run is no longer wanted. */
  async during<Result>(stream: string, id: string, work: Work<Result>): Promise<Result | undefined> {
    const isPending = async () =>
      (await this.projects.load(stream)).calculations.get(id)?.status === 'pending';
    if (!(await isPending())) return undefined;
    const [cancelled, ended] = [new AbortController(), new AbortController()];
    let latest: Progress | undefined;

    const look = async () => {
      if (await isPending()) await this.progress.report(id, latest);
      else cancelled.abort(new Error('The calculation was cancelled.'));
    };
    // Hours of work are not given up because the database missed one look.
    const watch = async () => {
      let hasLooked = false;
      while (await sleep(LOOK_EVERY_MS, true, { signal: ended.signal }).catch(() => false)) {
        hasLooked = true;
        await look().catch(() => undefined);
      }
      if (hasLooked) await this.progress.clear(id).catch(() => undefined);
    };

    const watching = watch();
    try {
      return await work(cancelled.signal, (progress) => (latest = progress));
    } catch (error) {
      if (cancelled.signal.aborted) return undefined;
      throw error;
    } finally {
      ended.abort();
      await watching;
    }
  }
}

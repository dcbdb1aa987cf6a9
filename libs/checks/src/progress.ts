export interface Progress {
  /** Of the whole run, from 0 to 1. */
  fraction: number;
  stage: string;
}

const INTERVAL_MS = 200;
const LONGEST_STAGE = 200;

/** Passes on a new stage at once, and otherwise a few reports a second, so that a check may report in its loops. */
export function progressFor(listener?: (progress: Progress) => void) {
  let [lastStage, due] = ['', 0];
  return (fraction: number, stage: string): void => {
    if (!listener) return;
    const now = performance.now();
    if (now < due && stage === lastStage) return;
    [lastStage, due] = [stage, now + INTERVAL_MS];
    listener({ fraction: Math.min(Math.max(fraction || 0, 0), 1), stage: stage.slice(0, LONGEST_STAGE) });
  };
}

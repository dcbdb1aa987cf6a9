import { setTimeout as sleep } from 'node:timers/promises';

/**
 * A guard against a hang, not a measure of speed. A long run parks work, whose next attempts can meet later faults
 * and then wait up to ten minutes each.
 */
const PATIENCE_MS = process.env.FAULT_COUNT ? 1_200_000 : 300_000;

/** Waits for `holds` to give something, and gives that. `run.signal` ends every wait of a run that has failed. */
export async function until({ signal }, what, holds, pauseMs = 150) {
  for (const deadline = Date.now() + PATIENCE_MS; Date.now() < deadline; await sleep(pauseMs)) {
    signal.throwIfAborted();
    const found = await holds();
    if (found) return found;
  }
  throw new Error(`Waited in vain for ${what}.`);
}

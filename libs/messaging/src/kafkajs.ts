import { createRequire } from 'node:module';

interface RequestQueue {
  pending: unknown[];
  scheduleCheckPendingRequests: (this: RequestQueue) => void;
}

let loaded: typeof import('kafkajs') | undefined;

/** Loaded on first use, since the single process has no need of it. */
export function kafkajs(): typeof import('kafkajs') {
  if (loaded) return loaded;
  const load = createRequire(import.meta.url);
  // With nothing pending, the queue sets a timer for a moment in the past, and so spins (tulios/kafkajs#1751).
  const { prototype } = load('kafkajs/src/network/requestQueue') as { prototype: RequestQueue };
  const schedule = prototype.scheduleCheckPendingRequests;
  prototype.scheduleCheckPendingRequests = function () {
    if (this.pending.length > 0) schedule.call(this);
  };
  return (loaded = load('kafkajs') as typeof import('kafkajs'));
}

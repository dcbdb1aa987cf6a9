export interface Timings {
  /** How long work stays with a worker that has stopped renewing its claim. */
  leaseMs: number;
  /** The wait before each further attempt. When they are used up, the delivery is parked. */
  retryDelaysMs: readonly number[];
  /** The same for a parked delivery, since its cause may be an outage that ends. The last wait is repeated. */
  parkedDelaysMs: readonly number[];
  /** How long `stop` waits for handlers that it has aborted. */
  stopGraceMs: number;
  /** How often the topic, and what has arrived from it, is held against the log. */
  checkMs: number;
  /** How long a published event may fail to arrive before it is sent again. Longer than a group takes to rebalance. */
  resendAfterMs: number;
}

export const defaultTimings: Timings = {
  leaseMs: 6000,
  retryDelaysMs: [500, 2000, 5000, 15_000, 40_000],
  parkedDelaysMs: [60_000, 120_000, 300_000, 600_000],
  stopGraceMs: 3000,
  checkMs: 3000,
  resendAfterMs: 15_000,
};

import { spawnSync } from 'node:child_process';
import { resolve } from 'node:path';

export const launcher = resolve('bin/hullmark.js');

/** A process lives for seconds, and other suites need the cores. So only its hottest code is optimised. */
export const NODE_FLAGS = [
  '--single-threaded-gc',
  '--min-semi-space-size=16',
  '--invocation-count-for-maglev=1500',
  '--invocation-count-for-turbofan=60000',
];

const { DATABASE_URL, KAFKA_BROKERS, SMTP_URL, ...inherited } = process.env;

/** The command uses only the servers that a test gives it. */
export const environment = (added = {}) => ({ ...inherited, ...added });

/** Runs the built command to its end. */
export const hullmark = (...args) =>
  spawnSync(process.execPath, [...NODE_FLAGS, launcher, ...args], {
    env: environment(),
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
    timeout: 100_000,
  });

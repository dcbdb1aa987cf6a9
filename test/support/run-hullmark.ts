import { spawnSync } from 'node:child_process';
import { resolve } from 'node:path';

export const launcher = resolve('bin/hullmark.js');

const { DATABASE_URL, KAFKA_BROKERS, SMTP_URL, ...inherited } = process.env;

/** The command uses only the servers that a test gives it. */
export const environment = (added = {}) => ({ ...inherited, ...added });

/** Runs the built command to its end. */
export const hullmark = (...args) =>
  spawnSync(process.execPath, [launcher, ...args], {
    env: environment(),
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
    timeout: 100_000,
  });

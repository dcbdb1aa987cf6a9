import { spawnSync } from 'node:child_process';
import { resolve } from 'node:path';

export const launcher = resolve('bin/hullmark.js');

/** Runs the built command to its end. */
export const hullmark = (...args) =>
  spawnSync(process.execPath, [launcher, ...args], {
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
    timeout: 100_000,
  });

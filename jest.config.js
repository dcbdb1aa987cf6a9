import { readFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';

const { paths } = JSON.parse(
  readFileSync(new URL('tsconfig.base.json', import.meta.url), 'utf8'),
).compilerOptions;

export default {
  roots: ['apps', 'libs', 'migrations', 'test'],
  testMatch: ['**/*.test.ts'],
  extensionsToTreatAsEsm: ['.ts', '.hbs', '.css'],
  transform: {
    '\\.ts$': '@swc/jest',
    '\\.(hbs|css)$': '<rootDir>/test/support/text-transform.cjs',
  },
  moduleNameMapper: Object.fromEntries(
    Object.entries(paths).map(([alias, [path]]) => [`^${alias}$`, `<rootDir>/${path}`]),
  ),
  // A guard against a hang, not a measure of speed.
  testTimeout: 400_000,
  // One more than the cores, since the long suites spend much of their time waiting.
  maxWorkers: Math.min(availableParallelism(), 4) + 1,
  testSequencer: '<rootDir>/test/support/longest-first.js',
  workerIdleMemoryLimit: '1GB',
};

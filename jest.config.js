import { readFileSync } from 'node:fs';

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
  maxWorkers: 2,
  workerIdleMemoryLimit: '1GB',
};

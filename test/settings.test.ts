import { spawnSync } from 'node:child_process';
import { cpSync, globSync, mkdtempSync, readFileSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseEnv } from 'node:util';
import { readSettings } from '@hullmark/settings';
import { settingsGroups } from '@hullmark/runtime';
import { parse } from 'yaml';
import { serviceNames } from '../apps/cli/src/commands/server';

const declared = Object.values(settingsGroups).flatMap((group) => Object.entries(group.declared));

test('docs/settings.md lists exactly the variables that are declared, each once, and marks the secrets', () => {
  const rows = readFileSync('docs/settings.md', 'utf8').matchAll(/^\| `([A-Z][A-Z\d_]+)`( \(secret\))?/gm);
  expect([...rows].map(([, name, secret = '']) => name + secret).sort()).toEqual(
    declared.map(([name, { isSecret }]) => (isSecret ? `${name} (secret)` : name)).sort(),
  );
});

test('no code reads a variable that is not declared', () => {
  const known = ['PATH', 'SystemRoot', ...declared.map(([name]) => name)];
  const read = globSync('{apps,libs}/**/src/**/*.ts')
    .filter((path) => !/\.(test|fixture)\.ts$/.test(path))
    .flatMap((path) => [...readFileSync(path, 'utf8').matchAll(/process\.env(?:\.|\[')(\w+)/g)])
    .map(([, name]) => name);
  expect(read).toContain('PATH');
  expect(read.filter((name) => !known.includes(name))).toEqual([]);
});

describe('in docker/', () => {
  const compose = readFileSync('docker/compose.yaml', 'utf8');
  const dockerfile = readFileSync('docker/Dockerfile', 'utf8');
  const imageVariables = Object.fromEntries(
    [...dockerfile.matchAll(/(HULLMARK_\w+)=(\S+)/g)].map(([, ...pair]) => pair),
  );

  const folder = mkdtempSync(join(tmpdir(), 'hullmark-docker-'));
  afterAll(() => rmSync(folder, { recursive: true }));
  cpSync('docker/make-secrets', join(folder, 'make-secrets'));
  const makeSecrets = () => spawnSync(join(folder, 'make-secrets')).status;
  makeSecrets();
  const secrets = parseEnv(readFileSync(join(folder, '.env'), 'utf8'));

  const filled = compose.replace(/\$\{(\w+):([?-])([^}]*)\}/g, (_, name, kind, fallback) =>
    kind === '?' ? secrets[name] : fallback,
  );
  const { services } = parse(filled, { merge: true });

  test.each(serviceNames)('the %s service is given only settings that are read, and accepts them', (name) => {
    const variables = { ...imageVariables, ...services[name].environment };
    expect(services[name].command).toEqual(['service', name]);
    expect(
      Object.keys(variables).filter((variable) => !declared.some(([known]) => known === variable)),
    ).toEqual([]);
    expect(readSettings(settingsGroups, variables)).toMatchObject({
      server: { monitoring: { port: 9464 }, chromiumSandbox: false },
      kafka: { brokers: ['kafka:9092'] },
    });
  });

  test('the monitoring port is never the public one', () => {
    expect(() => readSettings(settingsGroups, { ...imageVariables, HULLMARK_PORT: '9464' })).toThrow(
      'HULLMARK_MONITORING_PORT',
    );
  });

  test('only the API is published', () => {
    expect(Object.values(services).flatMap(({ ports = [] }) => ports)).toEqual(['127.0.0.1:3000:3000']);
  });

  test('no password has a default, and those that are made are private and never replaced', () => {
    const required = [...compose.matchAll(/\$\{(\w*PASSWORD)(..)/g)].map(([, name, kind]) => name + kind);
    expect([...new Set(required)]).toEqual(['DATABASE_PASSWORD:?', 'POSTGRES_PASSWORD:?']);
    expect(services.postgres.environment).toEqual({
      POSTGRES_PASSWORD: expect.stringMatching(/^[\da-f]{48}$/),
      DATABASE_PASSWORD: expect.stringMatching(/^[\da-f]{48}$/),
    });
    expect(statSync(join(folder, '.env')).mode & 0o777).toBe(0o600);
    expect(makeSecrets()).toBe(1);
    expect(parseEnv(readFileSync(join(folder, '.env'), 'utf8'))).toEqual(secrets);
  });
});

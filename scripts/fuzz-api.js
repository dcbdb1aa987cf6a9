// Runs schemathesis as each role against a demo that it starts on loopback, then verifies the store. See docs/security.md.
// Usage: node scripts/fuzz-api.js [--schemathesis PATH] [--examples N] [--seed N] [--minutes N] [--only REGEX] [ROLE]...
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { parseArgs } from 'node:util';
import { serve } from '../bench/server.js';
import { importSource } from '../bench/source.js';

/** The admin comes last, since it may deactivate the others. */
const ROLES = ['yard', 'reviewer', 'surveyor', 'approver', 'observer', 'otherYard', 'admin'];
const CHECKS = [
  'not_a_server_error',
  'status_code_conformance',
  'content_type_conformance',
  'response_headers_conformance',
  'response_schema_conformance',
];
/** Each kind of work has threads of its own, and the run has them all at work within a minute. */
const MOST_MEGABYTES = 1024;
/** Once the threads have ended, and the garbage is collected. */
const MOST_MEGABYTES_AT_REST = 512;

const text = (otherwise) => ({ type: 'string', default: otherwise });
const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    schemathesis: text('schemathesis'),
    examples: text('20'),
    seed: text('1'),
    minutes: text('45'),
    only: text(''),
  },
});
const deadline = Date.now() + Number(values.minutes) * 60_000;

// No setting may lead the demo to a real database, broker, bucket or mail server, nor a request through a proxy.
for (const name of Object.keys(process.env))
  if (/^(HULLMARK|DATABASE|KAFKA|SMTP|S3|OIDC)_|_proxy$/i.test(name)) delete process.env[name];
Object.assign(process.env, {
  HULLMARK_REQUESTS_PER_MINUTE: '1000000',
  HULLMARK_PUBLIC_REQUESTS_PER_MINUTE: '1000000',
});

const folder = mkdtempSync(join(tmpdir(), 'hullmark-fuzz-'));
const dataDir = `${folder}-data`;
const answers = join(folder, 'answers');
const failures = [];

async function run(what, command, args, options) {
  const [code] = await once(spawn(command, args, { stdio: 'inherit', ...options }), 'exit');
  if (code !== 0) failures.push(code === null ? `${what} ran out of time` : `${what} failed`);
}

let server = await serve(dataDir);
const get = (path) =>
  fetch(`${server.url}/api/v1/${path}`, { headers: { authorization: `Bearer ${server.tokens.admin}` } }).then(
    (answer) => answer.json(),
  );
const projects = (await get('projects')).items.map(({ id }) => id);
const { prepareModels } = await importSource('test/fuzz/model-requests.ts');
const signIns = JSON.parse(readFileSync(join(dataDir, 'demo-passwords.json'), 'utf8'));
const models = await prepareModels(server.url, server.tokens, signIns);
// A new process, or the memory of the threads that filled the demo would be put down to the run.
await server.stop();
server = await serve(dataDir);

const operations = Object.entries((await get('openapi.json')).paths)
  .flatMap(([path, methods]) => Object.entries(methods).map(([method, rest]) => ({ path, method, ...rest })))
  // A live stream never ends.
  .filter(({ responses }) => !responses[200]?.content?.['text/event-stream']);
for (const name of Object.keys(models))
  if (!operations.some(({ operationId }) => operationId === name))
    failures.push(`The model ${name} is of no operation`);
const chosen = operations.filter(({ operationId }) => new RegExp(values.only).test(operationId));
const covered = new Set();

function fuzzAs(role) {
  const mayCall = (each) => each['x-roles']?.includes(role.replace('otherYard', 'yard')) ?? true;
  const names = chosen.filter(mayCall).map(({ operationId }) => operationId);
  if (names.length === 0) return undefined;
  if (Date.now() > deadline) return failures.push(`No time was left for ${role}`);
  const readable = operations
    .filter(
      (each) => mayCall(each) && each.method === 'get' && each.responses[200]?.content?.['application/json'],
    )
    .map(({ path }) => path)
    .filter((path) => !/\.json$|\/events$/.test(path));
  const token = server.tokens[role];
  const seed = Number(values.seed) * 100 + ROLES.indexOf(role);
  // The boundary values of an operation are the same for every role, so only the first role tries them, and its model.
  const again = names.filter((name) => covered.has(name));
  for (const name of names) covered.add(name);
  writeFileSync(
    join(folder, 'run.json'),
    JSON.stringify({ url: server.url, token, seed, readable, answers, projects, models }),
  );
  for (const name of names) delete models[name];
  writeFileSync(
    join(folder, 'schemathesis.toml'),
    `hooks = ${JSON.stringify(resolve('scripts/fuzz_api_hooks.py'))}
phases.coverage.unexpected-methods = []
generation = { with-security-parameters = false, database = "none" }
[[operations]]
include-operation-id = ${JSON.stringify(['none', ...again])}
phases.coverage.enabled = false
`,
  );
  console.log(`\nAs ${role}: ${names.length} operations`);
  const flags = `--phases coverage,fuzzing --checks ${CHECKS.join()} --max-examples ${values.examples} --seed ${seed}
    --no-shrink --continue-on-failure --max-redirects 0 --request-timeout 60 --suppress-health-check all --warnings off`;
  return run(
    `The run as ${role}`,
    values.schemathesis,
    ['run', `${server.url}/api/v1/openapi.json`, ...flags.split(/\s+/)].concat(
      names.flatMap((name) => ['--include-operation-id', name]),
    ),
    {
      cwd: folder,
      env: { ...process.env, FUZZ_RUN: 'run.json', PYTHONDONTWRITEBYTECODE: '1' },
      timeout: Math.max(1, deadline - Date.now()),
    },
  );
}

function report() {
  const lines = readFileSync(answers, 'utf8').trim().split('\n');
  const byStatus = Object.entries(Object.groupBy(lines, (line) => line.slice(-3)));
  const succeeded = new Set(lines.filter((line) => / [23]/.test(line)).map((line) => line.slice(0, -4)));
  const refused = [...covered].filter((name) => !succeeded.has(name));
  console.log(
    `\n${lines.length} requests:`,
    byStatus.map(([status, all]) => `${all.length} × ${status}`).join(', '),
  );
  console.log(
    `${succeeded.size} of ${covered.size} operations succeeded. Only refused: ${refused.join(' ')}`,
  );
}

function judgeMemory() {
  const status = readFileSync(`/proc/${server.pid}/status`, 'utf8');
  const [peak, now] = [/VmHWM:\s*(\d+)/, /VmRSS:\s*(\d+)/].map((line) =>
    Math.round(line.exec(status)[1] / 1024),
  );
  console.log(`The server's memory peaked at ${peak} MB, and is ${now} MB at rest.`);
  if (peak > MOST_MEGABYTES) failures.push(`The server took over ${MOST_MEGABYTES} MB`);
  if (now > MOST_MEGABYTES_AT_REST) failures.push(`The server kept over ${MOST_MEGABYTES_AT_REST} MB`);
}

try {
  writeFileSync(answers, '');
  for (const role of ROLES) if (positionals.length === 0 || positionals.includes(role)) await fuzzAs(role);
  report();
  // Long enough for a message that keeps failing to use up its attempts, and for idle threads to end.
  await sleep(80_000);
  if (process.platform === 'linux') judgeMemory();
  const { items: parked } = await get('parked-messages');
  console.log('Parked messages:', parked);
  if (parked?.length !== 0) failures.push('Messages are parked');
} finally {
  await server.stop();
}
for (const command of ['verify', 'rebuild', 'verify'])
  await run(`hullmark ${command}`, process.execPath, ['bin/hullmark.js', command, '--data-dir', dataDir]);

rmSync(folder, { recursive: true });
if (failures.length > 0) {
  console.log(`${failures.join('. ')}. The store is kept in ${dataDir}.`);
  process.exitCode = 1;
} else rmSync(dataDir, { recursive: true });

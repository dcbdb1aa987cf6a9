// Sends each oversized input to a server under a memory cap, and reports the refusal, its time and the peak memory.
// It fails if one is not refused, or if the server then does not answer. Linux only.
// Usage: node bench/oversized-inputs.js [HEAP_MB]
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { connect } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Readable } from 'node:stream';
import { aliasBomb, inflatingWorkbook, pngHeader } from './oversized-files.js';
import { serve } from './server.js';

const HEAP_MB = Number(process.argv[2] ?? 256);
const MIB = 2 ** 20;

Object.assign(process.env, {
  NODE_OPTIONS: `--max-old-space-size=${HEAP_MB}`,
  HULLMARK_STALL_SECONDS: '2',
  HULLMARK_REQUESTS_PER_MINUTE: '1000',
});
const folder = mkdtempSync(join(tmpdir(), 'hullmark-bench-'));
const dataDir = process.env.HULLMARK_DATA_DIR ?? folder;
// The threads that fill the demo would linger, and count towards every peak.
await (await serve(dataDir)).stop();
const server = await serve(dataDir);

async function send(route, body, { role = 'yard', type = 'application/json' } = {}) {
  const response = await fetch(`${server.url}/api/v1/${route}`, {
    method: body === undefined ? 'GET' : 'POST',
    headers: { Authorization: `Bearer ${server.tokens[role]}`, 'Content-Type': type },
    body,
    duplex: 'half',
  });
  return { ...(await response.json()), status: response.status };
}

/** What `fetch` would not send. */
function raw(line, headers, rest = '\r\n') {
  const socket = connect(new URL(server.url).port, '127.0.0.1');
  const all = ['Host: bench', `Authorization: Bearer ${server.tokens.yard}`, ...headers];
  socket.write(`${line} HTTP/1.1\r\n${all.map((header) => `${header}\r\n`).join('')}${rest}`);
  return new Promise((resolve) => {
    socket.on('error', ({ code }) => resolve({ code }));
    socket.once('data', (chunk) => {
      socket.destroy();
      resolve(JSON.parse(String(chunk).split('\r\n\r\n')[1]));
    });
  });
}

const project = `projects/${(await send('projects')).items[0].id}`;
const list = (length, entry) => `[${Array(length).fill(entry).join()}]`;
const transmit = (body) => send(`${project}/transmittals`, body);
const upload = (name, content) =>
  send(`${project}/files?name=${name}`, content, { type: 'application/octet-stream' });
const announce = (route, type, length) =>
  raw(`POST /api/v1/${route}`, [`Content-Type: application/${type}`, `Content-Length: ${length}`]);

let start;

/** The clock starts again once the file has arrived, so that making and sending it do not count. */
async function name(route, fileName, content, more) {
  const { sha256 } = await upload(fileName, content);
  start = performance.now();
  return send(`${project}/${route}`, JSON.stringify({ file: { sha256, name: fileName }, ...more }));
}

const preCheck = (fileName, content) => name('pre-checks', fileName, content);
const importNdt = (fileName, content) => name('ndt-imports/preview', fileName, content, { timeZone: 'UTC' });

/** The first 429 among `count` requests, `width` at a time. */
async function flood(count, width, request) {
  for (let sent = 0; sent < count; sent += width) {
    const answers = await Promise.all(Array.from({ length: width }, request));
    const refused = answers.find(({ status }) => status === 429);
    if (refused) return refused;
  }
  return { status: 200 };
}

const cells = (rows) => `<row><c r="A1"><v>1</v></c>${'<c><v>1</v></c>'.repeat(99)}</row>`.repeat(rows);

const cases = {
  'JSON of 1 GB': () => announce('session', 'json', 1e9),
  'JSON nested 2,000,000 deep': () => transmit('['.repeat(2e6) + ']'.repeat(2e6)),
  'A list of 1,000,000': () => transmit(`{"documents":${list(1e6, '{}')}}`),
  'A list of 20,000 where 500 are taken': () => transmit(`{"documents":${list(20_000, '{}')}}`),
  '100,000 faults within the limits': () => {
    const entries = list(500, `{"measurements":${list(200, '{}')}}`);
    return send(`${project}/inspections`, `{"entries":${entries}}`, { role: 'surveyor' });
  },
  'A header of 20 kB': () => raw('GET /', [`X-Long: ${'x'.repeat(20_000)}`]),
  'An address of 20 kB': () => raw(`GET /?${'x'.repeat(20_000)}`, []),
  'Headers that never end': () => raw('GET /', [], 'X-'),
  'A body that never comes': () => announce('session', 'json', 1000),
  '200 bodies of 4 MiB at once': () => flood(200, 200, () => announce('session', 'json', 4 * MIB)),
  '200 uploads at once': () =>
    flood(200, 200, () => announce(`${project}/files?name=x`, 'octet-stream', 1000)),
  'A file of 1 TB': () => announce(`${project}/files?name=x`, 'octet-stream', 1e12),
  'A PDF of 400 MiB': () => upload('x.pdf', Readable.from(Array(400).fill(Buffer.alloc(MIB, '%PDF-1.7\n')))),
  'A logo of 10,000 million pixels': () => {
    const logo = `data:image/png;base64,${pngHeader(100_000).toString('base64')}`;
    return send('settings/letterhead/preview', JSON.stringify({ ...letterhead, logo }), { role: 'admin' });
  },
  'YAML that expands to 10^12 values': () => preCheck('x.yaml', aliasBomb(12)),
  'YAML nested 100,000 deep': () => preCheck('x.yaml', `a: ${'['.repeat(1e5)}${']'.repeat(1e5)}`),
  'A check file of 100 MB': () => preCheck('x.json', Buffer.alloc(100e6, ' ')),
  'JSON of 5,000,000 groups': () => preCheck('x.json', list(5e6, '{}')),
  'JSON of 8,000,000 numbers': () => preCheck('x.json', list(8e6, '1')),
  'YAML of 600,000 groups': () => preCheck('x.yaml', list(6e5, '{}')),
  '190,000 bad rows within the limits': () =>
    preCheck('x.json', `{"check":"kr-pump-tower/members","input":{"members":${list(19e4, '{}')}}}`),
  'An xlsx that inflates to 150 MB': () => preCheck('x.xlsx', inflatingWorkbook(cells(100_000))),
  'The same, claiming 1 kB': () => preCheck('x.xlsx', inflatingWorkbook(cells(100_000), 1000)),
  'An xlsx of 100,000 cells in its last column': () =>
    preCheck('x.xlsx', inflatingWorkbook('<row><c r="XFD1"><v>1</v></c></row>'.repeat(100_000))),
  'Replies in 2,000,000 cells': () =>
    name('reply-imports/preview', 'x.xlsx', inflatingWorkbook(cells(20_000))),
  'NDT in 15,000,000 cells': () => importNdt('x.csv', `${'1,'.repeat(99)}1\n`.repeat(150_000)),
  'Guessing at verification codes': () => flood(5000, 50, () => send(`verifications/${'0'.repeat(32)}`)),
  "A person's flood": () => flood(5000, 50, () => send('rule-packs', undefined, { role: 'otherYard' })),
};

const { letterhead } = await send('settings', undefined, { role: 'admin' });
const megabytes = (field) =>
  (
    new RegExp(`${field}:\\s+(\\d+)`).exec(readFileSync(`/proc/${server.pid}/status`, 'utf8'))[1] * 1.024e-3
  ).toFixed(0);

try {
  console.log(`The heap is capped at ${HEAP_MB} MB. The server holds ${megabytes('VmRSS')} MB.`);
  for (const [input, attempt] of Object.entries(cases)) {
    writeFileSync(`/proc/${server.pid}/clear_refs`, '5');
    const before = megabytes('VmRSS');
    start = performance.now();
    const { status, code } = await attempt();
    const seconds = ((performance.now() - start) / 1000).toFixed(2);
    const isServing = (await send('projects')).status === 200;
    console.log(
      `${input}: ${status} ${code}, ${seconds} s, RSS from ${before} to a peak of ${megabytes('VmHWM')} MB`,
    );
    if (!(status >= 400 && status < 500 && isServing)) {
      console.log(isServing ? '  It was not refused.' : '  The server no longer serves.');
      process.exitCode = 1;
    }
  }
} finally {
  await server.stop();
  rmSync(folder, { recursive: true });
}

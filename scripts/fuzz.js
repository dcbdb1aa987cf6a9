// Mutates valid files and feeds them to our parsers, on a thread that is watched for time and memory. See docs/security.md.
// Usage: node scripts/fuzz.js [--cases N] [--seed N] [--minutes N] [TARGET | TARGET:SEED:CASE]...
import { once } from 'node:events';
import { mkdirSync, readFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { Worker } from 'node:worker_threads';
import { build } from 'esbuild';
import { LineCoverage } from './line-coverage.js';
import { swc } from './swc-plugin.js';

const FOLDER = '.cache/fuzz';
const BUNDLE = `${FOLDER}/long-run.js`;
const HEAP_MEGABYTES = 384;
/** Of the whole process, since Buffers lie outside the heap. */
const RESIDENT_MEGABYTES = 900;
const CPU_SECONDS = 6;
/** For a case that waits for ever, and so uses no processor. */
const WAITING_SECONDS = 300;
const MOST_FINDINGS = 8;
const PARSERS =
  /^libs\/(formats\/src\/(?!.*(writing|hash|data-files))(\w+\/)?|checks\/src\/(input|streaming)\/|archive\/src\/verification\/|stamps\/src\/pdf\/)|(input-workbook|ndt-table|logo|media-type|read-archive|manifest)\.ts$/;

const text = (otherwise) => ({ type: 'string', default: otherwise });
const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { cases: text('2000'), seed: text('1'), minutes: text('30') },
});
const deadline = Date.now() + Number(values.minutes) * 60_000;

mkdirSync(`${FOLDER}/case`, { recursive: true });
await build({
  entryPoints: ['test/fuzz/long-run.ts'],
  outfile: BUNDLE,
  bundle: true,
  packages: 'external',
  format: 'esm',
  platform: 'node',
  loader: { '.hbs': 'text', '.css': 'text' },
  banner: { js: "import 'reflect-metadata';" },
  plugins: [swc],
  logLevel: 'error',
});
const coverage = new LineCoverage(readFileSync(BUNDLE, 'utf8'));
/** The number of the case being read, or -1 between cases. */
const current = new Int32Array(new SharedArrayBuffer(4));
const cpuSeconds = () => process.cpuUsage().user / 1e6;

async function start() {
  const worker = new Worker(`./${BUNDLE}`, {
    workerData: { folder: `${FOLDER}/case`, current },
    resourceLimits: { maxOldGenerationSizeMb: HEAP_MEGABYTES },
  });
  const [names] = await once(worker, 'message');
  return { worker, names };
}

/** Resolves at the end of the job, or with the case at which the thread had to be stopped, and why. */
function watch(worker, job, take) {
  return new Promise((resolve, reject) => {
    let seen;
    const end = (outcome) => {
      clearInterval(watchdog);
      worker.removeAllListeners('message').removeAllListeners('error');
      resolve(outcome && { number: current[0], outcome });
    };
    const watchdog = setInterval(() => {
      if (seen?.number !== current[0]) seen = { number: current[0], cpu: cpuSeconds(), at: Date.now() };
      if (seen.number < 0) return;
      if (cpuSeconds() - seen.cpu > CPU_SECONDS || Date.now() - seen.at > WAITING_SECONDS * 1000)
        end('It hangs');
      else if (process.memoryUsage.rss() > RESIDENT_MEGABYTES * 2 ** 20) end('Its memory runs away');
    }, 50);
    worker.on('error', (error) => (current[0] < 0 ? reject(error) : end(error.message)));
    worker.on('message', (message) => {
      if (!message.coverage) return take(message);
      coverage.add(message.coverage);
      end();
    });
    current[0] = -1;
    worker.postMessage(job);
  });
}

let thread = await start();
const counts = {};
for (const wanted of positionals.length > 0 ? positionals : thread.names) {
  const [name, seed = values.seed, only] = wanted.split(':');
  if (!thread.names.includes(name)) throw new Error(`The targets are ${thread.names.join(', ')}.`);
  const count = (counts[wanted] = { cases: 0, read: 0, refused: 0, findings: 0 });
  const take = ({ number, outcome }) => {
    count.cases++;
    if (outcome === 'read' || outcome === 'refused') count[outcome]++;
    else if (++count.findings <= MOST_FINDINGS) console.log(`${name}:${seed}:${number} ${outcome}`);
  };
  const last = only ? Number(only) + 1 : Number(values.cases);
  for (let from = Number(only ?? 0); from < last && Date.now() < deadline;) {
    const to = Math.min(last, from + 1000);
    const stopped = await watch(thread.worker, { name, seed, from, to }, take);
    from = stopped ? stopped.number + 1 : to;
    if (!stopped) continue;
    take(stopped);
    await thread.worker.terminate();
    thread = await start();
    if (count.findings >= MOST_FINDINGS) break;
  }
}
await thread.worker.terminate();

console.table(counts);
console.table(coverage.byGroup(PARSERS));
console.log(`${Math.round(cpuSeconds())} s of CPU. The last case's files are in ${FOLDER}/case.`);
if (Date.now() >= deadline) console.log(`Stopped after ${values.minutes} minutes.`);
if (Object.values(counts).some(({ findings }) => findings > 0)) process.exitCode = 1;

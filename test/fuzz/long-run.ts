// The thread that scripts/fuzz.js starts and watches. It runs the cases that it is sent.
import { Session } from 'node:inspector/promises';
import { parentPort, workerData } from 'node:worker_threads';
import { isClean, mutantOf, outcomeOf, saved } from './cases';

const { folder, current } = workerData;
const inspector = new Session();
inspector.connect();
await inspector.post('Profiler.enable');
await inspector.post('Profiler.startPreciseCoverage', { detailed: true });
const { targets } = await import('./targets');

/** Far more than reading in one pass takes, and far less than a second pass for each character. */
const allowedMilliseconds = (bytes: number, name: string): number =>
  // A PDF is read by three new instances of PDFium.
  (name === 'pdfs' ? 1000 : 150) + bytes * (/^csv|check|xlsx|import|links/.test(name) ? 0.02 : 0.005);

async function timed(target, input) {
  const before = process.threadCpuUsage();
  const outcome = await outcomeOf(target, input);
  return { outcome, milliseconds: process.threadCpuUsage(before).user / 1000 };
}

parentPort.on('message', async ({ name, seed, from, to }) => {
  const target = targets[name];
  const samples = await target.samples();
  for (let number = from; number < to; number++) {
    const input = saved(mutantOf(samples, `${name}:${seed}:${number}`), folder);
    const bytes = input.files.reduce(
      (sum, file) => sum + file.bytes.length,
      JSON.stringify(input.stated ?? '').length,
    );
    const isSlow = ({ milliseconds }) => milliseconds > allowedMilliseconds(bytes, name);
    Atomics.store(current, 0, number);
    let run = await timed(target, input);
    // The first time may have gone on loading a library.
    if (isSlow(run)) run = await timed(target, input);
    Atomics.store(current, 0, -1);
    const slow = isClean(run.outcome) && isSlow(run);
    parentPort.postMessage({
      number,
      outcome: slow ? `Slow: ${Math.round(run.milliseconds)} ms for ${bytes} bytes` : run.outcome,
    });
  }
  const { result } = await inspector.post('Profiler.takePreciseCoverage');
  parentPort.postMessage({ coverage: result.find(({ url }) => url === import.meta.url)?.functions ?? [] });
});
parentPort.postMessage(Object.keys(targets));

// Time from starting `hullmark serve --demo` until it is ready: once on an empty folder, then on the filled one.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { median, serve } from './server.js';

const dataDir = mkdtempSync(join(tmpdir(), 'hullmark-bench-'));

async function secondsToReady() {
  const started = performance.now();
  const server = await serve(dataDir);
  const seconds = (performance.now() - started) / 1000;
  await server.stop();
  return seconds;
}

console.log(`First start, filling the demo: ${(await secondsToReady()).toFixed(2)} s`);
const later = [];
for (let run = 0; run < 5; run++) later.push(await secondsToReady());
console.log(`Later starts, median of 5: ${median(later).toFixed(2)} s, on Node ${process.versions.node}`);
rmSync(dataDir, { recursive: true });

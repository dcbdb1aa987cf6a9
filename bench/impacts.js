// Times bv-sloshing/impacts on 9 sensors at 20 kHz against SciPy's sosfiltfilt with NumPy, each as a whole process, and
// compares their answers. Then times a record ten times as long, which takes 2.2 GB of the temporary folder.
// Build first, and `pip install scipy`.
// usage: node bench/impacts.js [SECONDS [RUNS]]
import assert from 'node:assert/strict';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { metered, summary } from './meter.js';

const [SECONDS = 300, RUNS = 3] = process.argv.slice(2).map(Number);
const TARGET = { speed: 4, megabytes: 300, longer: 11, growth: 1.1 };

const folder = mkdtempSync(join(tmpdir(), 'hullmark-bench-'));
const [record, file] = [join(folder, 'record.npy'), join(folder, 'impacts.json')];
const peer = (...more) => metered(['python3', 'bench/impacts.py', record, ...more]);
const ours = () => metered([process.execPath, 'bin/hullmark.js', 'check', file, '--json']);

/** The greatest relative difference of a pressure. The counts must be equal. */
function difference({ verdict, tables }, expected) {
  assert.equal(verdict, 'calculated');
  const { rows } = tables.areas;
  assert.deepEqual(
    rows.map(({ area, impacts }) => [area, impacts]),
    Object.entries(expected).map(([area, [impacts]]) => [area, impacts]),
  );
  return Math.max(...rows.map(({ area, maxPressure }) => Math.abs(maxPressure / expected[area][1] - 1)));
}

try {
  const input = {
    record: { file: 'record.npy' },
    sampleRate: 20_000,
    panel: { rows: 3, columns: 3 },
    threshold: 2.5,
    window: 0.2,
  };
  writeFileSync(file, JSON.stringify({ check: 'bv-sloshing/impacts', input }));
  peer(String(SECONDS));
  const runs = Array.from({ length: RUNS }, () => ({ ours: ours(), peer: peer() }));
  const worst = Math.max(...runs.map((run) => difference(run.ours.answer, run.peer.answer)));
  assert.ok(worst < 1e-8, `The pressures differ by ${worst}.`);
  console.log(
    `${SECONDS} s; the counts are equal, and the pressures within ${worst.toExponential(0)}. Median of ${RUNS}:`,
  );
  const short = summary(
    'Hullmark',
    runs.map((run) => run.ours),
  );
  const scipy = summary(
    'SciPy',
    runs.map((run) => run.peer),
  );

  peer(String(10 * SECONDS));
  const longRuns = Array.from({ length: RUNS }, ours);
  for (const { answer } of longRuns) assert.equal(answer.values.modelDuration.value, 10 * SECONDS);
  const long = summary('Hullmark, ten times the record', longRuns);

  const [speed, longer] = [scipy.wall / short.wall, long.wall / short.wall];
  console.log(`${speed.toFixed(1)} times as fast (target: ${TARGET.speed}, in under ${TARGET.megabytes} MB)`);
  console.log(
    `Ten times the record takes ${longer.toFixed(1)} times as long (target: at most ${TARGET.longer})`,
  );
  const megabytes = Math.max(short.megabytes, long.megabytes);
  if (long.megabytes > TARGET.growth * short.megabytes) process.exitCode = 1;
  if (speed < TARGET.speed || longer > TARGET.longer || megabytes >= TARGET.megabytes) process.exitCode = 1;
} finally {
  rmSync(folder, { recursive: true });
}

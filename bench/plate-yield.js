// Times irs-lng/plate-yield on a large CSV against pandas with NumPy, each as a whole process, and compares their answers.
// Build first, and `pip install pandas`.
// usage: node bench/plate-yield.js [ROWS [RUNS]]
import assert from 'node:assert/strict';
import { appendFileSync, mkdtempSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { metered, summary } from './meter.js';

const [ROWS = 5_000_000, RUNS = 3] = process.argv.slice(2).map(Number);
const LOAD_CASES = 20;
const GROUPS = 40;
const TARGET_MB = 300;

function writeStresses(path) {
  let seed = 1;
  const random = () => (seed = (seed * 48271) % 2147483647) / 2147483647;
  const stress = (scale) => ((random() + random() + random() - 1.5) * scale).toFixed(2);
  const line = (row) => {
    const element = Math.floor(row / LOAD_CASES);
    const group = Math.floor(element / 50) % GROUPS;
    const factor = ['1.0', '0.78', '0.72'][group % 3];
    return `${100001 + element},LC${1 + (row % LOAD_CASES)},G${group},${stress(150)},${stress(90)},${stress(60)},${factor}\n`;
  };
  writeFileSync(path, 'element,loadCase,group,sx,sy,txy,materialFactor\n');
  for (let first = 0; first < ROWS; first += 100_000) {
    appendFileSync(
      path,
      Array.from({ length: Math.min(100_000, ROWS - first) }, (_, at) => line(first + at)).join(''),
    );
  }
}

const answerOf = ({ values, tables, plots, hashes }) => ({
  sha256: hashes.files['stresses.csv'],
  rowsChecked: values.rowsChecked.value,
  rowsFailed: values.rowsFailed.value,
  maxUtilisation: values.maxUtilisation.value,
  worst: tables.stresses.rows.slice(0, 10).map(({ row }) => row),
  groups: Object.fromEntries(
    tables.stressesByGroup.rows.map((row) => [
      row.group,
      [row.rowsChecked, row.rowsFailed, row.maxUtilisation, row.worstRow],
    ]),
  ),
  histogram: plots[0].series[0].points.map(([, count]) => count),
});

const folder = mkdtempSync(join(tmpdir(), 'hullmark-bench-'));
try {
  const [csv, file] = [join(folder, 'stresses.csv'), join(folder, 'yield.json')];
  writeStresses(csv);
  writeFileSync(
    file,
    JSON.stringify({ check: 'irs-lng/plate-yield', input: { stresses: { file: 'stresses.csv' } } }),
  );
  const runs = Array.from({ length: RUNS }, () => ({
    ours: metered([process.execPath, 'bin/hullmark.js', 'check', file, '--json']),
    peer: metered(['python3', 'bench/plate-yield.py', csv]),
  }));
  for (const { ours, peer } of runs) assert.deepEqual(answerOf(ours.answer), peer.answer);

  console.log(
    `${ROWS} rows, ${(statSync(csv).size / 1e6).toFixed(0)} MB; the answers agree. Median of ${RUNS}:`,
  );
  const ours = summary(
    'Hullmark',
    runs.map((run) => run.ours),
  );
  const peer = summary(
    'pandas',
    runs.map((run) => run.peer),
  );
  console.log(`Ratio ${(ours.wall / peer.wall).toFixed(2)} (target: at most 1, in under ${TARGET_MB} MB)`);
  if (ours.wall > peer.wall || ours.megabytes >= TARGET_MB) process.exitCode = 1;
} finally {
  rmSync(folder, { recursive: true });
}

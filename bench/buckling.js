// Times irs-lng/buckling on a million panel-cases as a whole process, and compares its worst rows with bench/buckling.py.
// Build first, and `pip install scipy`.
// usage: node bench/buckling.js [PANELS [LOAD_CASES [RUNS]]]
import assert from 'node:assert/strict';
import { appendFileSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { metered, summary } from './meter.js';

const [PANELS = 50_000, LOAD_CASES = 20, RUNS = 3] = process.argv.slice(2).map(Number);
const MODES = ['plate', 'overall', 'plateInduced', 'stiffenerInduced'];

let seed = 1;
const between = (low, high) =>
  Math.round(10 * (low + ((high - low) * (seed = (seed * 48271) % 2147483647)) / 2147483647)) / 10;

const web = (webHeight, webThickness) => ({ ends: 'continuous', webHeight, webThickness });
const STIFFENERS = [
  { stiffener: 'tee', ...web(400, 12), flangeWidth: 150, flangeThickness: 20 },
  { stiffener: 'angle', ...web(300, 11), flangeWidth: 100, flangeThickness: 16 },
  { stiffener: 'flat-bar', ...web(250, 20) },
  { stiffener: 'none' },
];

function panelAt(index) {
  const sides = [between(2000, 3200), between(700, 900)];
  const [length, width] = index % 7 === 0 ? sides.reverse() : sides;
  const plate = { length, width, thickness: between(15, 24), corrosionAddition: 2, yieldStress: 315 };
  return { panel: `P${index}`, ...plate, method: index % 3 === 0 ? 'B' : 'A', ...STIFFENERS[index % 4] };
}

/** One row in five has stress gradients, which need capacities of their own. */
const stressLine = (index, loadCase) =>
  `P${index},LC${loadCase},G${Math.floor(index / 50) % 40},${between(-100, 160)},${between(-30, 50)},${between(-60, 60)},${between(0, 150)},${loadCase % 5 === 0 ? '0.5,0.7' : ','}\n`;

function writeTables(folder, panels) {
  const names = Object.keys(panels[0]);
  const lines = [names, ...panels.map((panel) => names.map((name) => panel[name]))];
  writeFileSync(join(folder, 'panels.csv'), `${lines.join('\n')}\n`);
  const stresses = join(folder, 'stresses.csv');
  writeFileSync(stresses, 'panel,loadCase,group,sx,sy,txy,pressure,psiX,psiY\n');
  for (let loadCase = 1; loadCase <= LOAD_CASES; loadCase++)
    appendFileSync(stresses, panels.map((_, index) => stressLine(index, loadCase)).join(''));
}

const folder = mkdtempSync(join(tmpdir(), 'hullmark-bench-'));
try {
  const panels = Array.from({ length: PANELS }, (_, index) => panelAt(index));
  writeTables(folder, panels);
  const [file, cases] = [join(folder, 'buckling.json'), join(folder, 'cases.json')];
  const tables = { panels: { file: 'panels.csv' }, stresses: { file: 'stresses.csv' } };
  const input = { signConvention: 'compression-positive', combination: 'S+D', ...tables };
  writeFileSync(file, JSON.stringify({ check: 'irs-lng/buckling', input }));
  const runs = Array.from({ length: RUNS }, () =>
    metered([process.execPath, 'bin/hullmark.js', 'check', file, '--json']),
  );

  const { values, tables: shown } = runs[0].answer;
  assert.equal(values.rowsChecked.value, PANELS * LOAD_CASES);
  const worst = shown.stresses.rows;
  writeFileSync(
    cases,
    JSON.stringify(worst.map((row) => ({ ...panels[parseInt(row.row.slice(1))], ...row }))),
  );
  metered(['python3', 'bench/buckling.py', cases]).answer.forEach((factors, index) => {
    factors.forEach((factor, mode) => assert.ok(Math.abs(worst[index][MODES[mode]] / factor - 1) < 1e-8));
  });
  console.log(
    `${PANELS} panels in ${LOAD_CASES} load cases: ${values.rowsFailed.value} rows fail, and the ${worst.length} shown agree with SciPy. Median of ${RUNS}:`,
  );
  summary('Hullmark', runs);
} finally {
  rmSync(folder, { recursive: true });
}

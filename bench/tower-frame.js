// Compares the tower's frame analysis with OpenSeesPy, which works out its own loads from the same input. Then times
// both, as whole processes, on a tower of over 5,000 degrees of freedom with 20 load cases and 10 modes.
// Build first, and `pip install openseespy numpy`. PYTHON names the interpreter.
// usage: node bench/tower-frame.js [RUNS]
import assert from 'node:assert/strict';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parse } from 'csv-parse/sync';
import { metered, summary } from './meter.js';
import { LARGE_TOWER, SMALL_TOWER, towerInput } from './tower-input.js';

const [RUNS = 5] = process.argv.slice(2).map(Number);
const PYTHON = process.env.PYTHON ?? 'python3';
const TOLERANCE = 0.02;
const TARGET_SECONDS = 2;
/** The peer loads each element evenly, so it needs many. */
const PEER_ELEMENTS = 24;

const folder = mkdtempSync(join(tmpdir(), 'hullmark-bench-'));

function written(name, input, check = 'kr-pump-tower/frame') {
  writeFileSync(join(folder, name), JSON.stringify({ check, input }));
  return join(folder, name);
}
const ours = (file, ...flags) =>
  metered([process.execPath, 'bin/hullmark.js', 'check', file, '--json', ...flags]);
const peer = (file, ...flags) => metered([PYTHON, 'bench/tower-frame.py', file, ...flags]);

/** Each of `pairs` is [ours, theirs]. A figure under a tenth of the largest is judged against that tenth. */
function compare(name, pairs) {
  assert.ok(pairs.length > 0, `no ${name}`);
  const floor = Math.max(...pairs.map(([, theirs]) => Math.abs(theirs))) / 10;
  const error = Math.max(
    ...pairs.map(([our, their]) => Math.abs(our - their) / Math.max(Math.abs(their), floor)),
  );
  console.log(`  ${name}: ${pairs.length} figures, within ${(100 * error).toPrecision(2)} %`);
  if (!(error <= TOLERANCE)) process.exitCode = 1;
}

function compareSheet({ tables }, { cases, dry }) {
  compare(
    'displacements',
    tables.loadCases.rows.map(({ id, displacement }) => [displacement, cases[id].displacement]),
  );
  const reactions = (columns, first, unit) =>
    tables.reactions.rows.flatMap((row) => {
      const [node, loadCase] = row.id.split(' / ');
      return columns.map((column, i) => [row[column] * unit, cases[loadCase].reactions[node][first + i]]);
    });
  compare('reaction forces', reactions(['fx', 'fy', 'fz'], 0, 1));
  compare('reaction moments', reactions(['mx', 'my', 'mz'], 3, 1e6));
  compare(
    'dry frequencies',
    tables.dryModes.rows.map(({ frequency }, i) => [frequency, dry[i]]),
  );
}

function validate() {
  const input = towerInput(SMALL_TOWER);
  const [file, csv] = [written('small.json', input), join(folder, 'forces.csv')];
  const sheet = ours(file, '--table', csv).answer;
  const theirs = peer(file, String(PEER_ELEMENTS), '--wet').answer;
  console.log(`A tower of ${input.members.length} members under thermal, Morison and inertia loads:`);
  compareSheet(sheet, theirs);

  const forces = parse(readFileSync(csv), { columns: true, bom: true }).map((row) => {
    const [member, loadCase] = row.id.split(' / ');
    const [least, greatest, moment] = theirs.cases[loadCase].members[member];
    const axial = Number(row['axialForce [N]']);
    // The check gives the force at whichever end governs.
    const nearer = Math.abs(axial - least) < Math.abs(axial - greatest) ? least : greatest;
    return { axial: [axial, nearer], bending: [Number(row['bendingMoment [N·mm]']), moment] };
  });
  compare(
    'axial forces',
    forces.map(({ axial }) => axial),
  );
  compare(
    'bending moments',
    forces.map(({ bending }) => bending),
  );

  // Wet modes are asked for by IRS, here on the same supports.
  const supports = sheet.tables.supports.rows.map(({ node, fixed }) => ({ node, fixed }));
  const vibration = { fillings: [50], excitations: [{ id: 'blades', source: 'propeller', frequency: 20 }] };
  const { modes } = ours(
    written(
      'wet.json',
      { ...input, supports, vibration, dragCoefficient: 0.7, inertiaCoefficient: 2 },
      'irs-lng/tower-frame',
    ),
  ).answer.tables;
  const wet = modes.rows.filter(({ id }) => id.startsWith('50 %')).slice(0, theirs.wet.length);
  compare(
    'wet frequencies',
    wet.map(({ frequency }, i) => [frequency, theirs.wet[i]]),
  );
}

function time() {
  const file = written('large.json', towerInput(LARGE_TOWER));
  const compact = written(
    'compact.json',
    towerInput({ ...LARGE_TOWER, pieces: 1, elementsPerMember: LARGE_TOWER.pieces }),
  );
  const runs = Array.from({ length: RUNS }, () => ({
    ours: ours(file),
    peer: peer(file, '1'),
    compact: ours(compact),
  }));
  const { values, tables } = runs[0].ours.answer;
  console.log(
    `${values.degreesOfFreedom.value} degrees of freedom, ${tables.loadCases.rows.length} load cases. Median of ${RUNS}:`,
  );
  compareSheet(runs[0].ours.answer, runs[0].peer.answer);
  const [our, their] = [
    ['Hullmark, each element a row of the input', 'ours'],
    ['OpenSeesPy', 'peer'],
    ['Hullmark, dividing the members itself', 'compact'],
  ].map(([name, key]) =>
    summary(
      name,
      runs.map((run) => run[key]),
    ),
  );
  console.log(
    `Ratio ${(our.wall / their.wall).toFixed(2)} (target: at most 1, in under ${TARGET_SECONDS} s)`,
  );
  if (our.wall > their.wall || our.wall >= TARGET_SECONDS) process.exitCode = 1;
}

try {
  validate();
  if (RUNS > 0) time();
} finally {
  rmSync(folder, { recursive: true });
}

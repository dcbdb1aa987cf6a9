import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { runCheck } from '@hullmark/checks';
import { krPumpTower } from '@hullmark/kr-pump-tower';
import { SMALL_TOWER, towerInput } from '../bench/tower-input.js';
import { hullmark } from './support/run-hullmark';

// Expected: OpenSeesPy 3.7.1, by bench/tower-frame.py with 24 elements to a member and loads of its own working.
const LOAD_CASE = 'sea-1, transverse +';
const DISPLACEMENT = 56.027;
const DRY_FREQUENCIES = [7.185, 7.6712, 9.1402, 16.103, 17.579, 17.926, 24.081, 25.849, 26.061, 26.239];
/** N and kN·m. */
const REACTIONS = {
  A6: { fx: -28696.0, fy: -41525.0, fz: 69706.0, mx: -99.342 },
  A0: { fx: -19771.0, fy: -69572.0, mx: 83.232, my: -18.634 },
  C0: { fy: 5239.2, mx: 32.858 },
};
/** N·mm, the greatest along each member. */
const BENDING_MOMENTS = {
  'A0-A1': {
    'sea-1, transverse +': 84600000.0,
    'sea-1, transverse −': 37929000.0,
    'sea-1, longitudinal +': 78610000.0,
    'sea-1, longitudinal −': 31885000.0,
  },
  'C0-A0': {
    'sea-1, transverse +': 2044600.0,
    'sea-1, transverse −': 2056400.0,
    'sea-1, longitudinal +': 2044700.0,
    'sea-1, longitudinal −': 2054000.0,
  },
};

test('a tower under thermal, Morison and inertia loads agrees with OpenSeesPy', async () => {
  const check = krPumpTower.checks.find(({ id }) => id === 'kr-pump-tower/frame');
  const input = towerInput(SMALL_TOWER);
  const { tables } = await runCheck(check, input);
  const rowOf = (table, id) => tables[table].rows.find((row) => row.id === id);
  const expectNear = (ours, theirs) =>
    expect(Math.abs(ours - theirs)).toBeLessThanOrEqual(0.01 * Math.abs(theirs));

  expectNear(rowOf('loadCases', LOAD_CASE).displacement, DISPLACEMENT);
  DRY_FREQUENCIES.forEach((frequency, mode) => expectNear(tables.dryModes.rows[mode].frequency, frequency));
  for (const [node, parts] of Object.entries(REACTIONS))
    for (const [part, value] of Object.entries(parts))
      expectNear(rowOf('reactions', `${node} / ${LOAD_CASE}`)[part], value);
  for (const [id, byCase] of Object.entries(BENDING_MOMENTS)) {
    const { diameter: D, thickness } = input.members.find((member) => member.id === id);
    const modulus = (Math.PI * (D ** 4 - (D - 2 * thickness) ** 4)) / (32 * D);
    const { bendingStress, loadCase } = rowOf('members', id);
    expectNear(bendingStress * modulus, byCase[loadCase]);
  }
});

test('flows gathered from probes load each its own case', () => {
  const folder = mkdtempSync(join(tmpdir(), 'hullmark-tower-'));
  const write = (name, check, input) => writeFileSync(join(folder, name), JSON.stringify({ check, input }));
  const speeds = { slow: 2, fast: 4 };
  for (const [id, speed] of Object.entries(speeds)) {
    const rows = [0, 1, 2].map((time) => `${time} (0 ${speed} 0) (0 ${speed} 0)\n`).join('');
    writeFileSync(join(folder, id), `# Probe 0 (0 0 0)\n# Probe 1 (0 0 10)\n# Time 0 1\n${rows}`);
    write(`${id}.json`, 'common/tower-probes', {
      velocity: { file: id },
      lengthUnit: 'm',
      relativeTo: 'tank',
      forward: 'x',
      up: 'z',
      bottom: 0,
    });
  }
  write('frame.json', 'kr-pump-tower/frame', {
    nodes: [0, 10_000].map((z) => ({ id: `N${z}`, x: 0, y: 0, z })),
    members: [{ id: 'P', from: 'N0', to: 'N10000', role: 'pipe', diameter: 400, thickness: 10 }],
    supports: [{ node: 'N10000', kind: 'dome' }],
    density: 0.5,
    loadCases: Object.keys(speeds).map((id) => ({ id, tank: 'filled', filling: 100 })),
    flow: Object.keys(speeds).map((loadCase) => ({
      from: `${loadCase}.json`,
      table: 'flow',
      with: { loadCase },
    })),
  });
  const { stdout, stderr } = hullmark('check', join(folder, 'frame.json'), '--json');
  rmSync(folder, { recursive: true });
  expect(stderr).toBe('');
  // ½ ρ C_D U² D L = ½ × 500 × 0.7 × U² × 0.4 × 10 = 700 U².
  expect(
    JSON.parse(stdout).tables.loadCases.rows.map(({ id, sloshingForce }) => [id, Math.round(sloshingForce)]),
  ).toEqual([
    ['fast, transverse +', 11_200],
    ['fast, transverse −', -11_200],
    ['slow, transverse +', 2800],
    ['slow, transverse −', -2800],
  ]);
});

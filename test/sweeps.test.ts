import {
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  truncateSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { plate } from '../libs/rules/ccs-sloshing/src/scantlings/tanks.fixture';
import { lngCarrier } from '../libs/rules/ccs-sloshing/src/ships.fixture';
import { ifMatch } from './support/client';
import { underWay } from './support/long-run';
import { logOf } from './support/monitoring-port';
import { hullmark } from './support/run-hullmark';
import { useDemoServer, useDemoStore } from './support/server';
import { sql } from './support/sql';
import { partsLogged, sweepInput } from './support/sweep';
import { braceInput, createTestProject } from './support/test-project';
import { until } from './support/until';

const env = { HULLMARK_LOG_LEVEL: 'info', HULLMARK_PART_THREADS: '1' };
afterAll(() => demo.server?.stop());
useDemoStore(env);
const demo = useDemoServer(env);

function written(input) {
  const folder = mkdtempSync(join(demo.dataDir, 'sweep-'));
  writeFileSync(join(folder, 'sweep.json'), JSON.stringify(input));
  return (name = 'sweep.json') => join(folder, name);
}

const storedParts = async () => (await sql(env.DATABASE_URL, 'SELECT claim FROM calculation_parts')).rows;

test('the command goes on from the sound cases in its cache, and the sheet is the same however it is spread', () => {
  const at = written(sweepInput({ periods: 3, cycles: 2, rows: 12, tower: { toPort: 1 } }));
  const run = (...flags) => hullmark('check', at(), '--json', '--cache', at('cache'), ...flags);
  const first = run('--threads', '3');
  const files = readdirSync(at('cache')).map((name) => join(at('cache'), name));
  const [lost, cut, ...kept] = files;
  const inodes = () => kept.map((path) => statSync(path).ino);
  const before = inodes();
  rmSync(lost);
  truncateSync(cut, statSync(cut).size - 1);

  const second = run('--threads', '1', '--table', at('flow.csv'));

  expect(first).toMatchObject({ status: 3, stderr: '' });
  expect(files).toHaveLength(4);
  expect(second.stdout).toBe(first.stdout);
  expect(inodes()).toEqual(before);
  expect(readdirSync(at('cache'))).toHaveLength(4);
  expect(readFileSync(at('flow.csv'), 'utf8')).toContain('velocityY');
});

test("the worst case's flow links into the pump tower's loads", () => {
  const at = written(sweepInput({ periods: 2, cycles: 2, rows: 12, tower: { toPort: 1 } }));
  const segments = [{ id: 'P1', height: 3000, diameter: 400, length: 2000 }];
  const input = { density: 0.5, segments, flow: { from: 'sweep.json', table: 'towerFlow' } };
  writeFileSync(at('tower.json'), JSON.stringify({ check: 'kr-pump-tower/sloshing-load', input }));

  const sheet = JSON.parse(hullmark('check', at('tower.json'), '--json').stdout);

  expect(sheet).toMatchObject({ verdict: 'incomplete', verdictOnceAnswered: 'calculated' });
  expect(sheet.checklist).toContainEqual(expect.objectContaining({ clause: 'ccs-sloshing/direct-sweep' }));
});

test('a cache that is no folder is refused', () => {
  const at = written(sweepInput());
  expect(hullmark('check', at(), '--cache', at())).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(`cannot be kept in ${at()}`),
  });
});

test('a sweep goes on from its finished cases after a restart', async () => {
  const project = await createTestProject(demo.as);
  const { S1 } = await project.submit([await project.analysis('S1', 'A', sweepInput())]);
  const first = demo.server;
  await until(() => partsLogged(first).length >= 2);
  await first.stop();
  await demo.start();

  const { reviewer } = demo.as;
  const done = ({ revision }) => revision.calculation.status !== 'pending';
  const { revision } = await reviewer.until(`${project.path}/documents/${S1.documentId}`, done);
  const sheet = await reviewer.get(`${project.path}/calculations/${revision.calculation.id}/sheet`);

  const [before, after] = [partsLogged(first), partsLogged(demo.server)];
  expect(before.length).toBeLessThan(8);
  expect([before.length + after.length, new Set([...before, ...after]).size]).toEqual([9, 9]);
  const requested = (await reviewer.list(`${project.path}/events`)).find(
    ({ type }) => type === 'CalculationRequested',
  );
  const partLines = [first, demo.server].flatMap(logOf).filter(({ part }) => part);
  expect(new Set(partLines.map(({ correlationId }) => correlationId))).toEqual(
    new Set([requested.correlationId]),
  );
  expect(JSON.stringify(sheet)).toBe(
    JSON.stringify(JSON.parse(hullmark('check', written(sweepInput())(), '--json').stdout)),
  );
  await until(async () => (await storedParts()).length === 0);
});

test('scantlings that rest on a sweep cannot be approved until the reviewer has accepted the method', async () => {
  const project = await createTestProject(demo.as);
  const fillings = ['longitudinal', 'transverse'].map((direction) => ({ direction, fill: 0.25, angle: 28 }));
  const sweep = sweepInput({ fillings, centre: { height: 9, forward: 0 }, periods: 2, cycles: 2, rows: 12 });
  const input = {
    ship: lngCarrier.ship,
    tank: { ...sweep.input.tank, use: 'cargo', designPressure: 25 },
    density: 0.5,
    barredFillings: [
      { from: 0, to: 0.25 },
      { from: 0.25, to: 1 },
    ],
    plates: [{ ...plate, thickness: 60 }],
    level3Source: 'appendix-1',
    level3Pressures: { from: 'S1', table: 'level3Pressures' },
  };
  const { S1, P1 } = await project.submit([
    await project.analysis('S1', 'A', sweep),
    await project.analysis('P1', 'A', { check: 'ccs-sloshing/scantlings', input }),
  ]);
  const satisfy = async (revision, wanted) => {
    const { id, checklist } = await project.calculated(revision);
    const answers = checklist
      .filter(wanted)
      .map((item) => ({ itemId: item.id, finding: 'satisfied', note: 'Seen.' }));
    await demo.as.reviewer.post(
      `${project.path}/calculations/${id}/checklist-answers`,
      { answers },
      ifMatch(await project.document(revision)),
    );
  };
  const isMethod = ({ id }) => id === 'level-3-method';
  const decisions = [{ revisionId: P1.id, outcome: 'approved' }];
  const assessed = async () =>
    JSON.stringify(await demo.as.approver.post(`${project.path}/letters/assessment`, { decisions }));

  await satisfy(S1, () => true);
  await satisfy(P1, (item) => !isMethod(item));
  expect(await assessed()).toContain('sheet-incomplete');
  await satisfy(P1, isMethod);
  expect(await assessed()).not.toContain('sheet-');
});

test('a sweep holds up no small check, and cancelling it stops the case in hand', async () => {
  const project = await createTestProject(demo.as);
  const { S1 } = await project.submit([
    await project.analysis('S1', 'A', sweepInput({ rows: 150, cycles: 20 })),
  ]);
  const { path, progress } = await underWay(project, demo.as.yard, S1);
  await until(async () => (await storedParts()).some(({ claim }) => claim));

  const { SMALL } = await project.submit([await project.analysis('SMALL', 'A', braceInput(100e3))], 'Y-2');
  expect(await project.calculated(SMALL)).toMatchObject({ verdict: 'pass' });
  expect(progress).toMatchObject({ stage: 'Cases: 0 of 8', fraction: 0 });

  await demo.as.yard.post(`${path}/cancel`, {});
  await until(() => partsLogged(demo.server, 'Stopped a part').length === 1);
  expect(await storedParts()).toEqual([]);
});

import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'yaml';
import { longInput, underWay } from './support/long-run';
import { environment, hullmark, launcher } from './support/run-hullmark';
import { useDemoServer } from './support/server';
import { braceInput, createTestProject } from './support/test-project';

const demo = useDemoServer({ HULLMARK_UPLOAD_GIGABYTES: '0.002' });
const newProject = () => createTestProject(demo.as, { rulePacks: ['bv-sloshing', 'kr-pump-tower'] });
const IMPACTS = 'examples/bv-sloshing/impacts.yaml';

const fitting = (from, table) => ({
  check: 'bv-sloshing/short-term',
  input: { threshold: 2.5, peaks: { from, table } },
});

test.each([[[]], [['--table', 'out.csv']]])(
  'Ctrl-C ends a run with %j, and leaves no file',
  async (flags) => {
    const folder = mkdtempSync(join(demo.dataDir, 'run-'));
    writeFileSync(join(folder, 'long.json'), JSON.stringify(longInput));
    const child = spawn(process.execPath, [launcher, 'check', 'long.json', '--progress', ...flags], {
      cwd: folder,
      env: environment({ TMPDIR: folder, NODE_DISABLE_COMPILE_CACHE: '1' }),
      timeout: 90_000,
      killSignal: 'SIGKILL',
    });
    const exited = once(child, 'exit');

    const [report] = await once(child.stderr, 'data');
    child.kill('SIGINT');

    expect(String(report)).toMatch(/^ +\d+ % \S/);
    expect(await exited).toEqual([null, 'SIGINT']);
    expect(readdirSync(folder)).toEqual(['long.json']);
  },
);

test('a record is attached, and its written table is stored and linked as on the command line', async () => {
  const { yard } = demo.as;
  const out = join(demo.dataDir, 'peaks.csv');
  const local = hullmark('check', IMPACTS, '--json', '--table', out);
  const project = await newProject();
  const record = readFileSync('examples/bv-sloshing/impacts-record.csv');
  const attachments = [await yard.upload(project.path, 'impacts-record.csv', record)];
  const { IMP, FIT } = await project.submit([
    { ...(await project.analysis('IMP', 'A', parse(readFileSync(IMPACTS, 'utf8')))), attachments },
    await project.analysis('FIT', 'A', fitting('IMP', 'peaks')),
  ]);
  const sheetOf = async ({ id }) => yard.get(`${project.path}/calculations/${id}/sheet`);

  const impacts = await project.calculated(IMP);
  const sheet = await sheetOf(impacts);
  const { sha256, rowCount } = sheet.writtenTables.peaks;
  expect(local.stderr).toBe('');
  expect(sheet).toEqual(JSON.parse(local.stdout));
  expect(String(await yard.get(`${project.path}/files/${sha256}`))).toBe(readFileSync(out, 'utf8'));
  expect((await sheetOf(await project.calculated(FIT))).givenTables.peaks.rows).toHaveLength(rowCount);
});

test('an upload is taken up to the limit that is set, and refused beyond it', async () => {
  const { path } = await newProject();
  const send = (bytes) => demo.as.yard.send('POST', `${path}/files?name=run.bin`, new Uint8Array(bytes));
  expect((await send(2e6)).status).toBe(201);
  expect((await send(2e6 + 1)).body).toMatchObject({
    status: 413,
    detail: expect.stringMatching(/run.bin has 2000001 bytes, and the limit is 0.002 GB/),
  });
});

test('a pre-check tells its progress to the yard alone, and ends when its request is closed', async () => {
  const { yard, reviewer } = demo.as;
  const project = await newProject();
  const { file } = await project.analysis('L', 'A', longInput);
  const stop = new AbortController();
  const asked = fetch(`${demo.url}/api/v1/${project.path}/pre-checks`, {
    method: 'POST',
    headers: { Authorization: `Bearer ${yard.token}`, 'Content-Type': 'application/json' },
    body: JSON.stringify({ id: 'mine', file }),
    signal: stop.signal,
  });
  const progress = `${project.path}/pre-checks/mine/progress`;

  const { stage } = await yard.until(progress, ({ fraction }) => fraction > 0);
  expect(stage).toMatch(/^Fitting/);
  expect((await reviewer.send('GET', progress)).status).toBe(403);
  expect(await yard.get(`${(await newProject()).path}/pre-checks/mine/progress`)).toEqual({
    running: false,
  });
  stop.abort();

  await expect(asked).rejects.toThrow();
  await yard.until(progress, ({ running }) => !running);
});

test('long runs hold up no small check, and cancelling one frees its thread', async () => {
  const { yard, reviewer } = demo.as;
  const project = await newProject();
  const { L1, L2, L3, NEXT, SMALL } = await project.submit([
    await project.analysis('L1', 'A', longInput),
    await project.analysis('L2', 'A', longInput),
    await project.analysis('L3', 'A', longInput),
    await project.analysis('NEXT', 'A', fitting('L1', 'bootstrap')),
    await project.analysis('SMALL', 'A', braceInput(100e3)),
  ]);
  const cancel = ({ path }) => reviewer.post(`${path}/cancel`, { reason: 'Wrong peaks' });

  const [first, second] = [await underWay(project, yard, L1), await underWay(project, yard, L2)];
  expect(first.progress).toMatchObject({ status: 'pending', running: true, fraction: expect.any(Number) });
  expect(await project.calculated(SMALL)).toMatchObject({ verdict: 'pass' });

  expect(await cancel(first)).toMatchObject({
    status: 'cancelled',
    failure: expect.stringContaining('Wrong peaks'),
  });
  expect(await project.calculated(NEXT)).toMatchObject({
    status: 'failed-to-run',
    failure: 'It takes figures from L1 rev. A, whose calculation was cancelled.',
  });
  const third = await underWay(project, yard, L3);
  await cancel(second);
  await cancel(third);

  await yard.post(`${project.path}/calculations`, { revisionId: L1.id });
  await cancel(await underWay(project, yard, L1));
});

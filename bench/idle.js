// Processor time and memory of `hullmark serve` at rest: after a plain start, after work, and after the demo's filling.
// node bench/idle.js [new|demo] runs only that server. It reads /proc, so it needs Linux.
import { mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { approvalPath } from './approval-path.js';
import { judge, serve, serveStore } from './server.js';

const WATCH_SECONDS = 20;
/** Threads end 60 s after their last work, which outlasts a request, and V8 gives memory back some 20 s later. */
const REST_SECONDS = 100;
const TICKS_A_SECOND = 100;

function textOf(pid, file) {
  try {
    return readFileSync(`/proc/${pid}/${file}`, 'utf8');
  } catch {
    // It has ended since it was listed.
    return '';
  }
}

/** The fields of proc_pid_stat(5) from the third on. */
const statOf = (pid) => textOf(pid, 'stat').split(') ').at(-1).split(' ').map(Number);

function descendantsOf(ancestor) {
  const all = readdirSync('/proc').map(Number).filter(Boolean);
  const parents = new Map(all.map((pid) => [pid, statOf(pid)[1]]));
  const below = (parent) =>
    all.filter((pid) => parents.get(pid) === parent).flatMap((pid) => [pid, ...below(pid)]);
  return below(ancestor);
}

const sum = (values) => values.reduce((total, value) => total + value, 0);

/** With that of the children that each has seen end. */
const ticksOf = (pids) => sum(pids.flatMap((pid) => statOf(pid).slice(11, 15)));

const megabytesOf = (pids, field) =>
  Math.round(
    sum(
      pids.map((pid) =>
        Number(new RegExp(`^${field}: +(\\d+)`, 'm').exec(textOf(pid, 'smaps_rollup'))?.[1] ?? 0),
      ),
    ) * 0.001024,
  );

async function watch(when, { pid }, dataDir) {
  const postmaster = parseInt(readFileSync(join(dataDir, 'postgres', 'postmaster.pid'), 'utf8'));
  const groups = () => ({
    PostgreSQL: [postmaster, ...descendantsOf(postmaster)],
    Chromium: descendantsOf(pid),
  });
  const ticks = () => ticksOf([pid, ...Object.values(groups()).flat()]);
  const before = ticks();
  await sleep(WATCH_SECONDS * 1000);
  const percent = (100 * (ticks() - before)) / TICKS_A_SECOND / WATCH_SECONDS;
  const resident = megabytesOf([pid], 'Rss');
  // Their processes share much, so each is charged its share.
  const beside = Object.entries(groups()).map(([name, pids]) => `${name} ${megabytesOf(pids, 'Pss')} MB`);
  console.log(when);
  judge('  Node, PostgreSQL and Chromium', `${percent.toFixed(2)} % of a core`, 'under 2 %', percent < 2);
  judge('  Node, resident', `${resident} MB`, 'under 400 MB', resident < 400);
  console.log(`  Beside it: ${beside.join(', ')}`);
}

async function withServer(start, work) {
  const dataDir = mkdtempSync(join(tmpdir(), 'hullmark-bench-'));
  let server;
  try {
    await work((server = await start(dataDir)), dataDir);
  } finally {
    await server?.stop();
    rmSync(dataDir, { recursive: true });
  }
}

const servers = {
  new: () =>
    withServer(serveStore, async (server, dataDir) => {
      await sleep(5000);
      await watch('After a plain start', server, dataDir);
      const walk = await approvalPath(server.url, dataDir);
      for (let count = 0; count < 5; count++) await walk();
      await sleep(REST_SECONDS * 1000);
      await watch(`${REST_SECONDS} s after five letters`, server, dataDir);
      const { sheet, letter } = await walk();
      console.log(`  The first sheet after that took ${sheet} ms, and the first letter ${letter} ms`);
    }),
  demo: () =>
    withServer(serve, async (server, dataDir) => {
      await sleep(REST_SECONDS * 1000);
      await watch(`${REST_SECONDS} s after the demo was filled`, server, dataDir);
    }),
};

for (const name of process.argv.length > 2 ? process.argv.slice(2) : Object.keys(servers))
  await servers[name]();

import { once } from 'node:events';
import { readFile, rm } from 'node:fs/promises';
import { createServer, type AddressInfo } from 'node:net';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { messageOf } from '@hullmark/refusal';
import type { Programs } from './programs';

/** Long enough to replay the write-ahead log after a crash. */
const START_SECONDS = 300;
/** The children of a killed server hold its shared memory until they notice. */
const START_ATTEMPTS = 20;
const WORTH_ANOTHER_TRY = /still in use|already in use|already exists|another server might be running/;

const textOf = (path: string): Promise<string> => readFile(path, 'utf8').catch(() => '');

/** After a crash, a reboot or a copy of the folder, the recorded process id may be anybody's. */
async function serves(pid: number, cluster: string): Promise<boolean> {
  if (process.platform === 'linux')
    return (await textOf(`/proc/${pid}/cmdline`)).includes(`-D\0${cluster}\0`);
  try {
    return process.kill(pid, 0);
  } catch {
    return false;
  }
}

/** The live server of this cluster, if it has one. */
export async function findPostmaster(cluster: string): Promise<{ port: number; ready: boolean } | undefined> {
  const [pid, , , port, , , , status] = (await textOf(join(cluster, 'postmaster.pid'))).split('\n');
  if (!(Number(pid) > 0) || !(await serves(Number(pid), cluster))) return undefined;
  return { port: Number(port), ready: status?.trim() === 'ready' };
}

/** The port of the live server once it has finished starting, or nothing if none is left. */
export async function runningPort(cluster: string): Promise<number | undefined> {
  const deadline = Date.now() + START_SECONDS * 1000;
  while (Date.now() < deadline) {
    const postmaster = await findPostmaster(cluster);
    if (!postmaster || postmaster.ready) return postmaster?.port;
    await sleep(100);
  }
  throw new Error(`PostgreSQL neither starts nor stops. See ${join(cluster, 'server.log')}.`);
}

async function freePort(preferred: number): Promise<number> {
  const server = createServer().listen(preferred, '127.0.0.1');
  try {
    await once(server, 'listening');
  } catch (error) {
    if (preferred === 0) throw error;
    return freePort(0);
  }
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}

/** Adopts the cluster's server or starts one, and gives its port. The caller holds the folder's lock. */
export async function ensurePostmaster(cluster: string, programs: Programs): Promise<number> {
  const log = join(cluster, 'server.log');
  for (let attempt = 1; ; attempt++) {
    const adopted = await runningPort(cluster);
    if (adopted !== undefined) return adopted;
    // PostgreSQL still refuses, by its shared memory, to start beside a process of the last server.
    await rm(join(cluster, 'postmaster.pid'), { force: true });
    // The last port, where it is free, lets clients that outlived the server find it again.
    const lastPort = /"-p" "(\d+)"/.exec(await textOf(join(cluster, 'postmaster.opts')))?.[1];
    const port = await freePort(Number(lastPort ?? 0));
    const logged = (await textOf(log)).length;
    try {
      await programs.run(
        'pg_ctl',
        'start',
        '-D',
        cluster,
        '-l',
        log,
        '-t',
        `${START_SECONDS}`,
        '-o',
        `-p ${port}`,
      );
      return port;
    } catch (error) {
      const reason = `${messageOf(error)}\n${(await textOf(log)).slice(logged).slice(-2000)}`;
      if (attempt === START_ATTEMPTS || !WORTH_ANOTHER_TRY.test(reason)) {
        throw new Error(`PostgreSQL did not start in ${cluster}: ${reason}`, { cause: error });
      }
      await sleep(500);
    }
  }
}

export async function stopPostmaster(cluster: string, programs: Programs): Promise<void> {
  if (await findPostmaster(cluster)) await programs.run('pg_ctl', 'stop', '-D', cluster, '-m', 'fast');
}

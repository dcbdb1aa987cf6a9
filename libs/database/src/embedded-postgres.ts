import { mkdir, realpath } from 'node:fs/promises';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { conflict, invalid, messageOf, type Refusal } from '@hullmark/refusal';
import { clusterExists, clusterUrl, createCluster, handOver, removeUnfinished } from './cluster';
import { lockFolder, lockHolder } from './folder-lock';
import { ensurePostmaster, findPostmaster, runningPort, stopPostmaster } from './postmaster';
import { findPrograms } from './programs';

export interface EmbeddedPostgres {
  url: string;
  stop(): Promise<void>;
}

/** How long a borrower waits for an owner who is between taking the folder and starting its server. */
const BORROW_WAIT_MS = 15_000;

const inUse = (dataDir: string): Refusal =>
  conflict(
    'data-folder-in-use',
    `The data folder ${dataDir} is in use by ${lockHolder(dataDir)}. Stop that first, or choose another folder.`,
  );

/** pg_ctl passes the path to a shell, between double quotes. */
async function clusterIn(dataDir: string): Promise<string> {
  const cluster = join(await realpath(dataDir), 'postgres');
  if (process.platform !== 'win32' && /["$`\\\n\r]/.test(cluster)) {
    throw invalid(
      'data-folder-unusable',
      `PostgreSQL cannot run in ${cluster}. Choose a data folder whose path has no ", $, \`, \\ or line break.`,
    );
  }
  return cluster;
}

async function own(cluster: string, unlock: () => void): Promise<EmbeddedPostgres> {
  try {
    const programs = await findPrograms(cluster);
    if (!clusterExists(cluster)) await createCluster(cluster, programs);
    if (!(await findPostmaster(cluster))) await handOver(cluster, programs.owner);
    const url = await clusterUrl(cluster, await ensurePostmaster(cluster, programs));
    let stopped: Promise<void> | undefined;
    return { url, stop: () => (stopped ??= stopPostmaster(cluster, programs).finally(unlock)) };
  } catch (error) {
    unlock();
    throw error;
  }
}

/** Runs the folder's PostgreSQL as its one owner: creates it, starts it, or adopts what a killed owner left. */
export async function startEmbeddedPostgres(dataDir: string): Promise<EmbeddedPostgres> {
  await mkdir(dataDir, { recursive: true, mode: 0o700 }).catch((error: unknown) => {
    throw invalid('data-folder-unusable', `Cannot use ${dataDir} as the data folder: ${messageOf(error)}.`);
  });
  const cluster = await clusterIn(dataDir);
  const unlock = await lockFolder(dataDir);
  if (!unlock) throw inUse(dataDir);
  const postgres = await own(cluster, unlock);
  await removeUnfinished(dataDir);
  return postgres;
}

/** For one command: uses the folder's running server and leaves it running, or else runs it until `stop`. */
export async function borrowEmbeddedPostgres(dataDir: string): Promise<EmbeddedPostgres> {
  if (!clusterExists(join(dataDir, 'postgres'))) {
    throw invalid(
      'no-store',
      `There is no store in ${dataDir} that this user can read. Name the server's data folder.`,
    );
  }
  const cluster = await clusterIn(dataDir);
  const deadline = Date.now() + BORROW_WAIT_MS;
  while (Date.now() < deadline) {
    const port = await runningPort(cluster);
    if (port !== undefined) return { url: await clusterUrl(cluster, port), stop: () => Promise.resolve() };
    const unlock = await lockFolder(dataDir);
    if (unlock) return own(cluster, unlock);
    await sleep(200);
  }
  throw inUse(dataDir);
}

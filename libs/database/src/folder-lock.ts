import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, constants, ftruncateSync, openSync, readFileSync, writeSync } from 'node:fs';
import { join } from 'node:path';
import { messageOf } from '@hullmark/refusal';

/** Flags that lock a file as it is opened. Linux has none, and Node has no flock(2). */
const LOCK_ON_OPEN: Partial<Record<NodeJS.Platform, number>> = {
  darwin: 0x20 | constants.O_NONBLOCK,
  win32: 0x10000000,
};

const lockFile = (dataDir: string): string => join(dataDir, 'postgres.lock');

/** The lock belongs to the open file, so it stays with us after the flock program has gone. */
async function flock(descriptor: number): Promise<boolean> {
  const child = spawn('flock', ['-n', '3'], { stdio: ['ignore', 'ignore', 'ignore', descriptor] });
  const [status] = (await once(child, 'exit')) as [number | null];
  if (status !== 0 && status !== 1) throw new Error(`flock ended with status ${String(status)}`);
  return status === 0;
}

/**
 * Takes the folder and gives the function that frees it, or nothing if another process has it.
 * The kernel frees the lock however its holder dies, so no process id is ever trusted.
 */
export async function lockFolder(dataDir: string): Promise<(() => void) | undefined> {
  const lockOnOpen = LOCK_ON_OPEN[process.platform];
  let opened: number | undefined;
  try {
    const file = openSync(lockFile(dataDir), constants.O_RDWR | constants.O_CREAT | (lockOnOpen ?? 0), 0o600);
    opened = file;
    if (lockOnOpen === undefined && !(await flock(file))) return undefined;
    ftruncateSync(file);
    writeSync(file, String(process.pid));
    opened = undefined;
    return () => closeSync(file);
  } catch (error) {
    const { code, syscall } = error as NodeJS.ErrnoException;
    if (code === 'EAGAIN' || code === 'EBUSY') return undefined;
    const cause = syscall === 'spawn flock' ? 'install flock, which is in util-linux' : messageOf(error);
    throw new Error(`Cannot lock the data folder ${dataDir}: ${cause}.`, { cause: error });
  } finally {
    if (opened !== undefined) closeSync(opened);
  }
}

/** Names the holder of the lock, for a message. */
export function lockHolder(dataDir: string): string {
  try {
    return `process ${readFileSync(lockFile(dataDir), 'utf8')}`;
  } catch {
    return 'another process';
  }
}

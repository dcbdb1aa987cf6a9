import { createWriteStream } from 'node:fs';
import { realpath, rename, rm, stat } from 'node:fs/promises';
import type { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';

const INTERRUPTS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/**
 * For work that has files to tidy: Ctrl-C aborts it, and ends the process once it has. The work must leave this thread
 * free. Anywhere else no handler is set, so that Ctrl-C ends the process at once, even in a loop that never yields.
 */
export async function interruptibly<Result>(work: (signal: AbortSignal) => Promise<Result>): Promise<Result> {
  const stop = new AbortController();
  let received: NodeJS.Signals | undefined;
  const interrupt = (name: NodeJS.Signals) => {
    received = name;
    stop.abort();
  };
  for (const name of INTERRUPTS) process.on(name, interrupt);
  try {
    return await work(stop.signal);
  } finally {
    for (const name of INTERRUPTS) process.off(name, interrupt);
    if (received) process.kill(process.pid, received);
  }
}

/** Writes the whole file or leaves what was there. A pipe or a device is written as it is. */
export async function writeWhole(path: string, content: Readable, signal: AbortSignal): Promise<void> {
  const existing = await stat(path).catch(() => undefined);
  if (existing && !existing.isFile()) return pipeline(content, createWriteStream(path), { signal });
  const target = existing ? await realpath(path) : path;
  const partial = `${target}.${process.pid}.partial`;
  const output = createWriteStream(partial, { mode: existing?.mode });
  const closed = new Promise<void>((resolve) => output.once('close', resolve));
  try {
    await pipeline(content, output, { signal });
    await rename(partial, target);
  } catch (error) {
    await closed;
    await rm(partial, { force: true }).catch(() => undefined);
    throw error;
  }
}

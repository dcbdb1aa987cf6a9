import type { Printer } from '@hullmark/letters';
import type { Piscina } from 'piscina';
import type { StampingTask } from './pdf-stamping.worker';
import type { Stamp } from './stamp-face';
import { threadsOf } from './threads';

let threads: Piscina<StampingTask, undefined> | undefined;

/** Writes a new file at `copy`: the PDF at `original`, with the stamp on every page. */
export async function stampPdf(
  printer: Printer,
  stamp: Stamp,
  { original, copy, signal }: { original: string; copy: string; signal?: AbortSignal },
): Promise<void> {
  const { printableStamp } = await import('./stamp-face');
  const face = await printer.print(printableStamp(stamp));
  threads ??= threadsOf('pdf-stamping', { maxThreads: 1, idleTimeout: 30_000 });
  await threads.run({ original, copy, face }, { signal });
}

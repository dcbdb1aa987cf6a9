import type { Printer } from '@hullmark/letters';
import type { StampingTask } from './pdf-stamping.worker';
import type { Stamp } from './stamp-face';
import { threadsOf } from './threads';

/** Writes a new file at `copy`: the PDF at `original`, with the stamp on every page. */
export async function stampPdf(
  printer: Printer,
  stamp: Stamp,
  { original, copy, signal }: { original: string; copy: string; signal?: AbortSignal },
): Promise<void> {
  const { printableStamp } = await import('./stamp-face');
  const face = await printer.print(printableStamp(stamp));
  // WebAssembly's memory never shrinks, so each file has a thread of its own.
  const thread = threadsOf<StampingTask, undefined>('pdf-stamping', { maxThreads: 1, idleTimeout: 0 });
  await thread.run({ original, copy, face }, { signal }).finally(() => thread.destroy());
}

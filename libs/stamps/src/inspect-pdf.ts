import { invalid } from '@hullmark/refusal';
import type { Piscina } from 'piscina';
import type { PdfFault } from './pdf-inspection.worker';
import { threadsOf } from './threads';

let threads: Piscina<string, PdfFault | undefined> | undefined;

/** Refuses a PDF that could not be stamped, under the `name` that its sender knows it by. */
export async function inspectPdf(path: string, name: string): Promise<void> {
  // Two, so that one slow file does not hold up everyone's uploads.
  threads ??= threadsOf('pdf-inspection', { maxThreads: 2, idleTimeout: 60_000 });
  const fault = await threads.run(path);
  if (fault) throw invalid(fault.code, `${name} ${fault.cause}`);
}

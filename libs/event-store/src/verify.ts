import type { DataSource } from 'typeorm';
import type { RecordedEvent } from './event';
import { hashEvent } from './event-hash';
import { selectAll, selectHead } from './event-rows';

/** Says what is wrong with a stored file, or nothing where it is whole. */
export type FileInspection = (sha256: string) => Promise<string | undefined>;

export interface Verification {
  events: number;
  files: number;
  /** A line for each file that is lost or altered, and one for the first event that is. */
  fault?: string;
}

/** An event names a file by an object with a `sha256`, anywhere in its data. */
export function* filesNamedIn(data: unknown): Generator<{ sha256: string; name?: string }> {
  if (typeof data !== 'object' || data === null) return;
  if ('sha256' in data && typeof data.sha256 === 'string') yield data as { sha256: string };
  for (const part of Object.values(data)) yield* filesNamedIn(part);
}

const describe = ({ position, type, version, stream, id }: RecordedEvent): string =>
  `event ${position} (${type}, version ${version} of ${stream}, id ${id})`;

export function chainFault(event: RecordedEvent, previous: RecordedEvent | undefined): string | undefined {
  if (hashEvent(event) !== event.hash) return `The content of ${describe(event)} does not match its hash.`;
  if (event.version === (previous?.version ?? 0) + 1 && event.previousHash === (previous?.hash ?? null))
    return undefined;
  return previous
    ? `Either ${describe(previous)} was rewritten, or ${describe(event)} was: the second does not follow the first.`
    : `The events that came before ${describe(event)} are gone.`;
}

/** Walks the log as it stood at one instant, and stops at the first altered event. A lost file hides nothing after it. */
export function verifyLog(database: DataSource, inspectFile: FileInspection): Promise<Verification> {
  return database.transaction('REPEATABLE READ', async (snapshot) => {
    const head = await selectHead(snapshot);
    const tips = new Map<string, RecordedEvent>();
    const files = new Set<string>();
    let events = 0;
    const fileFaults: string[] = [];
    function result(...eventFaults: string[]): Verification {
      const fault = [...fileFaults, ...eventFaults].join('\n');
      return { events, files: files.size, ...(fault && { fault }) };
    }
    const missing = (): Verification => result(`Event ${events + 1} is missing from the log.`);

    for await (const batch of selectAll(snapshot)) {
      for (const event of batch) {
        if (event.position !== events + 1) return missing();
        if (event.position > head) return result(`The log ends at ${head}, but holds ${describe(event)}.`);
        const fault = chainFault(event, tips.get(event.stream));
        if (fault) return result(fault);
        for (const { sha256, name } of filesNamedIn(event.data)) {
          const problem = files.has(sha256) ? undefined : await inspectFile(sha256);
          if (problem)
            fileFaults.push(`The file ${name ?? ''} (${sha256}) of ${describe(event)} ${problem}.`);
          files.add(sha256);
        }
        tips.set(event.stream, event);
        events++;
      }
    }
    return events < head ? missing() : result();
  });
}

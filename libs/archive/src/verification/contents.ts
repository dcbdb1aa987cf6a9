import type { RecordedEvent } from '@hullmark/event-store';
import { RowFollower } from '../backup/rows';
import { altered } from '../container/damage';
import {
  EXPORTED_EVENTS,
  folderOfPart,
  INDEX,
  MANIFEST,
  MISSING_FILES,
  README,
  SIGNING_KEY,
  tableFolder,
} from '../container/layout';
import type { BackupManifest, ExportManifest } from '../container/manifest';
import type { Entry } from '../container/read-archive';
import { eventInLine } from '../export/event-line';
import type { Chains } from './chains';

/** What one format holds besides the stored files. */
export interface Contents {
  /** False where the entry has no place in the format. */
  read(entry: Entry): Promise<boolean>;
  /** Refuses what is missing. */
  end(): void;
  /** The hashes of the files that it says it was made without. */
  leftOut?: ReadonlySet<string>;
}

interface Created {
  id?: string;
  reference?: string;
}

export function exportContents({ project, stream, head }: ExportManifest, chains: Chains): Contents {
  const awaited = new Set([README, INDEX]);

  function follow(event: RecordedEvent): void {
    chains.add(event);
    if (event.stream !== stream) throw altered(`Event ${event.version} is not of ${stream}.`);
    if (event.version > 1) return;
    const { id, reference } = { ...(event.data as Created) };
    if (id !== project.id || reference !== project.reference)
      throw altered(`${MANIFEST} names another project than the events do.`);
  }

  return {
    async read(entry) {
      if (folderOfPart(entry.path) !== EXPORTED_EVENTS) return awaited.delete(entry.path);
      for (const [index, line] of (await entry.lines()).entries())
        follow(eventInLine(line, `Line ${index + 1} of ${entry.path}`));
      return true;
    },
    end() {
      if (chains.events !== head.version)
        throw altered(`The record should end at event ${head.version}, and ends at ${chains.events}.`);
      if (chains.heads.get(stream)?.hash !== head.hash)
        throw altered(`The last event's hash is not the one in ${MANIFEST}.`);
      for (const path of awaited) throw altered(`${path} is missing.`);
    },
  };
}

export function backupContents({ tables }: BackupManifest, chains: Chains): Contents {
  const follower = new RowFollower(chains);
  const byFolder = new Map(tables.map((table) => [tableFolder(table.name), { ...table, found: 0 }]));
  const leftOut = new Set<string>();
  return {
    leftOut,
    async read(entry) {
      if (entry.path === MISSING_FILES) {
        for (const sha256 of await entry.lines()) leftOut.add(sha256);
        return true;
      }
      const table = byFolder.get(folderOfPart(entry.path) ?? '');
      if (!table) return [README, SIGNING_KEY].includes(entry.path);
      for (const line of await entry.lines()) {
        follower.follow(table.name, line);
        table.found++;
      }
      return true;
    },
    end() {
      if (follower.fault) throw altered(follower.fault);
      for (const { name, rows, found } of byFolder.values())
        if (found !== rows) throw altered(`The table ${name} should have ${rows} rows, and has ${found}.`);
    },
  };
}

import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { productVersion } from '@hullmark/installation';
import { invalid } from '@hullmark/refusal';
import { pdfPrints } from '@hullmark/stamps';
import { altered } from '../container/damage';
import { hashOfFilePath } from '../container/layout';
import { type BackupManifest, type Manifest, tooNew } from '../container/manifest';
import { type Entry, readArchive } from '../container/read-archive';
import { Chains, describeFile, type Issued, type NamedFile } from './chains';
import { backupContents, exportContents } from './contents';

export interface CheckedArchive {
  manifest: Manifest;
  events: number;
  files: number;
  /** What a backup says that it was made without. With any, it is not whole. */
  missingFiles: NamedFile[];
  /** The last event of each stream. */
  heads: { stream: string; version: number; hash: string }[];
  issued: Issued[];
}

interface Extras {
  /** Refuses an archive by its manifest, before the rest is read. */
  accept?: (manifest: Manifest) => void;
  /** Without it, no PDF is read. */
  prints?: (pdf: Entry, hashes: string[]) => Promise<boolean>;
  hashes?: readonly string[];
}

async function check(path: string, { accept, prints, hashes = [] }: Extras): Promise<CheckedArchive> {
  const chains = new Chains(altered, hashes);
  const held = new Set<string>();
  let printed: Map<string | undefined, Issued[]> | undefined;

  async function checkFile(entry: Entry, sha256: string): Promise<void> {
    const file = chains.files.get(sha256);
    if (!file || held.has(sha256))
      throw altered(`${entry.path} has been added: no event before it names it.`);
    held.add(sha256);
    printed ??= byPdf(chains.issued.values());
    const issued = printed.get(sha256) ?? [];
    const agrees =
      issued.length === 0 ||
      !prints ||
      (await prints(
        entry,
        issued.map(({ hash }) => hash),
      ));
    if ((await entry.sha256()) !== sha256) throw altered(`The file ${entry.path} does not match its hash.`);
    if (!agrees) {
      const numbers = issued.map(({ number }) => number).join(', ');
      throw altered(`The PDF of ${numbers} does not print the hash that the chain has at its issue.`);
    }
  }

  return readArchive(path, (manifest) => {
    accept?.(manifest);
    const contents =
      manifest.format === 'hullmark-export'
        ? exportContents(manifest, chains)
        : backupContents(manifest, chains);
    return {
      async visit(entry) {
        const sha256 = hashOfFilePath(entry.path);
        const { events } = chains;
        if (sha256) {
          // By now every event has been read. Any that were cut off explain the files that seem added.
          if (held.size === 0) contents.end();
          await checkFile(entry, sha256);
        } else if (!(await contents.read(entry)) || (held.size > 0 && chains.events > events)) {
          throw altered(`${JSON.stringify(entry.path)} has been added.`);
        }
      },
      end() {
        contents.end();
        const missingFiles = [...chains.files.values()].filter(({ sha256 }) => !held.has(sha256));
        for (const file of missingFiles)
          if (!contents.leftOut?.has(file.sha256))
            throw altered(`The file ${describeFile(file)} is missing.`);
        for (const hash of chains.sought)
          throw altered(
            `No event has the hash ${hash}: the record was rewritten or ends before it, or is another one.`,
          );
        const heads = [...chains.heads.values()].map(({ stream, version, hash }) => ({
          stream,
          version,
          hash,
        }));
        return {
          manifest,
          events: chains.events,
          files: held.size,
          missingFiles,
          heads,
          issued: [...chains.issued.values()],
        };
      },
    };
  });
}

function byPdf(all: Iterable<Issued>): Map<string | undefined, Issued[]> {
  const grouped = new Map<string | undefined, Issued[]>();
  for (const issued of all) grouped.set(issued.pdf, [...(grouped.get(issued.pdf) ?? []), issued]);
  return grouped;
}

/** Checks an export or a backup by itself, and that it holds an event with each of `hashes`. Damage is thrown. */
export async function checkArchive(path: string, hashes: readonly string[] = []): Promise<CheckedArchive> {
  const folder = await mkdtemp(join(tmpdir(), 'hullmark-verify-'));
  const copy = join(folder, 'issued.pdf');
  // No text can hold the hash of the event that it is part of, so only the printed record hash can match.
  const prints: Extras['prints'] = (pdf, texts) =>
    writeFile(copy, pdf.content).then(() => pdfPrints(copy, texts));
  return check(path, { prints, hashes }).finally(() => rm(folder, { recursive: true, force: true }));
}

const withoutSuffix = (release: string): string => release.replace(/[-+].*/, '');

export type CheckedBackup = CheckedArchive & { manifest: BackupManifest };

/** Refuses what a release with `migrations` cannot restore. It touches no store. */
export async function checkBackup(path: string, migrations: readonly string[]): Promise<CheckedBackup> {
  function accept(manifest: Manifest): void {
    if (manifest.format !== 'hullmark-backup')
      throw invalid('not-a-backup', `${path} is one project's export. Only a backup can be restored.`);
    const unknown = manifest.migrations.filter((name) => !migrations.includes(name));
    if (unknown.length > 0) throw tooNew(manifest, `with the migration ${unknown.join(', ')}`);
    // A release can add events without a migration.
    const ours = productVersion();
    if (withoutSuffix(manifest.release).localeCompare(withoutSuffix(ours), 'en', { numeric: true }) > 0)
      throw tooNew(manifest, `and this is ${ours}`);
  }
  return (await check(path, { accept })) as CheckedBackup;
}

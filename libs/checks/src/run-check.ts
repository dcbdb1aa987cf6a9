import type { FullTableWriter } from './building/bulk/bulk-spec';
import { highestUtilisation } from './building/criterion';
import { Ledger } from './building/ledger';
import { SheetBuilder } from './building/sheet-builder';
import { verdictOf } from './building/verdict';
import type { Check, PackedCheck } from './check';
import { hashingBeside, type FileFinder } from './input/data-file';
import { type InputSources, readInput } from './input/read-input';
import { partsFor, type PartRunner } from './parts';
import { progressFor, type Progress } from './progress';
import { sha256 } from './sha256';
import type { Sheet } from './sheet';
import type { SourceOpener } from './streaming/row-source';
import { Streams } from './streaming/streams';
import { WrittenTables, type WrittenTableSink } from './written-tables';

export interface RunOptions extends Omit<InputSources, 'streams'> {
  signal?: AbortSignal;
  onProgress?: (progress: Progress) => void;
  /** Without one, parts run on this thread. */
  runParts?: PartRunner;
  openSource?: SourceOpener;
  writeFullTable?: FullTableWriter;
  takeWrittenTable?: WrittenTableSink;
}

/**
 * Rejects with a `Refusal` where `runCheck` would, as far as can be told without linked sheets and from the beginning
 * of a streamed table. Returns the names that it links to.
 */
export async function validateInput(
  check: Check,
  raw: unknown,
  { readTable, openSource, findFile }: Pick<RunOptions, 'readTable' | 'openSource' | 'findFile'> = {},
): Promise<string[]> {
  const streams = new Streams(openSource);
  const { findings } = await readInput(check.input, raw, {
    readTable,
    findFile,
    streams,
    readSheet: () => Promise.resolve(undefined),
  });
  await streams.sample();
  return [...findings.linkedNames];
}

/** Validates plain data, runs the check on it and derives the verdict. Bad input rejects with a `Refusal`. */
export async function runCheck(check: PackedCheck, raw: unknown, options: RunOptions = {}): Promise<Sheet> {
  const { openSource, writeFullTable, takeWrittenTable, signal, onProgress, runParts, ...sources } = options;
  const streams = new Streams(openSource, signal);
  const { input, findings } = await readInput(check.input, raw, { ...sources, streams });
  if (findings.unread.size > 0)
    throw new Error(`No sheet was supplied for ${[...findings.unread].join(', ')}.`);
  // Fields stand in their declared order, so the hash does not depend on how the input was written.
  const written = JSON.stringify(input);

  const ledger = new Ledger(writeFullTable);
  const writtenTables = new WrittenTables(ledger);
  const progress = progressFor(onProgress);
  signal?.throwIfAborted();
  const dataHashes = await hashingBeside(findings, async () => {
    await check.run(input, new SheetBuilder(ledger), {
      signal,
      progress,
      links: findings.linkedInputs,
      parts: partsFor(check, progress, signal, runParts),
      writeTable: (name, columns, title) => {
        writtenTables.add(name, columns, title);
      },
    });
    await streams.settle(ledger);
  });
  if (findings.faultCount > 0) throw findings.refusal();
  const inputHash = await sha256(written + [...streams.fileHashes, ...dataHashes].join(''));

  const tables = Object.fromEntries([...ledger.tables].map(([name, finished]) => [name, finished()]));
  const criteria = [...ledger.criteria.values()];
  const sheet: Sheet = {
    format: 1,
    check: check.id,
    title: check.title,
    checkRevision: check.revision,
    pack: { id: check.pack.id, title: check.pack.title, edition: check.pack.edition },
    ...verdictOf(check.kind, ledger, findings, Object.values(tables)),
    utilisation: highestUtilisation(criteria),
    hashes: { input: inputHash, files: Object.fromEntries(findings.fileHashes) },
    seed: ledger.seed,
    links: findings.links.length > 0 ? findings.links : undefined,
    given: findings.given,
    givenTables: findings.givenTables,
    values: Object.fromEntries(ledger.values),
    tables,
    writtenTables: await writtenTables.described(takeWrittenTable),
    criteria,
    plots: ledger.plots,
    drawings: ledger.drawings.length > 0 ? ledger.drawings : undefined,
    animations: ledger.animations.length > 0 ? ledger.animations : undefined,
    notes: [
      ...findings.warnings(),
      ...[...findings.fileNotes].map((text) => ({ kind: 'information' as const, text })),
      ...findings.linkNotes.values(),
      ...ledger.notes.values(),
    ],
    unconfirmed: [...new Map([...findings.unconfirmed, ...ledger.unconfirmed]).values()],
  };
  // The caller gets exactly what would be stored: no undefined, no -0, nothing shared with the check.
  return writtenTables.attachTo(JSON.parse(JSON.stringify(sheet)) as Sheet);
}

const noPack = { id: 'none', title: 'No pack', edition: 'none', appliesFrom: '0001-01-01' };

const unhashedFiles: FileFinder = (path) =>
  Promise.resolve({ path, beginHash: () => () => Promise.resolve('') });

/** Runs a check outside its pack, as its tests do. Without `findFile`, a data file's name is its path, and it is not hashed. */
export const sheetOf = (check: Check, input: unknown, options?: RunOptions): Promise<Sheet> =>
  runCheck({ ...check, pack: noPack }, input, { findFile: unhashedFiles, ...options });

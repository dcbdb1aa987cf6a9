import { invalid } from '@hullmark/refusal';
import type { Findings } from './findings';
import { quoted } from './values';

/** A file that a check reads for itself, such as a test record. */
export interface InputFile<Options = object> {
  /** As the input names it, for messages. */
  name: string;
  /** Where it lies. Never put this on a sheet. */
  path: string;
  options: Options;
}

export interface FoundFile {
  path: string;
  /** Starts on the file's SHA-256. What it returns is called once the check has read the file. */
  beginHash(signal: AbortSignal): () => Promise<string>;
}

/** Finds the file of a `@DataFile`, or rejects with a `Refusal`. */
export type FileFinder = (name: string) => Promise<FoundFile>;

/** Stands in for a reader of files where none is given. */
export const notSupplied = (name: string): Promise<never> =>
  Promise.reject(invalid('file-missing', `The file ${quoted(name)} was not supplied.`));

export async function findDataFile(
  name: string,
  options: object,
  path: string,
  findings: Findings,
  findFile: FileFinder = notSupplied,
): Promise<InputFile | undefined> {
  try {
    const found = await findFile(name);
    findings.dataFiles.set(name, found);
    // The input's hash takes the file by its content, wherever it lies.
    const place = [...findings.dataFiles.keys()].indexOf(name);
    const file = { name, path: found.path, options, toJSON: () => [place, options] };
    return file;
  } catch (error) {
    findings.adopt(error, path, { before: `${path}: ` });
    return undefined;
  }
}

/** Hashes the data files while `work` reads them, and returns their hashes. */
export async function hashingBeside(findings: Findings, work: () => Promise<void>): Promise<string[]> {
  const done = new AbortController();
  try {
    const begun = [...findings.dataFiles].map(([name, file]) => [name, file.beginHash(done.signal)] as const);
    await work();
    const hashes: string[] = [];
    for (const [name, finish] of begun) {
      const hash = await finish();
      findings.fileHashes.set(name, hash);
      hashes.push(hash);
    }
    return hashes;
  } finally {
    done.abort();
  }
}

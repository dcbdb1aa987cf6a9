import { runCheck, validateInput, type PackedCheck, type RunOptions, type Sheet } from '@hullmark/checks';
import {
  csvFilesIn,
  dataFilesAmong,
  readTableFile,
  sourcesAmong,
  writtenTablesIn,
  type Attachments,
  type NamedFile,
} from '@hullmark/formats';
import { Refusal } from '@hullmark/refusal';
import { checkNamed } from './check-named';
import { readInputFile } from './input-file';

type Readers = Pick<RunOptions, 'readTable' | 'openSource' | 'findFile'>;

async function withCheckFile<Result>(
  file: NamedFile,
  attachments: Attachments,
  use: (check: PackedCheck, input: unknown, readers: Readers) => Promise<Result>,
): Promise<Result> {
  const { check, input, ownName } = await readInputFile(file);
  const files: Attachments = { find: (name) => (name === ownName ? file : attachments.find(name)) };
  try {
    return await use(checkNamed(check), input, {
      readTable: (name, options) => readTableFile(files.find(name), options),
      openSource: sourcesAmong(files),
      findFile: dataFilesAmong(files),
    });
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    throw new Refusal(error.kind, error.code, `${file.name}: ${error.message}`, error.faults);
  }
}

export interface Inspection {
  check: string;
  pack: string;
  long: boolean;
  /** The analyses that it takes figures from, as it names them. */
  links: string[];
}

/** Parses and validates a check file on this thread. */
export const inspectFile = (file: NamedFile, attachments: Attachments): Promise<Inspection> =>
  withCheckFile(file, attachments, async (check, input, readers) => ({
    check: check.id,
    pack: check.pack.id,
    long: check.long ?? false,
    links: await validateInput(check, input, readers),
  }));

export interface CalculationOptions extends Pick<RunOptions, 'readSheet' | 'onProgress' | 'runParts'> {
  /** Where to put the tables that are written or judged in bulk, if they are wanted. */
  tableFolder?: string;
}

/** Works out a check file's sheet on this thread. */
export const calculateFile = (
  file: NamedFile,
  attachments: Attachments,
  { tableFolder, ...options }: CalculationOptions = {},
): Promise<Sheet> =>
  withCheckFile(file, attachments, (check, input, readers) =>
    runCheck(check, input, {
      ...options,
      ...readers,
      writeFullTable: tableFolder === undefined ? undefined : csvFilesIn(tableFolder),
      takeWrittenTable: writtenTablesIn(tableFolder),
    }),
  );

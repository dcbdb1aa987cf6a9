import {
  didYouMean,
  runCheck,
  validateInput,
  type PackedCheck,
  type Sheet,
  type SheetReader,
  type TableReader,
} from '@hullmark/checks';
import {
  csvFilesIn,
  readCheckFile,
  readTableFile,
  sourcesAmong,
  type Attachments,
  type NamedFile,
} from '@hullmark/formats';
import { invalid, Refusal } from '@hullmark/refusal';
import { findCheck, packs } from '@hullmark/rules';

/** The check with this id, or a refusal that offers the nearest. */
export function checkNamed(id: string): PackedCheck {
  const check = findCheck(id);
  if (check) return check;
  const known = packs.flatMap(({ checks }) => checks.map((each) => each.id));
  const message = `There is no check ${JSON.stringify(id.slice(0, 100))}. ${didYouMean(id, known)}`;
  throw invalid('input-refused', 'The check is not known.', [
    { path: 'check', code: 'unknown-check', message },
  ]);
}

async function withCheckFile<Result>(
  file: NamedFile,
  attachments: Attachments,
  use: (check: PackedCheck, input: unknown, readTable: TableReader) => Promise<Result>,
): Promise<Result> {
  const { check, input } = await readCheckFile(file);
  try {
    return await use(checkNamed(check), input, (name) => readTableFile(attachments.find(name)));
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    throw new Refusal(error.kind, error.code, `${file.name}: ${error.message}`, error.faults);
  }
}

export interface Inspection {
  check: string;
  pack: string;
  /** The analyses that it takes figures from, as it names them. */
  links: string[];
}

/** Parses and validates a check file on this thread. */
export const inspectFile = (file: NamedFile, attachments: Attachments): Promise<Inspection> =>
  withCheckFile(file, attachments, async (check, input, readTable) => {
    return {
      check: check.id,
      pack: check.pack.id,
      links: await validateInput(check, input, readTable, sourcesAmong(attachments)),
    };
  });

/** Works out a check file's sheet on this thread. */
export const calculateFile = (
  file: NamedFile,
  attachments: Attachments,
  readSheet?: SheetReader,
  tableFolder?: string,
): Promise<Sheet> =>
  withCheckFile(file, attachments, (check, input, readTable) =>
    runCheck(check, input, {
      readTable,
      readSheet,
      openSource: sourcesAmong(attachments),
      writeFullTable: tableFolder === undefined ? undefined : csvFilesIn(tableFolder),
    }),
  );

import type { RowSource, SourceOpener, SourceRequest } from '@hullmark/checks';
import type { Attachments } from '../attachments';
import { resultsReaders } from '../fe/readers';
import { sha256OfFile } from '../file-hash';
import { raoReaders } from '../raos/readers';
import { fileRefused } from '../refuse';
import type { NamedFile } from '../text-file';
import type { ResultsReader } from './results-reader';
import { headOf, openTable } from './table-source';

const HEAD_BYTES = 2 ** 16;

function refuseOtherKeys({ name, options }: SourceRequest, { format, keys }: ResultsReader): void {
  const strays = Object.keys(options).filter((key) => !keys.includes(key));
  if (strays.length === 0) return;
  const expected = `which is read as ${format}; expected only ${['file', ...keys].join(', ')}`;
  const messages = strays.map(
    (key) => `${JSON.stringify(key.slice(0, 100))} is not known for ${name}, ${expected}.`,
  );
  throw fileRefused(name, 'unknown-field', ...messages);
}

async function openResults(
  reader: ResultsReader,
  file: NamedFile,
  request: SourceRequest,
  attachments: Attachments,
): Promise<RowSource> {
  const { field, options, report } = request;
  if (field.results === undefined) {
    const message = `${file.name} is read as ${reader.format}, which cannot give ${field.name}; expected a table.`;
    throw fileRefused(file.name, 'wrong-value', message);
  }
  refuseOtherKeys(request, reader);
  const used = new Map([[file.name, file]]);
  const attachment = (name: string) => {
    const found = attachments.find(name);
    used.set(name, found);
    return found;
  };
  const source = await reader.read({ file, wanted: field.results, field, options, report, attachment });
  async function* batches() {
    yield* source.batches;
    for (const [name, each] of used) report.file(name, await sha256OfFile(each.path));
  }
  return { header: source.header, batches: batches() };
}

/** Opens the file of a streamed table: a program's results where a reader recognises it, and otherwise a table. */
export const sourcesAmong =
  (attachments: Attachments, readers = [...raoReaders, ...resultsReaders]): SourceOpener =>
  async (request) => {
    const file = attachments.find(request.name);
    const head = (await headOf(file, HEAD_BYTES)).toString('latin1');
    const reader = head ? readers.find((each) => each.recognises({ name: file.name, head })) : undefined;
    return reader
      ? openResults(reader, file, request, attachments)
      : openTable(file, request.tableOptions(), request.report);
  };

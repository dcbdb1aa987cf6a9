import type { TableOptions } from '@hullmark/checks';
import { CsvError, parse } from 'csv-parse/sync';
import { dialectOf } from './dialect';
import { fileRefused } from './refuse';
import { decoded, readBytes, sha256Of, type NamedFile } from './text-file';
import { isWorkbook, readWorkbook, worksheetNamed, worksheetTable } from './workbook';

const MEGABYTES = 32;
const MOST_LINES = 500_000;
const MOST_COLUMNS = 1000;
const MOST_CELLS = 5_000_000;

export interface Line {
  line: number;
  cells: (string | number | { fault: string })[];
}

/** Every line of a file or worksheet that holds something. Which of them is the header is for its reader to say. */
export interface TableLines {
  sha256: string;
  /** The worksheet, where the file is a workbook. */
  sheet?: string;
  style: { decimal?: '.' | ','; decimalStated: boolean };
  lines: Line[];
}

/** Counts before anything is parsed, which takes a hundred times as long. */
function refuseTooLarge(name: string, text: string, delimiter: string, mostCells: number): void {
  let [lines, columns, cells] = [1, 1, 1];
  const refusal = (place: string, limit: string) =>
    fileRefused(name, 'too-large', `${place} has more than the limit of ${limit}.`);
  for (let at = 0; at < text.length - 1; at++) {
    if (text[at] === delimiter) columns++;
    else if (text[at] === '\n' || (text[at] === '\r' && text[at + 1] !== '\n'))
      [lines, columns] = [lines + 1, 1];
    else continue;
    if (lines > MOST_LINES) throw refusal(name, `${MOST_LINES} lines`);
    if (columns > MOST_COLUMNS) throw refusal(`${name}, line ${lines}`, `${MOST_COLUMNS} columns`);
    if (++cells > mostCells) throw refusal(name, `${mostCells} cells`);
  }
}

export function linesOf(
  name: string,
  text: string,
  delimiter: string,
  firstLine = 1,
  mostCells = MOST_CELLS,
): Line[] {
  refuseTooLarge(name, text, delimiter, mostCells);
  let records: string[][];
  // The library makes an error for each blank or uneven line, and drops it. Their stack traces would take seconds.
  const { stackTraceLimit } = Error;
  Error.stackTraceLimit = 0;
  try {
    records = parse(text.replace(/^sep=.(?=[\r\n])/i, ''), {
      delimiter,
      record_delimiter: ['\r\n', '\n', '\r'],
      relax_column_count: true,
      relax_quotes: true,
      trim: true,
    });
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    const message = `${name}, line ${Number(error.records) + firstLine}: a quotation mark is out of place or never closed.`;
    throw fileRefused(name, 'syntax', message);
  } finally {
    Error.stackTraceLimit = stackTraceLimit;
  }
  let next = firstLine;
  return records
    .map((cells) => {
      const line = next++;
      for (const cell of cells.filter((each) => /[\r\n]/.test(each))) {
        // A heading may be broken over lines, but a stray pair of quotation marks must not swallow rows.
        if (cell.includes(delimiter)) {
          const message = `${name}, line ${line}: a quoted cell runs on to the next line; expected one line a row.`;
          throw fileRefused(name, 'syntax', message);
        }
        next += cell.split(/\r\n?|\n/).length - 1;
      }
      return { line, cells };
    })
    .filter(({ cells }) => cells.some((cell) => cell.trim() !== ''));
}

/** Reads CSV, TSV or one worksheet of an xlsx file, told apart by content. `usualSheet` is read if it is there and none is stated. */
export async function readTableFile(
  file: NamedFile,
  stated: TableOptions = {},
  { usualSheet, mostCells }: { usualSheet?: string; mostCells?: number } = {},
): Promise<TableLines> {
  const { name } = file;
  const bytes = await readBytes(file, MEGABYTES);
  if (isWorkbook(bytes)) {
    const workbook = await readWorkbook(file, bytes);
    const sheet = stated.sheet ?? (usualSheet && worksheetNamed(workbook, usualSheet)?.name);
    return worksheetTable(name, workbook, { ...stated, sheet });
  }
  if (stated.sheet !== undefined)
    throw fileRefused(name, 'no-such-sheet', `${name} is not an xlsx workbook, so it has no "sheet".`);
  const { encoding, delimiter, ...style } = await dialectOf(name, bytes, stated);
  return {
    sha256: sha256Of(bytes),
    style,
    lines: linesOf(name, await decoded(name, bytes, encoding), delimiter, 1, mostCells),
  };
}

import { CsvError, parse } from 'csv-parse/sync';
import { fileRefused } from './refuse';
import { readTextFile, type NamedFile } from './text-file';

const MEGABYTES = 32;
const MOST_LINES = 500_000;

interface Line {
  line: number;
  cells: string[];
}

/** The header's own separator. Column names hold none of these, so whichever comes first is it. */
const separatorOf = (text: string): string => /^[^\r\n]*?([\t;,])/.exec(text.trimStart())?.[1] ?? ',';

function linesOf(name: string, text: string, delimiter: string): Line[] {
  let records: string[][];
  try {
    records = parse(text, {
      delimiter,
      record_delimiter: ['\r\n', '\n', '\r'],
      relax_column_count: true,
      trim: true,
      to: MOST_LINES + 1,
    });
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    const message = `${name}, line ${Number(error.records) + 1}: a quotation mark is out of place or never closed.`;
    throw fileRefused(name, 'syntax', message);
  }
  if (records.length > MOST_LINES) {
    throw fileRefused(name, 'too-large', `${name} has more than the limit of ${MOST_LINES} lines.`);
  }
  // A stray pair of quotation marks would otherwise swallow the rows between them.
  const broken = records.findIndex((cells) => cells.some((cell) => /[\r\n]/.test(cell)));
  if (broken >= 0) {
    const message = `${name}, line ${broken + 1}: a quoted cell runs on to the next line; expected one line a row.`;
    throw fileRefused(name, 'syntax', message);
  }
  return records
    .map((cells, index) => ({ line: index + 1, cells }))
    .filter(({ cells }) => cells.some((cell) => cell !== ''));
}

const MAY_BE_THOUSANDS = /^[+-]?[1-9]\d{0,2}\.\d{3}$/;

/** Where spreadsheets separate with semicolons, they write a thousand as 1.000. */
function refuseDoubtfulPoints(name: string, rows: Line[], header: string[]): void {
  header.forEach((heading, column) => {
    const pointed = rows.filter(({ cells }) => /^[+-]?\d*\.\d+$/.test(cells[column] ?? ''));
    const [first] = pointed;
    if (!first || !pointed.every(({ cells }) => MAY_BE_THOUSANDS.test(cells[column] ?? ''))) return;
    const message = `${name}, line ${first.line}: in a file with semicolons, the point in ${heading} ${first.cells[column] ?? ''} may mark decimals or thousands. Save it with commas between cells and no thousands separators.`;
    throw fileRefused(name, 'ambiguous', message);
  });
}

/** Reads CSV or TSV as text. Only lines with nothing in them, and columns likewise, are left out. */
export async function readTableFile(
  file: NamedFile,
): Promise<{ sha256: string; header: string[]; rows: Line[] }> {
  const { name } = file;
  const { text, sha256 } = await readTextFile(file, MEGABYTES);
  const separator = separatorOf(text);
  const [first, ...rows] = linesOf(name, text, separator);
  if (!first) throw fileRefused(name, 'empty', `${name} is empty.`);

  const header = first.cells;
  const ragged = rows.filter(({ cells }) => cells.length !== header.length).slice(0, 20);
  if (ragged.length > 0) {
    const expected = `expected ${header.length}, as in line ${first.line}, which is read as the header`;
    const messages = ragged.map(
      ({ line, cells }) => `${name}, line ${line} has ${cells.length} cells; ${expected}.`,
    );
    throw fileRefused(name, 'ragged', ...messages);
  }
  if (separator === ';') refuseDoubtfulPoints(name, rows, header);

  const used = header.map(
    (heading, index) => heading !== '' || rows.some(({ cells }) => cells[index] !== ''),
  );
  if (used.every(Boolean)) return { sha256, header, rows };
  const kept = (cells: string[]) => cells.filter((_, index) => used[index]);
  return {
    sha256,
    header: kept(header),
    rows: rows.map(({ line, cells }) => ({ line, cells: kept(cells) })),
  };
}

import type { TableField } from './field';
import type { Findings } from './findings';
import { findHeader, readCell, type Header, type TableLine } from './header';
import { rowsOfMatrix } from './matrix';
import { readNumber, type NumberStyle } from './numbers';
import type { TableOptions, TableReference } from './table-reference';
import { isBlank, quoted } from './values';

/** Every line of a file or a worksheet that holds something. */
export interface TableFile {
  sha256: string;
  /** The worksheet, where the file is a workbook. */
  sheet?: string;
  style: NumberStyle;
  lines: TableLine[];
}

/** Fetches the table that an input names as `{ "file": NAME }`, or rejects with a `Refusal`. */
export type TableReader = (name: string, options?: TableOptions) => Promise<TableFile>;

export interface RawRow {
  words: string;
  cells: unknown;
  /** In a file: the first cell that holds something, whether or not its column is read. */
  label?: unknown;
}

/** A cell too many or too few puts values under the wrong headings, as a decimal comma does in a CSV file. */
export function rowsBelow(
  header: Header,
  file: Pick<TableFile, 'sheet' | 'style'> & { lines: readonly TableLine[] },
  source: string,
  path: string,
  findings: Findings,
): RawRow[] {
  const { headings, columns } = header;
  const unheaded = new Set<number>();
  const rows = file.lines.slice(header.length).flatMap(({ line, cells }) => {
    const words = `${source}, ${file.sheet === undefined ? 'line' : 'row'} ${line}`;
    if (file.sheet === undefined && cells.length !== headings.length) {
      findings.fault(
        path,
        'ragged',
        `${words} has ${cells.length} cells; expected ${headings.length}, as in the header.`,
      );
      return [];
    }
    cells.forEach((cell, index) => {
      if (headings[index] || isBlank(cell)) return;
      // Programs write a row's number before the first heading.
      if (index === 0 || readNumber(cell, '') === undefined) unheaded.add(index + 1);
      else
        findings.fault(
          path,
          'unknown-field',
          `${words}: column ${index + 1} holds ${quoted(cell)} but has no heading.`,
        );
    });
    const read = columns.map((column): [string, unknown] => [
      column.field.name,
      readCell(column, cells[column.index ?? -1], file.style),
    ]);
    return [{ words, cells: Object.fromEntries(read), label: cells.find((cell) => !isBlank(cell)) }];
  });
  if (unheaded.size > 0)
    findings.fileNotes.add(`${source}: column ${[...unheaded].join(', ')} has no heading and was not read.`);
  return rows;
}

export async function rowsOfFile(
  field: TableField,
  path: string,
  { file: name, options, unit }: TableReference,
  findings: Findings,
  readTable: TableReader,
): Promise<RawRow[]> {
  try {
    const file = await readTable(name, options);
    findings.fileHashes.set(name, file.sha256);
    const source = file.sheet === undefined ? name : `${name}, sheet ${file.sheet}`;
    const unfolded = rowsOfMatrix(field, file, source, !isBlank(unit), findings);
    if (unfolded) return unfolded;
    const header = findHeader(source, field.columns, file.lines, unit);
    header.notes.forEach((note) => findings.fileNotes.add(note));
    if (file.lines.length === header.length)
      findings.fault(path, 'missing', `${source} has no rows below its header.`);
    return rowsBelow(header, file, source, path, findings);
  } catch (error) {
    findings.adopt(error, path);
    return [];
  }
}

import { readFile } from 'node:fs/promises';
import type { TableOptions } from '@hullmark/checks';
import {
  fileRefused,
  type NamedFile,
  readTableFile,
  readXlsx,
  type TableLines,
  type XlsxLimits,
  type XlsxSheet,
} from '@hullmark/formats';

export interface TableImport {
  file: NamedFile;
  stated: TableOptions;
  usualSheet: string;
}

export interface WorkbookImport {
  file: NamedFile;
  limits: XlsxLimits;
}

/** What a thread hands back is copied into the server's own memory, where no limit would stop it. */
const MOST_CELLS = 1_000_000;
/** A workbook can hold one long text once, and put it in every cell. */
const MOST_CHARACTERS = 40e6;

function refuseTooLarge<Cell>(
  { name }: NamedFile,
  rows: readonly { cells: Cell[] }[],
  lengthOf: (cell: Cell) => number,
): void {
  let [cells, characters] = [0, 0];
  for (const row of rows) {
    cells += row.cells.length;
    characters += row.cells.reduce((sum, cell) => sum + lengthOf(cell), 0);
    if (cells <= MOST_CELLS && characters <= MOST_CHARACTERS) continue;
    const message = `${name} has more than the limit of ${MOST_CELLS} cells or ${MOST_CHARACTERS} characters. Split it.`;
    throw fileRefused(name, 'too-large', message);
  }
}

export async function importedTable({ file, stated, usualSheet }: TableImport): Promise<TableLines> {
  const table = await readTableFile(file, stated, { usualSheet, mostCells: MOST_CELLS });
  refuseTooLarge(file, table.lines, (cell) => (typeof cell === 'string' ? cell.length : 0));
  return table;
}

export async function importedWorkbook({ file, limits }: WorkbookImport): Promise<XlsxSheet[]> {
  const sheets = await readXlsx(file.name, await readFile(file.path), limits);
  refuseTooLarge(
    file,
    sheets.flatMap(({ rows }) => rows),
    (cell) => cell?.text.length ?? 0,
  );
  return sheets;
}

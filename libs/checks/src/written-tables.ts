import { addOnce, type Ledger } from './building/ledger';
import { csvCells, csvHeader, csvLine } from './csv';
import { sha256 } from './sha256';
import type { Sheet, SheetRow, WrittenTable } from './sheet';

/** An array, or anything that works a cell out when asked. It is read after the run, so it must not change. */
interface Cells<Cell> {
  length: number;
  at(row: number): Cell | undefined;
}

/** A column holds numbers if it has a `unit` (empty for a ratio), and text if it has none. */
export type WrittenColumn = { label: string } & (
  { unit: string; values: Cells<number> } | { unit?: undefined; values: Cells<string> }
);

/** Takes a written table's CSV a piece at a time, and gives its SHA-256. */
export type WrittenTableSink = (name: string, pieces: Iterable<string>) => Promise<string>;

const ROWS_A_PIECE = 200;

type CsvReader = (name: string) => Promise<string>;

const readers = new WeakMap<Sheet, CsvReader>();

/** Says where a sheet's written tables are. A sheet that `runCheck` has just made knows already. */
export function withWrittenTables(sheet: Sheet, read: CsvReader): Sheet {
  readers.set(sheet, read);
  return sheet;
}

export function writtenCsvOf(sheet: Sheet, name: string): Promise<string> {
  const read = readers.get(sheet);
  if (!read) throw new Error(`The written tables of ${sheet.check} are not to hand.`);
  return read(name);
}

/** Every row of a written table, once it is seen to be the one that the sheet names. */
export async function writtenRowsOf(sheet: Sheet, name: string): Promise<SheetRow[]> {
  const table = sheet.writtenTables?.[name];
  if (!table) throw new Error(`${sheet.check} wrote no table "${name}".`);
  const csv = await writtenCsvOf(sheet, name);
  if ((await sha256(csv)) !== table.sha256)
    throw new Error(`The stored table "${name}" is not the one that its sheet names.`);
  const lines = csvCells(csv);
  lines.next();
  return Array.from(lines, (cells) => {
    const row: SheetRow = {};
    table.columns.forEach((column, index) => {
      const cell = cells[index];
      if (cell) row[column.name] = column.text ? cell : Number(cell);
    });
    return row;
  });
}

interface HeldTable extends Omit<WrittenTable, 'sha256'> {
  cells: WrittenColumn['values'][];
}

function* csvPiecesOf({ columns, rowCount, cells }: HeldTable): Generator<string> {
  yield csvHeader(columns);
  for (let row = 0; row < rowCount;) {
    let piece = '';
    for (const end = Math.min(row + ROWS_A_PIECE, rowCount); row < end; row++)
      piece += csvLine(cells.map((values) => values.at(row)));
    yield piece;
  }
}

const hashedWhole: WrittenTableSink = (_, pieces) => sha256([...pieces].join(''));

/** The tables that one run writes beside its sheet. Their text is made when it is wanted, and is not kept. */
export class WrittenTables {
  private readonly tables = new Map<string, HeldTable>();

  constructor(private readonly ledger: Ledger) {}

  add(name: string, declared: Record<string, WrittenColumn>, title = name): void {
    if (!/^[a-z][a-z\d]*$/i.test(name)) throw new Error(`"${name}" cannot name a written table's file.`);
    const all = Object.values(declared);
    const rowCount = all[0]?.values.length;
    if (rowCount === undefined || all.some(({ values }) => values.length !== rowCount))
      throw new Error(`The written table "${name}" needs columns of one length.`);
    const columns = Object.entries(declared).map(([column, { label, unit }]) => ({
      name: column,
      label,
      unit: unit ?? '',
      ...(unit === undefined && { text: true }),
    }));
    for (const { label, values } of all) {
      for (let row = 0; row < rowCount; row++) {
        const cell = values.at(row);
        if (typeof cell === 'number' && !Number.isFinite(cell))
          this.ledger.admits(cell, `${title}: ${label}`);
      }
    }
    const cells = all.map(({ values }) => values);
    addOnce(this.tables, 'written table', name, { title, columns, rowCount, cells });
  }

  async described(sink = hashedWhole): Promise<Sheet['writtenTables']> {
    if (this.tables.size === 0) return undefined;
    const described: Record<string, WrittenTable> = {};
    for (const [name, table] of this.tables) {
      const { title, columns, rowCount } = table;
      described[name] = { title, columns, rowCount, sha256: await sink(name, csvPiecesOf(table)) };
    }
    return described;
  }

  attachTo(sheet: Sheet): Sheet {
    const { tables } = this;
    return withWrittenTables(sheet, (name) => {
      const table = tables.get(name);
      return Promise.resolve(table ? [...csvPiecesOf(table)].join('') : '');
    });
  }
}

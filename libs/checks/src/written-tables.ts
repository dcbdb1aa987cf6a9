import { addOnce, type Ledger } from './building/ledger';
import { csvCells, csvHeader, csvLine } from './csv';
import { sha256 } from './sha256';
import type { Sheet, SheetRow, WrittenTable } from './sheet';

/** A column holds numbers if it has a `unit` (empty for a ratio), and text if it has none. */
export type WrittenColumn = { label: string } & (
  | { unit: string; values: ArrayLike<number | undefined> }
  | { unit?: undefined; values: ArrayLike<string | undefined> }
);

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

/** The tables that one run writes beside its sheet. */
export class WrittenTables {
  private readonly tables = new Map<string, Omit<WrittenTable, 'sha256'> & { csv: string }>();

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
    const lines = [csvHeader(columns)];
    for (let index = 0; index < rowCount; index++) {
      const cells = all.map(({ label, values }) => {
        const cell = values[index];
        if (typeof cell === 'number' && !Number.isFinite(cell))
          this.ledger.admits(cell, `${title}: ${label}`);
        return cell;
      });
      lines.push(csvLine(cells));
    }
    addOnce(this.tables, 'written table', name, { title, columns, rowCount, csv: lines.join('') });
  }

  async described(): Promise<Sheet['writtenTables']> {
    if (this.tables.size === 0) return undefined;
    const described: Record<string, WrittenTable> = {};
    for (const [name, { csv, ...table }] of this.tables)
      described[name] = { ...table, sha256: await sha256(csv) };
    return described;
  }

  attachTo(sheet: Sheet): Sheet {
    const { tables } = this;
    return withWrittenTables(sheet, (name) => Promise.resolve(tables.get(name)?.csv ?? ''));
  }
}

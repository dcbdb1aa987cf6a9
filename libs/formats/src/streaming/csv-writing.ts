import { createHash } from 'node:crypto';
import { appendFile, open, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { csvHeader, csvLine, type FullTableWriter, type WrittenTableSink } from '@hullmark/checks';

/** Writes each full table to NAME.csv in `folder`. */
export const csvFilesIn =
  (folder: string): FullTableWriter =>
  async (table, columns) => {
    const path = join(folder, `${table}.csv`);
    await writeFile(path, csvHeader(columns));
    return (rows) => appendFile(path, rows.map(csvLine).join(''));
  };

/** Hashes each written table as it comes, and keeps it as NAME.csv if there is a `folder`. */
export const writtenTablesIn =
  (folder?: string): WrittenTableSink =>
  async (table, pieces) => {
    const hash = createHash('sha256');
    const file = folder === undefined ? undefined : await open(join(folder, `${table}.csv`), 'wx');
    try {
      for (const piece of pieces) {
        hash.update(piece);
        await file?.appendFile(piece);
      }
    } finally {
      await file?.close();
    }
    return hash.digest('hex');
  };

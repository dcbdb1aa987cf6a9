import { appendFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { csvHeader, csvLine, type FullTableWriter } from '@hullmark/checks';

/** Writes each full table to NAME.csv in `folder`. */
export const csvFilesIn =
  (folder: string): FullTableWriter =>
  async (table, columns) => {
    const path = join(folder, `${table}.csv`);
    await writeFile(path, csvHeader(columns));
    return (rows) => appendFile(path, rows.map(csvLine).join(''));
  };

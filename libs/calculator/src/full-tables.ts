import { mkdtemp, readdir, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import type { Sheet } from '@hullmark/checks';
import type { NamedFile } from '@hullmark/formats';

/**
 * Lends `calculate` a folder for the tables that it writes or judges in bulk. `keep` gets them, each under its name on the
 * sheet, only once there is a sheet. The folder goes whatever happens.
 */
export async function withFullTables<Result>(
  calculate: (tableFolder: string) => Promise<Sheet>,
  keep: (sheet: Sheet, tables: NamedFile[]) => Promise<Result>,
): Promise<Result> {
  const folder = await mkdtemp(join(tmpdir(), 'hullmark-tables-'));
  try {
    const sheet = await calculate(folder);
    const order = Object.keys({ ...sheet.tables, ...sheet.writtenTables });
    const tables = (await readdir(folder))
      .map((file) => ({ name: basename(file, '.csv'), path: join(folder, file) }))
      .sort((a, b) => order.indexOf(a.name) - order.indexOf(b.name));
    return await keep(sheet, tables);
  } finally {
    await rm(folder, { recursive: true, force: true, maxRetries: 3 });
  }
}

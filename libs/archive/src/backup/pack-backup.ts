import { existsSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import type { Readable } from 'node:stream';
import type { FileStore } from '@hullmark/file-store';
import type { DataSource, EntityManager } from 'typeorm';
import { filePath, MISSING_FILES, SIGNING_KEY, tableFolder } from '../container/layout';
import { type BackupManifest, originNow } from '../container/manifest';
import { packArchive, type Packer, storeDamaged } from '../container/pack-archive';
import { BACKUP_README } from '../container/readme';
import { Chains, describeFile } from '../verification/chains';
import {
  ARCHIVING_SETTINGS,
  MIGRATIONS_TABLE,
  quoted,
  requireStore,
  sequencesOf,
  storedTablesOf,
  type Table,
} from './catalogue';
import { RowFollower } from './rows';

const FETCHED_ROWS = 250;

export interface BackupParts {
  database: DataSource;
  files: FileStore;
  /** Where the self-signed key is, if one has been made. */
  signingKeyPath: string;
}

async function manifestOf(snapshot: EntityManager, stored: readonly Table[]): Promise<BackupManifest> {
  const applied = await snapshot.query<{ name: string }[]>(
    `SELECT name FROM ${MIGRATIONS_TABLE} ORDER BY id`,
  );
  const origin = originNow();
  const tables = [];
  for (const { name } of stored) {
    const [{ rows }] = await snapshot.query<[{ rows: number }]>(
      `SELECT count(*)::float8 AS rows FROM ${quoted(name)}`,
    );
    tables.push({ name, rows });
  }
  const migrations = applied.map(({ name }) => name);
  return { format: 'hullmark-backup', ...origin, migrations, tables, sequences: await sequencesOf(snapshot) };
}

/** PostgreSQL writes the JSON, so no number passes through a JavaScript one. */
async function* rowsOf(
  snapshot: EntityManager,
  { name, key }: Table,
  follower: RowFollower,
): AsyncGenerator<string> {
  const order = key.length > 0 ? `ORDER BY ${key.map((column) => `t.${quoted(column)}`).join(', ')}` : '';
  await snapshot.query(
    `DECLARE backup NO SCROLL CURSOR FOR SELECT to_jsonb(t.*)::text AS line FROM ${quoted(name)} t ${order}`,
  );
  for (let fetched = FETCHED_ROWS; fetched === FETCHED_ROWS;) {
    const rows = await snapshot.query<{ line: string }[]>(`FETCH ${FETCHED_ROWS} FROM backup`);
    for (const { line } of rows) {
      follower.follow(name, line);
      yield line;
    }
    fetched = rows.length;
  }
  await snapshot.query('CLOSE backup');
}

async function packTables(packer: Packer, database: DataSource, chains: Chains): Promise<void> {
  const names = (await requireStore(database.manager)).map(({ name }) => name);
  await database.transaction('REPEATABLE READ', async (snapshot) => {
    await snapshot.query(`SET TRANSACTION READ ONLY; ${ARCHIVING_SETTINGS}`);
    // A table that is truncated or rewritten looks empty to an older snapshot, so the locks come first. No write waits for them.
    await snapshot.query(`LOCK ${names.map(quoted).join(', ')} IN ACCESS SHARE MODE`);
    const tables = await storedTablesOf(snapshot);
    await packer.begin(await manifestOf(snapshot, tables), BACKUP_README);
    const follower = new RowFollower(chains);
    for (const table of tables)
      await packer.addLines(tableFolder(table.name), rowsOf(snapshot, table, follower));
    if (follower.fault) throw storeDamaged(follower.fault);
  });
}

/**
 * The store at one instant. A file is durable before any row names it and never changes, so the files need no
 * snapshot. The record is verified on the way, so that damage is found today and not on the day of a restore.
 * With `onLeftOut`, a lost or damaged file does not stop it: the backup lists the file as missing.
 */
export const packBackup = (
  { database, files, signingKeyPath }: BackupParts,
  onLeftOut?: (fault: string) => void,
): Readable =>
  packArchive(0o600, async (packer) => {
    const chains = new Chains(storeDamaged);
    await packTables(packer, database, chains);
    if (existsSync(signingKeyPath)) await packer.addText(SIGNING_KEY, await readFile(signingKeyPath, 'utf8'));
    let missing = '';
    for (const file of chains.files.values()) {
      // An entry cannot be taken back, so a file that may be left out is read once beforehand.
      const problem = onLeftOut && (await files.inspect(file.sha256));
      if (problem) {
        missing += `${file.sha256}\n`;
        onLeftOut(`The file ${describeFile(file)} ${problem}.`);
      } else {
        await packer.addFile(filePath(file.sha256), files, file);
      }
    }
    if (missing) await packer.addText(MISSING_FILES, missing);
  });

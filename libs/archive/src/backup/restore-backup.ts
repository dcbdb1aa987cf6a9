import { existsSync } from 'node:fs';
import { mkdir, readFile } from 'node:fs/promises';
import { dirname } from 'node:path';
import { Readable } from 'node:stream';
import { applyMigrations, lockSchema } from '@hullmark/database';
import type { Verification } from '@hullmark/event-store';
import { conflict, type Refusal } from '@hullmark/refusal';
import type { EntityManager } from 'typeorm';
import { altered } from '../container/damage';
import { folderOfPart, hashOfFilePath, SIGNING_KEY, tableFolder } from '../container/layout';
import type { BackupManifest } from '../container/manifest';
import { type Entry, readArchive } from '../container/read-archive';
import { writeWhole } from '../container/save-archive';
import type { CheckedBackup } from '../verification/check-archive';
import { verifyStore } from '../verification/verify-store';
import { ARCHIVING_SETTINGS, foreignKeysOf, quoted, storedTablesOf, type Table, tablesOf } from './catalogue';
import type { BackupParts } from './pack-backup';

export interface Restored extends CheckedBackup {
  /** Tables that were in the database beside Hullmark's own. */
  tablesLeftOut: string[];
  verification: Verification;
}

const notEmpty = (sign: string): Refusal =>
  conflict(
    'store-not-empty',
    `The store is not empty: ${sign}. Restore into a new data folder or a new database.`,
  );

/** Runs `work` on tables without the rows that migrations put there, and with no trigger or foreign key in the way. */
async function whileBare<T>(
  transaction: EntityManager,
  tables: readonly Table[],
  work: () => Promise<T>,
): Promise<T> {
  const keys = await foreignKeysOf(transaction);
  const names = tables.map(({ name }) => quoted(name));
  for (const { table, name } of keys)
    await transaction.query(`ALTER TABLE ${table} DROP CONSTRAINT ${quoted(name)}`);
  for (const name of names)
    await transaction.query(`ALTER TABLE ${name} DISABLE TRIGGER USER; DELETE FROM ${name}`);
  const result = await work();
  for (const name of names)
    await transaction.query(`ALTER TABLE ${name} ENABLE TRIGGER USER; ANALYZE ${name}`);
  for (const { table, name, definition } of keys)
    await transaction.query(`ALTER TABLE ${table} ADD CONSTRAINT ${quoted(name)} ${definition}`);
  return result;
}

async function insertRows(transaction: EntityManager, table: Table, part: Entry): Promise<void> {
  const [name, columns] = [quoted(table.name), table.columns.map(quoted).join(', ')];
  await transaction.query(
    `INSERT INTO ${name} (${columns}) OVERRIDING SYSTEM VALUE
     SELECT ${columns} FROM jsonb_populate_recordset(NULL::${name}, $1::jsonb)`,
    [`[${(await part.lines()).join(',')}]`],
  );
}

async function keepKey(path: string, pem: string | undefined): Promise<void> {
  if (pem === undefined) return;
  await mkdir(dirname(path), { recursive: true, mode: 0o700 });
  await writeWhole(path, () => Buffer.from(pem));
}

/** Loads the tables and the files, and gives the signing key. */
function load(
  path: string,
  checked: BackupManifest,
  transaction: EntityManager,
  tables: readonly Table[],
  { files, signingKeyPath }: BackupParts,
): Promise<string | undefined> {
  const byFolder = new Map(tables.map((table) => [tableFolder(table.name), table]));
  let pem: string | undefined;

  async function visit(entry: Entry): Promise<void> {
    const table = byFolder.get(folderOfPart(entry.path) ?? '');
    if (table) await insertRows(transaction, table, entry);
    if (hashOfFilePath(entry.path)) await files.put(Readable.from(entry.content, { objectMode: false }));
    if (entry.path !== SIGNING_KEY) return;
    pem = await entry.text();
    if (existsSync(signingKeyPath) && (await readFile(signingKeyPath, 'utf8')) !== pem)
      throw notEmpty(`${signingKeyPath} is another store's key`);
  }

  return readArchive(path, (manifest) => {
    if (JSON.stringify(manifest) !== JSON.stringify(checked))
      throw altered('It changed while it was being restored.');
    return { visit, end: () => pem };
  });
}

/**
 * Restores a backup that `checkBackup` has passed. In one transaction, it makes the schema as it was, loads the rows,
 * and migrates as an upgrade would. So a later release needs to know nothing of older backups but its own migrations.
 */
export async function restoreBackup(
  path: string,
  checked: CheckedBackup,
  parts: BackupParts,
): Promise<Restored> {
  const { manifest, missingFiles } = checked;
  const { database, signingKeyPath } = parts;
  const tablesLeftOut = await database.transaction(async (transaction) => {
    await transaction.query(ARCHIVING_SETTINGS);
    await lockSchema(transaction);
    const [found] = await tablesOf(transaction);
    if (found) throw notEmpty(`its database has tables, such as "${found.name}"`);
    await applyMigrations(transaction, manifest.migrations);
    const tables = await storedTablesOf(transaction);
    const lacking = tables.find((table) => !manifest.tables.some(({ name }) => name === table.name));
    if (lacking) throw altered(`The table ${lacking.name} is missing.`);

    const pem = await whileBare(transaction, tables, () => load(path, manifest, transaction, tables, parts));
    for (const { name, value } of manifest.sequences)
      await transaction.query('SELECT setval(to_regclass($1), $2)', [quoted(name), value]);
    await applyMigrations(transaction);
    await transaction.query(
      'INSERT INTO restores (backed_up_at, position) SELECT $1, position FROM log_head',
      [manifest.createdAt],
    );
    // Or a command could name a file that is not there. Its sender can upload it again.
    await transaction.query('DELETE FROM uploads WHERE sha256 = ANY($1)', [
      missingFiles.map(({ sha256 }) => sha256),
    ]);
    await keepKey(signingKeyPath, pem);
    return manifest.tables
      .map(({ name }) => name)
      .filter((name) => !tables.some((table) => table.name === name));
  });
  return { ...checked, tablesLeftOut, verification: await verifyStore(parts) };
}

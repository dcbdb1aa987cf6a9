import { invalid } from '@hullmark/refusal';
import type { EntityManager } from 'typeorm';

/** TypeORM's own. The manifest lists what it holds. */
export const MIGRATIONS_TABLE = 'migrations';

export const quoted = (name: string): string => `"${name.replaceAll('"', '""')}"`;

export interface Table {
  name: string;
  /** Those that can be written. */
  columns: string[];
  key: string[];
}

/** Read from PostgreSQL's catalogue, so that a table which a later migration adds is never forgotten. */
export const tablesOf = (database: EntityManager): Promise<Table[]> =>
  database.query<Table[]>(`
    SELECT relname AS name,
           ARRAY(SELECT attname::text FROM pg_attribute
                  WHERE attrelid = c.oid AND attnum > 0 AND NOT attisdropped AND attgenerated = ''
                  ORDER BY attnum) AS columns,
           ARRAY(SELECT attname::text FROM pg_index JOIN pg_attribute ON attrelid = indrelid AND attnum = ANY(indkey)
                  WHERE indrelid = c.oid AND indisprimary ORDER BY array_position(indkey::int2[], attnum)) AS key
      FROM pg_class c JOIN pg_namespace n ON n.oid = relnamespace
     WHERE nspname = current_schema() AND relkind IN ('r', 'p') AND NOT relispartition
     ORDER BY relname`);

export const storedTablesOf = async (database: EntityManager): Promise<Table[]> =>
  (await tablesOf(database)).filter(({ name }) => name !== MIGRATIONS_TABLE);

/** The tables of a database that must hold a store. */
export async function requireStore(database: EntityManager): Promise<Table[]> {
  const tables = await storedTablesOf(database);
  if (!tables.some(({ name }) => name === 'events'))
    throw invalid('no-store', 'The database holds no store.');
  return tables;
}

/** A sequence is outside any snapshot, so its value is at or beyond every row's. */
export const sequencesOf = (database: EntityManager): Promise<{ name: string; value: string }[]> =>
  database.query(`
    SELECT sequencename AS name, last_value::text AS value FROM pg_sequences
     WHERE schemaname = current_schema() AND last_value IS NOT NULL AND sequencename <> 'migrations_id_seq'
     ORDER BY sequencename`);

export const foreignKeysOf = (
  database: EntityManager,
): Promise<{ table: string; name: string; definition: string }[]> =>
  database.query(`
    SELECT conrelid::regclass::text AS "table", conname AS name, pg_get_constraintdef(c.oid) AS definition
      FROM pg_constraint c JOIN pg_namespace n ON n.oid = connamespace
     WHERE nspname = current_schema() AND contype = 'f' AND conparentid = 0`);

/** For one transaction: values are written in one way whatever the server's settings, and long work is not cut off. */
export const ARCHIVING_SETTINGS = `
  SET LOCAL timezone = 'UTC'; SET LOCAL extra_float_digits = 3; SET LOCAL intervalstyle = iso_8601;
  SET LOCAL bytea_output = hex; SET LOCAL statement_timeout = 0; SET LOCAL lock_timeout = 0;
  SET LOCAL idle_in_transaction_session_timeout = 0`;

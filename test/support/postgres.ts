import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { startEmbeddedPostgres, type EmbeddedPostgres } from '@hullmark/database';
import { afterAll, beforeAll } from '@jest/globals';
import { sql } from './sql';

/** Call at the top of a test file: one real PostgreSQL serves the file, and each test may have its own database. */
export function useTestPostgres() {
  let folder: string;
  let server: EmbeddedPostgres;
  let created = 0;

  beforeAll(async () => {
    folder = await mkdtemp(join(tmpdir(), 'hullmark-postgres-'));
    server = await startEmbeddedPostgres(folder);
  });

  afterAll(async () => {
    await server?.stop();
    await rm(folder, { recursive: true, force: true });
  });

  return {
    /** The URL of a new, empty database. */
    async createDatabase(): Promise<string> {
      const name = `test_${++created}`;
      await sql(server.url, `CREATE DATABASE ${name}`);
      return new URL(name, server.url).href;
    },

    /** Breaks every connection, and comes back at the same address. */
    async restart(): Promise<void> {
      await server.stop();
      server = await startEmbeddedPostgres(folder);
    },
  };
}

import { existsSync } from 'node:fs';
import { join } from 'node:path';
import {
  approvalEntities,
  projectsReadModel,
  usedDefaultsReadModel,
  verificationCodesReadModel,
} from '@hullmark/approval';
import { borrowEmbeddedPostgres, openDatabase, startEmbeddedPostgres } from '@hullmark/database';
import { EventLog } from '@hullmark/event-store';
import { DiskFileStore, type FileStore, S3FileStore } from '@hullmark/file-store';
import { identityEntities, peopleReadModel } from '@hullmark/identity';
import { migrations } from '@hullmark/migrations';
import type { DataSource } from 'typeorm';
import type { Configuration } from './configuration';
import { eventSchemas } from './logged-event';

/** Everything that is kept. */
export interface Store {
  url: string;
  database: DataSource;
  log: EventLog;
  files: FileStore;
  close(): Promise<void>;
}

const readModels = [peopleReadModel, projectsReadModel, usedDefaultsReadModel, verificationCodesReadModel];
const entities = [...identityEntities, ...approvalEntities];

/** For a command that may be the first to use a data folder. */
export const borrowOrCreate = ({ dataDir }: Configuration): 'own' | 'borrow' =>
  existsSync(join(dataDir, 'postgres')) ? 'borrow' : 'own';

/** A server owns its embedded PostgreSQL. A command borrows it, so that it works whether or not the server is up. */
export async function openStore(
  { dataDir, databaseUrl, s3 }: Configuration,
  embedded: 'own' | 'borrow',
  { migrate = true, tryWriting = false } = {},
): Promise<Store> {
  const postgres = databaseUrl
    ? { url: databaseUrl, stop: () => Promise.resolve() }
    : await (embedded === 'own' ? startEmbeddedPostgres : borrowEmbeddedPostgres)(dataDir);
  let files: FileStore | undefined;
  const release = (): Promise<void> => postgres.stop().finally(() => files?.close());
  try {
    files = await (s3
      ? S3FileStore.open(s3, join(dataDir, 'cache'), { tryWriting })
      : DiskFileStore.open(join(dataDir, 'files')));
    const database = await openDatabase({ url: postgres.url, entities, migrations, migrate });
    const close = (): Promise<void> => database.destroy().finally(release);
    return {
      url: postgres.url,
      database,
      log: new EventLog(database, eventSchemas, readModels),
      files,
      close,
    };
  } catch (error) {
    await release();
    throw error;
  }
}

import {
  type BackupParts,
  checkBackup,
  packBackup,
  restoreBackup,
  type Restored,
  saveArchive,
  verifyStore,
} from '@hullmark/archive';
import type { Verification } from '@hullmark/event-store';
import { selfSignedPathIn } from '@hullmark/letters';
import { migrations } from '@hullmark/migrations';
import type { Configuration } from './configuration';
import { borrowOrCreate, openStore } from './store';

/** The schema is left as it is found: a backup before an upgrade must not be the upgrade. */
async function withParts<T>(
  configuration: Configuration,
  embedded: 'own' | 'borrow',
  work: (parts: BackupParts) => Promise<T>,
): Promise<T> {
  const store = await openStore(configuration, embedded, { migrate: false });
  const signingKeyPath = selfSignedPathIn(configuration.dataDir);
  return work({ database: store.database, files: store.files, signingKeyPath }).finally(() => store.close());
}

export const backUpStore = (
  configuration: Configuration,
  path: string,
  onLeftOut?: (fault: string) => void,
): Promise<void> =>
  withParts(configuration, 'borrow', (parts) => saveArchive(path, () => packBackup(parts, onLeftOut)));

export const verifyStoreAsFound = (configuration: Configuration): Promise<Verification> =>
  withParts(configuration, 'borrow', verifyStore);

/** The backup is read to its end before anything is created, so one that is refused leaves no trace. */
export async function restoreStore(configuration: Configuration, path: string): Promise<Restored> {
  const checked = await checkBackup(
    path,
    migrations.map(({ name }) => name),
  );
  return withParts(configuration, borrowOrCreate(configuration), (parts) =>
    restoreBackup(path, checked, parts),
  );
}

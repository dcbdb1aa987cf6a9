import { type Verification, verifyLog } from '@hullmark/event-store';
import { requireStore } from '../backup/catalogue';
import type { BackupParts } from '../backup/pack-backup';

/** An empty database is refused, since it is more likely the wrong one than a whole record. */
export async function verifyStore({ database, files }: BackupParts): Promise<Verification> {
  await requireStore(database.manager);
  return verifyLog(database, (sha256) => files.inspect(sha256));
}

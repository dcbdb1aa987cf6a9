import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { verifyLog } from '@hullmark/event-store';
import { readRequest } from '@hullmark/http';
import { AddAdminRequest, DirectoryService, randomPassword } from '@hullmark/identity';
import { type Flags, openStore, readConfiguration, type Store } from '@hullmark/runtime';

async function withStore(
  flags: Flags,
  work: (store: Store) => Promise<string>,
  mayCreate = false,
): Promise<void> {
  const configuration = readConfiguration(process.env, flags);
  const isNew = mayCreate && !existsSync(join(configuration.dataDir, 'postgres'));
  const store = await openStore(configuration, isNew ? 'own' : 'borrow');
  process.stdout.write(`${await work(store).finally(() => store.close())}\n`);
}

export const verify = (flags: Flags): Promise<void> =>
  withStore(flags, async ({ database, files }) => {
    const found = await verifyLog(database, (sha256) => files.inspect(sha256));
    if (!found.fault) return `The record is whole: ${found.events} events and ${found.files} files.`;
    process.exitCode = 1;
    return `The record has been altered. ${found.fault}`;
  });

export const rebuild = (flags: Flags): Promise<void> =>
  withStore(flags, async ({ log }) => `Rebuilt the read models from ${(await log.rebuild()).events} events.`);

export function addAdmin({ dataDir, ...given }: Flags): Promise<void> {
  const admin = readRequest(AddAdminRequest, given);
  const password = randomPassword();
  const add = async ({ log }: Store): Promise<string> => {
    const { email } = await new DirectoryService(log).addAdmin(admin, password);
    return `Added ${email}, with the password ${password}`;
  };
  return withStore({ dataDir }, add, true);
}

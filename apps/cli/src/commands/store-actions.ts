import { exportProject, projectIdBy, Projects } from '@hullmark/approval';
import { saveArchive } from '@hullmark/archive';
import type { Verification } from '@hullmark/event-store';
import { readRequest } from '@hullmark/http';
import { AddAdminRequest, DirectoryService, randomPassword } from '@hullmark/identity';
import { invalid, Refusal } from '@hullmark/refusal';
import {
  backUpStore,
  borrowOrCreate,
  type Flags,
  openStore,
  readConfiguration,
  restoreStore,
  type Store,
  verifyStoreAsFound,
} from '@hullmark/runtime';
import { missingLines } from './archive-verification';
import { print } from './terminal-text';

async function withStore(
  flags: Flags,
  work: (store: Store) => Promise<string>,
  mayCreate = false,
): Promise<void> {
  const configuration = readConfiguration(process.env, flags);
  const store = await openStore(configuration, mayCreate ? borrowOrCreate(configuration) : 'borrow');
  print([await work(store).finally(() => store.close())]);
}

function verdictOn({ events, files, fault }: Verification): string[] {
  if (!fault) return [`The record is whole: ${events} events and ${files} files.`];
  process.exitCode = 1;
  return ['The record is not whole.', ...fault.split('\n')];
}

export async function verify(flags: Flags): Promise<void> {
  print(verdictOn(await verifyStoreAsFound(readConfiguration(process.env, flags))));
}

export async function backup(path: string, flags: Flags & { allowMissingFiles?: boolean }): Promise<void> {
  const faults: string[] = [];
  const onLeftOut = flags.allowMissingFiles ? (fault: string) => faults.push(fault) : undefined;
  await backUpStore(readConfiguration(process.env, flags), path, onLeftOut).catch((error: unknown) => {
    if (!(error instanceof Refusal && error.code === 'file-damaged')) throw error;
    const advice = 'Put it back, or back up all that remains with --allow-missing-files.';
    throw new Error(`${error.message} ${advice}`, { cause: error });
  });
  print([`Backed up to ${path}. It holds every project and the store's secrets: keep it safe.`]);
  if (faults.length === 0) return;
  print(['The backup is not whole. These are left out, and listed in it as missing:', ...faults]);
  process.exitCode = 1;
}

export async function restore(path: string, flags: Flags): Promise<void> {
  const restored = await restoreStore(readConfiguration(process.env, flags), path);
  print([
    `Restored the store as it stood at ${restored.manifest.createdAt}.`,
    ...restored.tablesLeftOut.map(
      (name) => `The table ${JSON.stringify(name)} is not Hullmark's, and was left out.`,
    ),
    ...missingLines(restored),
    'If the old store was used after that, its later letter numbers will be given out again, and access that it ended is open again.',
    ...verdictOn(restored.verification),
  ]);
}

export const exportRecord = (reference: string, path: string, flags: Flags): Promise<void> =>
  withStore(flags, async (store) => {
    const id = await projectIdBy(store.database, reference);
    if (!id) throw invalid('project-not-found', `No project has the reference or the id "${reference}".`);
    const project = await new Projects(store.log).byId(id);
    await saveArchive(path, () => exportProject(store, project));
    return `Exported ${project.details.reference} to ${path}. It holds the society's drafts and internal notes.`;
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

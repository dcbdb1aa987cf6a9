import { type DBSchema, type IDBPDatabase, type IDBPTransaction, openDB } from 'idb';
import type { Draft, Holder, KeptProject, Outgoing } from './records';

interface Stores extends DBSchema {
  holder: { key: 'holder'; value: Holder };
  /** The holder's only. */
  projects: { key: string; value: KeptProject };
  outbox: { key: string; value: Outgoing; indexes: { personId: string } };
  drafts: { key: [personId: string, form: string]; value: Draft };
  /** As bytes: some browsers lose the file behind a stored Blob. */
  photos: { key: string; value: { type: string; bytes: ArrayBuffer } };
}

const NAME = 'hullmark-survey';
const stores = ['holder', 'projects', 'outbox', 'drafts', 'photos'] as const;

export type Writing = IDBPTransaction<Stores, typeof stores, 'readwrite'>;

let opened: Promise<IDBPDatabase<Stores>> | undefined;

function forgetConnection(): void {
  void opened?.then((connection) => connection.close()).catch(() => undefined);
  opened = undefined;
}

export async function database(): Promise<IDBPDatabase<Stores>> {
  opened ??= openDB<Stores>(NAME, 1, {
    upgrade(created) {
      created.createObjectStore('holder');
      created.createObjectStore('projects', { keyPath: 'id' });
      created.createObjectStore('outbox', { keyPath: 'id' }).createIndex('personId', 'personId');
      created.createObjectStore('drafts');
      created.createObjectStore('photos');
    },
    // A newer release, in another tab, is waiting to upgrade it.
    blocking: forgetConnection,
    terminated: forgetConnection,
  });
  return opened.catch((error: unknown) => {
    forgetConnection();
    throw error;
  });
}

/** All of `work` is on the disk when this resolves, or none of it is. It may wait for nothing but the stores. */
export async function write(work: (transaction: Writing) => Promise<unknown>): Promise<void> {
  const transaction = (await database()).transaction(stores, 'readwrite', { durability: 'strict' });
  const undo = (error: unknown) => {
    // A request that fails has already aborted it.
    if (!transaction.error) transaction.abort();
    throw error;
  };
  await Promise.all([work(transaction).catch(undo), transaction.done]);
}

/** A `write` that every open survey page shows, in this tab and the others. */
export async function change(work: (transaction: Writing) => Promise<unknown>): Promise<void> {
  await write(work);
  const channel = new BroadcastChannel(NAME);
  channel.postMessage('changed');
  channel.close();
}

/** Returns the way to stop listening. */
export function onChange(listener: () => void): () => void {
  const channel = new BroadcastChannel(NAME);
  channel.addEventListener('message', listener);
  return () => channel.close();
}

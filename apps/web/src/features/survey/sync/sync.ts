import { useEffect, useSyncExternalStore } from 'react';
import { everyItem } from '../../../api/every-item';
import { problemOf } from '../../../api/problem';
import { change } from '../store/database';
import { handPhoneTo, holderOf, noteExpiry } from '../store/holder';
import { outboxOf } from '../store/outbox';
import type { Holder } from '../store/records';
import { bodyOf, connect, type Connection } from './connection';
import { fetchProject } from './fetch-project';
import { sendOutbox } from './send';

export interface SyncState {
  busy: boolean;
  /** What stopped the last round. */
  failure?: ReturnType<typeof problemOf>;
}

/** A signal that comes back does not always say so. */
const RETRY_MS = 30_000;
const REFRESH_MS = 5 * 60_000;

let state: SyncState = { busy: true };
let rounds = 0;
let nextRound: Promise<void> | undefined;
let lastRound: Promise<void> = Promise.resolve();
let dueAt = 0;
const listeners = new Set<() => void>();

function report(next: SyncState): void {
  state = next;
  for (const listener of listeners) listener();
}

/** One project that cannot be fetched keeps what it had, and does not hold up the others. */
async function refreshProjects(connection: Connection, { personId }: Holder): Promise<void> {
  const sent = (await outboxOf(personId)).filter((item) => item.state === 'sent');
  const listed = await everyItem((query) => connection.GET('/api/v1/projects', { params: { query } }));
  const fetches = await Promise.allSettled(listed.map((project) => fetchProject(connection, project)));
  const fetched = fetches.flatMap((each) => (each.status === 'fulfilled' ? [each.value] : []));
  const among = (projects: { id: string }[], id: string) => projects.some((project) => project.id === id);

  await change(async (transaction) => {
    // They may have signed out while this was on its way.
    if ((await transaction.objectStore('holder').get('holder'))?.personId !== personId) return;
    const projects = transaction.objectStore('projects');
    for (const id of await projects.getAllKeys()) if (!among(listed, id)) await projects.delete(id);
    for (const project of fetched) await projects.put(project);
    for (const { id, projectId } of sent)
      if (among(fetched, projectId)) await transaction.objectStore('outbox').delete(id);
  });
  const failed = fetches.find((each) => each.status === 'rejected');
  if (failed) throw problemOf(failed.reason);
}

/** Returns whether anything still waits. */
async function sendAndFetch(): Promise<boolean> {
  try {
    const session = await bodyOf(connect().GET('/api/v1/session'));
    await handPhoneTo(session);
    const holder = holderOf(session);
    if (!holder) throw new Error(`${session.person.name} is signed in, and is not a surveyor.`);
    const connection = connect(session.csrfToken);
    await sendOutbox(connection, holder);
    await refreshProjects(connection, holder);
    return (await outboxOf(holder.personId)).some((item) => item.state === 'waiting');
  } catch (error) {
    if (problemOf(error).code === 'not-signed-in') await noteExpiry();
    throw error;
  }
}

async function round(): Promise<void> {
  nextRound = undefined;
  let failure: SyncState['failure'];
  // Tabs take turns. Without locks, as on a plain HTTP address, the entries' ids alone keep them from doubling.
  const turn =
    'locks' in navigator ? navigator.locks.request('hullmark-survey', sendAndFetch) : sendAndFetch();
  const unfinished = await turn.catch((error: unknown) => {
    failure = problemOf(error);
    return true;
  });
  dueAt = unfinished ? 0 : Date.now() + REFRESH_MS;
  report({ busy: --rounds > 0, failure });
}

/** Sends what waits, then fetches the projects. Asked during a round, it makes one more. It never rejects. */
export function sync(): Promise<void> {
  if (!nextRound) {
    rounds++;
    report({ ...state, busy: true });
    lastRound = nextRound = lastRound.then(round);
  }
  return nextRound;
}

function subscribe(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

/** Keeps the phone in step with the server for as long as the survey pages are open. */
export function useSync(): SyncState {
  useEffect(() => {
    const stop = new AbortController();
    const { signal } = stop;
    const now = () => void sync();
    addEventListener('online', now, { signal });
    addEventListener('offline', now, { signal });
    document.addEventListener('visibilitychange', () => document.hidden || now(), { signal });
    const timer = setInterval(() => rounds === 0 && Date.now() >= dueAt && now(), RETRY_MS);
    now();
    return () => {
      stop.abort();
      clearInterval(timer);
    };
  }, []);
  return useSyncExternalStore(subscribe, () => state);
}

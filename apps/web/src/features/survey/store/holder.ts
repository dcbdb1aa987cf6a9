import type { Schema } from '../../../api/types';
import { change, type Writing } from './database';
import type { Holder } from './records';

/** Takes away what came from the server. What has not been sent stays, under its author's id. */
async function release(transaction: Writing): Promise<void> {
  await transaction.objectStore('holder').clear();
  await transaction.objectStore('projects').clear();
  const outbox = transaction.objectStore('outbox');
  for (const { id, state } of await outbox.getAll()) if (state === 'sent') await outbox.delete(id);
}

export const releasePhone = (): Promise<void> => change(release);

export const holderOf = ({ person, csrfToken = '' }: Schema<'SessionView'>): Holder | undefined =>
  person.roles.includes('surveyor')
    ? {
        personId: person.id,
        name: person.name,
        email: person.email,
        signIn: csrfToken.slice(0, 8),
        expired: false,
      }
    : undefined;

/** Whoever signs in, surveyor or not, ends the last person's hold. */
export const handPhoneTo = (session: Schema<'SessionView'>): Promise<void> =>
  change(async (transaction) => {
    const holders = transaction.objectStore('holder');
    if ((await holders.get('holder'))?.personId !== session.person.id) await release(transaction);
    const holder = holderOf(session);
    await (holder ? holders.put(holder, 'holder') : release(transaction));
  });

export const noteExpiry = (): Promise<void> =>
  change(async (transaction) => {
    const holders = transaction.objectStore('holder');
    const holder = await holders.get('holder');
    if (holder) await holders.put({ ...holder, expired: true }, 'holder');
  });

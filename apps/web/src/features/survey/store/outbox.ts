import { ApiError } from '../../../api/problem';
import { change, database, type Writing } from './database';
import type { Outgoing, Photo } from './records';

/** As many as the server takes with one entry. */
export const MOST_PHOTOS = 20;

/** Oldest first. */
export async function outboxOf(personId: string): Promise<Outgoing[]> {
  const items = await (await database()).getAllFromIndex('outbox', 'personId', personId);
  return items.sort((a, b) => a.queuedAt.localeCompare(b.queuedAt));
}

export const isUnsent = ({ state }: Outgoing): boolean => state !== 'sent';

export const photosOf = (item: Outgoing): Photo[] => (item.kind === 'entry' ? item.photos : []);

export async function photoBlob({ id, name }: Photo): Promise<Blob> {
  const photo = await (await database()).get('photos', id);
  if (!photo)
    throw new ApiError({
      title: 'Not found',
      status: 404,
      code: 'photo-missing',
      detail: `The photo ${name} is no longer on this phone.`,
    });
  return new Blob([photo.bytes], { type: photo.type });
}

export async function deletePhotos(transaction: Writing, photos: readonly Photo[]): Promise<void> {
  for (const { id } of photos) await transaction.objectStore('photos').delete(id);
}

/** Queues it and ends the draft of its `form`, as one step. Of what is already queued, only the refused is replaced. */
export function enqueue(item: Outgoing, form?: string): Promise<void> {
  return change(async (transaction) => {
    const outbox = transaction.objectStore('outbox');
    const before = await outbox.get(item.id);
    if (before && before.state !== 'refused') throw new Error('It is already in the queue.');
    const kept = new Set(photosOf(item).map(({ id }) => id));
    await deletePhotos(
      transaction,
      (before ? photosOf(before) : []).filter(({ id }) => !kept.has(id)),
    );
    await outbox.put(item);
    if (form) await transaction.objectStore('drafts').delete([item.personId, form]);
  });
}

export const noteProgress = (item: Outgoing): Promise<void> =>
  change(async (transaction) => {
    if (item.state === 'sent') await deletePhotos(transaction, photosOf(item));
    await transaction.objectStore('outbox').put(item);
  });

export const removeRefused = (id: string): Promise<void> =>
  change(async (transaction) => {
    const item = await transaction.objectStore('outbox').get(id);
    if (item?.state !== 'refused') return;
    await deletePhotos(transaction, photosOf(item));
    await transaction.objectStore('outbox').delete(id);
  });

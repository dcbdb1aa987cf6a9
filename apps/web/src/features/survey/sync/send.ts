import { problemOf } from '../../../api/problem';
import type { Schema } from '../../../api/types';
import { MOST_PHOTOS, noteProgress, outboxOf, photoBlob } from '../store/outbox';
import type { Holder, Outgoing, QueuedClosure, QueuedEntry } from '../store/records';
import { bodyOf, type Connection, isLapse } from './connection';

/** A correction keeps the photos of the entry that it replaces. */
async function inheritedPhotos(connection: Connection, { projectId, corrects }: QueuedEntry) {
  if (!corrects) return [];
  const path = { projectId, inspectionId: corrects.inspectionId };
  const { photos } = await bodyOf(
    connection.GET('/api/v1/projects/{projectId}/inspections/{inspectionId}', { params: { path } }),
  );
  return photos.map(({ name, sha256 }) => ({ name, sha256 }));
}

/** Each photo's hash is noted as it arrives, so that a send which is cut short goes on from there. */
async function sendEntry(connection: Connection, entry: QueuedEntry, holder: Holder): Promise<void> {
  const path = { projectId: entry.projectId };
  const photos = [];
  for (const photo of entry.photos) {
    if (!photo.sha256) {
      const blob = await photoBlob(photo);
      const uploaded = await bodyOf(
        connection.POST('/api/v1/projects/{projectId}/files', {
          params: { path, query: { name: photo.name } },
          headers: { 'Content-Type': 'application/octet-stream' },
          body: '',
          bodySerializer: () => blob,
        }),
      );
      photo.sha256 = uploaded.sha256;
      await noteProgress(entry);
    }
    photos.push({ name: photo.name, sha256: photo.sha256 });
  }
  const { id, hull, locationId, place, stage, observedAt, measurements, note, corrects } = entry;
  const request: Schema<'InspectionEntry'> = {
    id,
    hull,
    locationId,
    place,
    stage,
    observedAt,
    measurements,
    note,
    corrects,
    planRevisionId: entry.basis.revision.id,
    photos: [...photos, ...(await inheritedPhotos(connection, entry))].slice(0, MOST_PHOTOS),
    // Without a signal nobody sees a sign-in end, so all that has outlived its own is flagged.
    signInExpired: entry.signIn !== holder.signIn,
    // After the photos, so that the wait for them is not taken for the clock's error.
    sentAt: new Date().toISOString(),
  };
  await bodyOf(
    connection.POST('/api/v1/projects/{projectId}/inspections', {
      params: { path },
      body: { entries: [request] },
    }),
  );
}

const sendClosure = (connection: Connection, { id, projectId, commentId, hull, note }: QueuedClosure) =>
  bodyOf(
    connection.POST('/api/v1/projects/{projectId}/comments/{commentId}/close', {
      params: { path: { projectId, commentId } },
      headers: { 'Idempotency-Key': id },
      body: { hull, reason: note },
    }),
  );

/** Too slow, or too many at once: neither is a verdict on what was sent. */
const PASSING_STATUSES = [408, 429];

async function attempt(connection: Connection, item: Outgoing, holder: Holder): Promise<Outgoing> {
  try {
    await (item.kind === 'entry' ? sendEntry(connection, item, holder) : sendClosure(connection, item));
    return { ...item, state: 'sent', reason: undefined };
  } catch (error) {
    if (isLapse(error)) throw error;
    const { refused, status, detail } = problemOf(error);
    return {
      ...item,
      state: refused && !PASSING_STATUSES.includes(status) ? 'refused' : 'waiting',
      reason: detail.replaceAll('entries[0].', ''),
    };
  }
}

/** Oldest first. What fails holds up nothing but its own correction. */
export async function sendOutbox(connection: Connection, holder: Holder): Promise<void> {
  const heldUp = new Set<string | undefined>();
  for (const item of await outboxOf(holder.personId)) {
    if (item.state !== 'waiting') continue;
    const follows = item.kind === 'entry' && heldUp.has(item.corrects?.inspectionId);
    const after = follows ? item : await attempt(connection, item, holder);
    if (after.state === 'waiting') heldUp.add(item.id);
    await noteProgress(after);
  }
}

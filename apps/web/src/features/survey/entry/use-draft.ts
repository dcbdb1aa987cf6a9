import { useEffect, useRef, useState } from 'react';
import { newId } from '../../../api/new-id';
import { database, write, type Writing } from '../store/database';
import { deletePhotos } from '../store/outbox';
import { usePhone } from '../store/phone';
import type { Draft } from '../store/records';

export interface DraftState {
  draft: Draft;
  /** Why the last change is not on the disk. */
  failure: unknown;
  edit: (changes: Partial<Draft>) => void;
  addPhoto: (file: File) => Promise<void>;
  removePhoto: (id: string) => void;
  discard: () => Promise<void>;
}

/**
 * A form's values, written as they are typed. Undefined until what was left there has been read, and null where
 * nothing was left and there is no `start`. The subject is always the newest that is known.
 */
export function useDraft(form: string, start: Draft | undefined): DraftState | null | undefined {
  const { personId } = usePhone().holder;
  const [blank = null] = useState(start);
  const [draft, setDraft] = useState<Draft | null>();
  const [failure, setFailure] = useState<unknown>();
  /** The newest values, for a photo that took a while to read. */
  const latest = useRef<Draft>(undefined);

  useEffect(() => {
    database()
      .then((stores) => stores.get('drafts', [personId, form]))
      .then((left) => setDraft(left ?? blank))
      .catch((error: unknown) => {
        setFailure(error);
        setDraft(blank);
      });
  }, [personId, form, blank]);

  if (!draft) return draft;
  const subject = start?.subject ?? draft.subject;
  const current = () => ({ ...(latest.current ?? draft), subject });
  /** Those of a refused entry stay its own until it is mended. */
  const ownPhotos = () =>
    current().photos.filter(({ id }) => !blank?.photos.some((photo) => photo.id === id));

  function edit(changes: Partial<Draft>, also?: (transaction: Writing) => Promise<void>): void {
    const next = { ...current(), ...changes };
    latest.current = next;
    setDraft(next);
    write(async (transaction) => {
      await transaction.objectStore('drafts').put(next, [personId, form]);
      await also?.(transaction);
    }).then(() => setFailure(undefined), setFailure);
  }

  return {
    draft: { ...draft, subject },
    failure,
    edit,
    async addPhoto(file) {
      // Some cameras give every picture the same name.
      const id = newId();
      const photo = { id, name: `photo-${id.slice(0, 8)}${/\.\w{1,5}$/.exec(file.name)?.[0] ?? ''}` };
      const bytes = await file.arrayBuffer();
      await write((transaction) =>
        transaction.objectStore('photos').put({ type: file.type, bytes }, photo.id),
      );
      edit({ photos: [...current().photos, photo] });
    },
    removePhoto(id) {
      const removed = ownPhotos().filter((photo) => photo.id === id);
      edit({ photos: current().photos.filter((photo) => photo.id !== id) }, (transaction) =>
        deletePhotos(transaction, removed),
      );
    },
    discard: () =>
      write(async (transaction) => {
        await deletePhotos(transaction, ownPhotos());
        await transaction.objectStore('drafts').delete([personId, form]);
      }),
  };
}

/** `form` is the address that it was typed at. */
export type LeftDraft = Draft & { form: string };

export async function draftsOf(personId: string): Promise<LeftDraft[]> {
  const drafts: LeftDraft[] = [];
  const theirs = IDBKeyRange.bound([personId], [personId, []]);
  for await (const { key, value } of (await database()).transaction('drafts').store.iterate(theirs))
    drafts.push({ ...value, form: key[1] });
  return drafts;
}

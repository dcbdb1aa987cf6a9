import { type Revision, seesRevision } from '../documents/document';
import { type StoredFile, useFiles } from '../files/stored-file';
import { type Evolution, find } from '../record/evolution';

export type StampEvent = {
  type: 'RevisionStamped';
  data: { revisionId: string; letterId: string; file: StoredFile };
};

/** An analysis is no PDF: its sheet goes with the letter. */
export const awaitsStamp = (revision: Revision, letterId: string): boolean =>
  revision.document.kind !== 'analysis' && !revision.stampedCopies?.has(letterId);

/** A decision may be delivered twice; it gets one copy. */
export const recordStamping = (revision: Revision, letterId: string, file: StoredFile): StampEvent[] =>
  awaitsStamp(revision, letterId)
    ? [{ type: 'RevisionStamped', data: { revisionId: revision.id, letterId, file } }]
    : [];

/** Only the copy of the decision that stands is offered. */
export const stampedCopyOf = (revision: Revision, standing?: { letterId: string }): StoredFile | undefined =>
  standing && revision.stampedCopies?.get(standing.letterId);

export const stampEvolution: Evolution<StampEvent> = {
  RevisionStamped(project, { revisionId, letterId, file }) {
    const revision = find(project.revisions, revisionId, 'revision');
    (revision.stampedCopies ??= new Map()).set(letterId, file);
    useFiles(project, [file], (audience) => seesRevision(audience, revision));
  },
};

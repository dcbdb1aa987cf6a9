import type { LetterContent } from '@hullmark/letters';
import type { Revision } from '../documents/document';
import { type StoredFile, useFiles } from '../files/stored-file';
import { type Act, actOf, type Evolution, find } from '../record/evolution';

export interface IssuedLetter {
  id: string;
  content: LetterContent;
  /** In the order of `content.documents`. */
  revisions: Revision[];
  issued: Act;
  /** The hash of the event that issued it, and so of the project's whole history until then. */
  recordHash: string;
  file?: StoredFile;
}

export type LetterEvent =
  | {
      type: 'LetterIssued';
      data: { letterId: string; revisionIds: string[]; commentIds: string[]; content: LetterContent };
    }
  | { type: 'LetterRendered'; data: { letterId: string; file: StoredFile } };

/** A request may be delivered twice; the letter gets one PDF. */
export const recordRendering = (letter: IssuedLetter, file: StoredFile): LetterEvent[] =>
  letter.file ? [] : [{ type: 'LetterRendered', data: { letterId: letter.id, file } }];

export const letterEvolution: Evolution<LetterEvent> = {
  LetterIssued(project, { letterId: id, revisionIds, commentIds, content }, event) {
    const revisions = revisionIds.map((revisionId) => find(project.revisions, revisionId, 'revision'));
    project.letters.set(id, { id, content, revisions, issued: actOf(event), recordHash: event.hash });
    for (const commentId of commentIds) find(project.comments, commentId, 'comment').letterIds.push(id);
  },

  LetterRendered(project, { letterId, file }) {
    find(project.letters, letterId, 'letter').file = file;
    useFiles(project, [file], () => true);
  },
};

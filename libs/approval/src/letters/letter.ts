import type { LetterContent } from '@hullmark/letters';
import type { Decision, DecisionEnd } from '../decisions/decision';
import type { Revision } from '../documents/document';
import { type StoredFile, useFiles } from '../files/stored-file';
import { type Act, actOf, type Evolution, find } from '../record/evolution';

/** How anyone who holds the letter can ask after it. */
export interface Verification {
  code: string;
  url: string;
}

export interface IssuedLetter {
  id: string;
  content: LetterContent;
  /** In the order of `content.documents`. */
  revisions: Revision[];
  issued: Act;
  /** The event that issued it. */
  eventId: string;
  /** The hash of that event, and so of the project's whole history until then. */
  recordHash: string;
  verification: Verification;
  ended?: DecisionEnd;
  file?: StoredFile;
}

export type LetterEvent =
  | {
      type: 'LetterIssued';
      data: {
        letterId: string;
        revisionIds: string[];
        commentIds: string[];
        content: LetterContent;
        verification: Verification;
      };
    }
  | { type: 'LetterRendered'; data: { letterId: string; file: StoredFile } }
  | {
      type: 'LetterSuperseded';
      data: { letterId: string; letterNumber: string; byLetterId: string; byLetterNumber: string };
    }
  | { type: 'LetterWithdrawn'; data: { letterId: string; letterNumber: string; reason: string } };

export const decisionsOf = ({ id, revisions }: IssuedLetter): Decision[] =>
  revisions.flatMap(({ decisions }) => decisions.filter(({ letterId }) => letterId === id));

/** A request may be delivered twice; the letter gets one PDF. */
export const recordRendering = (letter: IssuedLetter, file: StoredFile): LetterEvent[] =>
  letter.file ? [] : [{ type: 'LetterRendered', data: { letterId: letter.id, file } }];

function end(letter: IssuedLetter, ending: DecisionEnd, version: number): void {
  letter.ended = ending;
  for (const decision of decisionsOf(letter)) {
    decision.ended = ending;
    decision.revision.document.changedAt = version;
  }
}

export const letterEvolution: Evolution<LetterEvent> = {
  LetterIssued(project, { letterId: id, revisionIds, commentIds, content, verification }, event) {
    project.letters.set(id, {
      id,
      content,
      revisions: revisionIds.map((revisionId) => find(project.revisions, revisionId, 'revision')),
      issued: actOf(event),
      eventId: event.id,
      recordHash: event.hash,
      verification,
    });
    for (const commentId of commentIds) find(project.comments, commentId, 'comment').letterIds.push(id);
  },

  LetterRendered(project, { letterId, file }) {
    find(project.letters, letterId, 'letter').file = file;
    useFiles(project, [file], () => true);
  },

  LetterSuperseded(project, { letterId, byLetterId, byLetterNumber }, event) {
    const ending = { how: 'superseded', act: actOf(event), byLetterId, byLetterNumber } as const;
    end(find(project.letters, letterId, 'letter'), ending, event.version);
  },

  LetterWithdrawn(project, { letterId, reason }, event) {
    const ending = { how: 'withdrawn', act: actOf(event), reason } as const;
    end(find(project.letters, letterId, 'letter'), ending, event.version);
  },
};

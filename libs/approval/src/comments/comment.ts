import type { Envelope } from '@hullmark/event-store';
import type { Revision } from '../documents/document';
import { type StoredFile, useFiles } from '../files/stored-file';
import type { Audience } from '../record/audience';
import { type Act, actOf, type Evolution, find } from '../record/evolution';
import type { Project } from '../record/project';
import type { Anchor } from './anchor';
import type { InternalNote } from './internal-note';

export const LONGEST_MESSAGE = 10_000;

export const commentKinds = ['design', 'survey', 'note'] as const;
export type CommentKind = (typeof commentKinds)[number];

export const commentStatuses = ['draft', 'open', 'answered', 'closed'] as const;
export type CommentStatus = (typeof commentStatuses)[number];

export const entryKinds = ['answer', 'reply', 'closure', 'reopening'] as const;

/** One step of a comment's thread. An answer is the yard's, and a reply the society's. */
export interface ThreadEntry {
  id: string;
  kind: (typeof entryKinds)[number];
  text: string;
  attachments: StoredFile[];
  hull?: string;
  written: Act;
}

export interface CommentContent {
  kind: CommentKind;
  text: string;
  anchor?: Anchor;
  attachments?: StoredFile[];
}

/** It is raised on one revision, and belongs to the document from then on. */
export interface Comment extends CommentContent {
  id: string;
  /** Given when it is raised, so that drafts leave no gaps. */
  number?: number;
  revision: Revision;
  status: CommentStatus;
  written: Act;
  attachments: StoredFile[];
  thread: ThreadEntry[];
  internalNotes: InternalNote[];
  /** A survey comment closes hull by hull. */
  closedHulls: string[];
  /** The letters that print it. */
  letterIds: string[];
}

type Written = CommentContent & { commentId: string; revisionId: string };

export type CommentEvent =
  | { type: 'CommentDrafted'; data: Written }
  | { type: 'DraftChanged'; data: Written }
  | { type: 'DraftDiscarded'; data: { commentId: string } }
  | { type: 'CommentRaised'; data: Written & { number: number } }
  | {
      type: 'CommentReplied';
      data: { commentId: string; side: 'yard' | 'society'; text: string; attachments?: StoredFile[] };
    }
  | { type: 'CommentClosed'; data: { commentId: string; reason: string; hull?: string } }
  | { type: 'CommentReopened'; data: { commentId: string; reason: string; addedHulls?: string[] } };

export function seesComment(audience: Audience, comment: Comment): boolean {
  if (audience === 'society') return true;
  return audience === 'yard' ? comment.status !== 'draft' : comment.letterIds.length > 0;
}

/** An observer sees only what a letter prints, which is neither the thread nor any attachment. */
export const seesThread = (audience: Audience, comment: Comment): boolean =>
  audience !== 'observer' && seesComment(audience, comment);

/** Raised, asking for something, and not closed. */
export const isUnresolved = ({ kind, status }: Comment): boolean =>
  kind !== 'note' && (status === 'open' || status === 'answered');

function write(
  project: Project,
  { commentId: id, revisionId, kind, text, anchor, attachments = [] }: Written,
  event: Envelope,
): Comment {
  const revision = find(project.revisions, revisionId, 'revision');
  const content = { kind, text, anchor, attachments, written: actOf(event) };
  useFiles(project, attachments, (audience) => {
    const now = project.comments.get(id);
    // Only as last written: a file that was taken off a draft must not come out when the draft is raised.
    return now?.attachments === attachments && seesThread(audience, now);
  });
  revision.document.changedAt = event.version;
  const draft = project.comments.get(id);
  if (draft) return Object.assign(draft, content);
  const comment: Comment = {
    id,
    revision,
    ...content,
    status: 'draft',
    thread: [],
    internalNotes: [],
    closedHulls: [],
    letterIds: [],
  };
  project.comments.set(id, comment);
  revision.document.comments.push(comment);
  return comment;
}

function extend(
  project: Project,
  commentId: string,
  {
    attachments = [],
    ...entry
  }: Pick<ThreadEntry, 'kind' | 'text' | 'hull'> & { attachments?: StoredFile[] },
  event: Envelope,
): Comment {
  const comment = find(project.comments, commentId, 'comment');
  comment.thread.push({ id: event.id, ...entry, attachments, written: actOf(event) });
  useFiles(project, attachments, (audience) => seesThread(audience, comment));
  comment.revision.document.changedAt = event.version;
  return comment;
}

export const commentEvolution: Evolution<CommentEvent> = {
  CommentDrafted: write,
  DraftChanged: write,

  DraftDiscarded(project, { commentId }, event) {
    const { document } = find(project.comments, commentId, 'comment').revision;
    document.comments = document.comments.filter(({ id }) => id !== commentId);
    document.changedAt = event.version;
    project.comments.delete(commentId);
  },

  CommentRaised(project, data, event) {
    const comment = write(project, data, event);
    comment.status = 'open';
    comment.number = project.commentsRaised = data.number;
  },

  CommentReplied(project, { commentId, side, text, attachments }, event) {
    const comment = extend(
      project,
      commentId,
      { kind: side === 'yard' ? 'answer' : 'reply', text, attachments },
      event,
    );
    comment.status = side === 'yard' ? 'answered' : 'open';
  },

  CommentClosed(project, { commentId, reason, hull }, event) {
    const comment = extend(project, commentId, { kind: 'closure', text: reason, hull }, event);
    if (hull) comment.closedHulls.push(hull);
    if (!hull || project.details.hulls.every((each) => comment.closedHulls.includes(each)))
      comment.status = 'closed';
  },

  CommentReopened(project, { commentId, reason, addedHulls }, event) {
    const comment = extend(project, commentId, { kind: 'reopening', text: reason }, event);
    comment.status = 'open';
    // What was closed on the earlier hulls stays closed.
    if (!addedHulls) comment.closedHulls = [];
  },
};

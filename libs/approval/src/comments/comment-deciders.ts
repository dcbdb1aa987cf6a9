import type { Person, Role } from '@hullmark/identity';
import { conflict, forbidden, invalid, notFound } from '@hullmark/refusal';
import { nameOf, type Revision } from '../documents/document';
import type { StoredFile } from '../files/stored-file';
import { audienceOf } from '../record/audience';
import { find } from '../record/evolution';
import type { Project } from '../record/project';
import {
  type Comment,
  type CommentContent,
  type CommentEvent,
  type CommentKind,
  seesComment,
} from './comment';

const closingRole: Record<CommentKind, Role> = { design: 'reviewer', survey: 'surveyor', note: 'reviewer' };

export function commentSeenBy(actor: Person, project: Project, id: string): Comment {
  const comment = find(project.comments, id, 'comment');
  if (!seesComment(audienceOf(actor), comment)) throw notFound('comment');
  return comment;
}

function written(commentId: string, revision: Revision, { kind, text, anchor, attachments }: CommentContent) {
  if (anchor?.page && revision.document.kind === 'analysis') {
    throw invalid(
      'anchor-not-on-revision',
      `anchor.page: ${nameOf(revision)} is an analysis, and has no pages.`,
    );
  }
  if (
    anchor?.sheet &&
    !revision.calculations.some(({ id, sheet }) => sheet && id === anchor.sheet?.calculationId)
  ) {
    throw invalid(
      'anchor-not-on-revision',
      `anchor.sheet: ${anchor.sheet.calculationId} is not a sheet of ${nameOf(revision)}.`,
    );
  }
  return { commentId, revisionId: revision.id, kind, text, anchor, attachments };
}

export function writeComment(
  project: Project,
  { id, revisionId, draft, ...content }: CommentContent & { id: string; revisionId: string; draft?: boolean },
): CommentEvent[] {
  const data = written(id, find(project.revisions, revisionId, 'revision'), content);
  return [
    draft
      ? { type: 'CommentDrafted', data }
      : { type: 'CommentRaised', data: { ...data, number: project.commentsRaised + 1 } },
  ];
}

function refuseUnlessDraft(comment: Comment): void {
  if (comment.status !== 'draft')
    throw conflict(
      'comment-already-raised',
      'A comment that has been raised stays as it is. Reply to it instead.',
    );
}

export function changeDraft(comment: Comment, content: CommentContent): CommentEvent[] {
  refuseUnlessDraft(comment);
  return [{ type: 'DraftChanged', data: written(comment.id, comment.revision, content) }];
}

export function discardDraft(comment: Comment): CommentEvent[] {
  refuseUnlessDraft(comment);
  return [{ type: 'DraftDiscarded', data: { commentId: comment.id } }];
}

/** They are numbered in the order given. */
export function raiseDrafts(project: Project, drafts: readonly Comment[]): CommentEvent[] {
  return [...new Set(drafts)].map((draft, index) => {
    refuseUnlessDraft(draft);
    return {
      type: 'CommentRaised',
      data: { ...written(draft.id, draft.revision, draft), number: project.commentsRaised + index + 1 },
    };
  });
}

function refuseUnlessUnderWay({ status, number }: Comment): void {
  if (status === 'draft') throw conflict('comment-is-a-draft', 'This comment has not been raised.');
  if (status === 'closed') throw conflict('comment-already-closed', `Comment ${String(number)} is closed.`);
}

export function replyToComment(
  comment: Comment,
  actor: Person,
  text: string,
  attachments?: StoredFile[],
): CommentEvent[] {
  refuseUnlessUnderWay(comment);
  return [
    {
      type: 'CommentReplied',
      data: {
        commentId: comment.id,
        side: actor.roles.includes('yard') ? 'yard' : 'society',
        text,
        attachments,
      },
    },
  ];
}

function refuseUnlessClosingRole({ kind }: Comment, actor: Person): void {
  if (!actor.roles.includes(closingRole[kind])) {
    throw forbidden(
      'not-the-closing-role',
      `A ${kind} comment is closed and reopened by the ${closingRole[kind]}.`,
    );
  }
}

export function closeComment(
  project: Project,
  comment: Comment,
  actor: Person,
  { reason, hull }: { reason: string; hull?: string },
): CommentEvent[] {
  refuseUnlessUnderWay(comment);
  refuseUnlessClosingRole(comment, actor);
  const hulls = project.details.hulls.filter((each) => !comment.closedHulls.includes(each));
  if (comment.kind === 'survey' && (!hull || !hulls.includes(hull))) {
    throw invalid(
      'hull-required',
      `hull: a survey comment closes hull by hull; expected ${hulls.join(' or ')}, got ${hull ?? 'nothing'}.`,
    );
  }
  if (comment.kind !== 'survey' && hull)
    throw invalid('hull-not-wanted', 'hull: only a survey comment closes hull by hull.');
  return [{ type: 'CommentClosed', data: { commentId: comment.id, reason, hull } }];
}

export function reopenComment(comment: Comment, actor: Person, reason: string): CommentEvent[] {
  if (comment.status !== 'closed') throw conflict('comment-not-closed', 'This comment is not closed.');
  refuseUnlessClosingRole(comment, actor);
  return [{ type: 'CommentReopened', data: { commentId: comment.id, reason } }];
}

import { Choice, Flag, Id, matches, Nested, SearchQuery, Text } from '@hullmark/http';
import { ApiProperty, ApiPropertyOptional } from '@nestjs/swagger';
import { revisionLink, RevisionLink } from '../documents/revision-link';
import type { Audience } from '../record/audience';
import { Act } from '../record/evolution';
import type { Project } from '../record/project';
import { Anchor } from './anchor';
import {
  type Comment,
  type CommentKind,
  commentKinds,
  type CommentStatus,
  commentStatuses,
  entryKinds,
  seesComment,
  type ThreadEntry,
} from './comment';

const Prose = (): PropertyDecorator => Text({ max: 10_000, multiline: true });

export class ChangeDraftRequest {
  @Choice(commentKinds) kind!: CommentKind;
  @Prose() text!: string;
  @Nested(Anchor, { optional: true }) anchor?: Anchor;
}

export class WriteCommentRequest extends ChangeDraftRequest {
  @Id() revisionId!: string;
  @Flag({ optional: true, description: "Keeps it the society's own until it is raised." }) draft?: boolean;
}

export class ReplyRequest {
  @Prose() text!: string;
}

export class ReopenCommentRequest {
  @Prose() reason!: string;
}

export class CloseCommentRequest extends ReopenCommentRequest {
  @Text({ max: 32, optional: true, description: 'Required of a survey comment.' }) hull?: string;
}

export class CommentsQuery extends SearchQuery {
  @Id({ optional: true }) documentId?: string;
  @Choice(commentKinds, { optional: true }) kind?: CommentKind;
  @Choice(commentStatuses, { optional: true }) status?: CommentStatus;
}

class ThreadEntryView implements ThreadEntry {
  @ApiProperty() id!: string;
  @ApiProperty({ enum: entryKinds }) kind!: ThreadEntry['kind'];
  @ApiProperty() text!: string;
  @ApiPropertyOptional() hull?: string;
  @ApiProperty() written!: Act;
}

export class CommentView {
  @ApiProperty() id!: string;
  @ApiPropertyOptional({ description: 'A draft has none.' }) number?: number;
  @ApiProperty({ enum: commentKinds }) kind!: CommentKind;
  @ApiProperty({ enum: commentStatuses }) status!: CommentStatus;
  @ApiProperty() text!: string;
  @ApiProperty({ description: 'The one that it was raised on.' }) revision!: RevisionLink;
  @ApiPropertyOptional() anchor?: Anchor;
  @ApiProperty() written!: Act;
  @ApiProperty({ type: [ThreadEntryView] }) thread!: ThreadEntryView[];
  @ApiProperty({ type: [String] }) closedHulls!: string[];
}

export function commentView(comment: Comment, audience: Audience): CommentView {
  const { id, number, kind, status, text, anchor, written, closedHulls } = comment;
  const thread = audience === 'observer' ? [] : comment.thread;
  return {
    id,
    number,
    kind,
    status,
    text,
    revision: revisionLink(comment.revision),
    anchor,
    written,
    thread,
    closedHulls,
  };
}

/** By number, with drafts last. */
export const commentsInView = (project: Project, audience: Audience, query: CommentsQuery): Comment[] =>
  [...project.comments.values()]
    .filter(
      (comment) =>
        seesComment(audience, comment) &&
        matches(query, comment.text, comment.revision.document.number, comment.revision.title) &&
        (!query.documentId || comment.revision.document.id === query.documentId) &&
        (!query.kind || comment.kind === query.kind) &&
        (!query.status || comment.status === query.status),
    )
    .sort((a, b) => (a.number ?? Number.MAX_SAFE_INTEGER) - (b.number ?? Number.MAX_SAFE_INTEGER));

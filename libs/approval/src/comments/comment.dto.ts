import { Choice, Flag, Id, matches, Nested, SearchQuery, Text } from '@hullmark/http';
import { ApiProperty, ApiPropertyOptional } from '@nestjs/swagger';
import { revisionLink, RevisionLink } from '../documents/revision-link';
import { FileReference, StoredFile } from '../files/stored-file';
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
  LONGEST_MESSAGE,
  seesComment,
  seesThread,
  type ThreadEntry,
} from './comment';
import { InternalNote } from './internal-note';

const Prose = (): PropertyDecorator => Text({ max: LONGEST_MESSAGE, multiline: true });

export class MessageRequest {
  @Prose() text!: string;
  @Nested(FileReference, { optional: true, list: { max: 20 } }) attachments?: FileReference[];
}

export class ChangeDraftRequest extends MessageRequest {
  @Choice(commentKinds) kind!: CommentKind;
  @Nested(Anchor, { optional: true }) anchor?: Anchor;
}

export class WriteCommentRequest extends ChangeDraftRequest {
  @Id() revisionId!: string;
  @Flag({ optional: true, description: "Keeps it the society's own until it is raised." }) draft?: boolean;
}

export class RaiseDraftsRequest {
  @Id({ list: { min: 1, max: 1000 }, description: 'In the order in which to number them.' })
  commentIds!: string[];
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
  @ApiProperty({ type: [StoredFile] }) attachments!: StoredFile[];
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
  @ApiProperty({ type: [StoredFile] }) attachments!: StoredFile[];
  @ApiPropertyOptional({ type: [InternalNote], description: "The society's own." })
  internalNotes?: InternalNote[];
  @ApiProperty({ type: [ThreadEntryView] }) thread!: ThreadEntryView[];
  @ApiProperty({ type: [String] }) closedHulls!: string[];
}

export function commentView(comment: Comment, audience: Audience): CommentView {
  const { id, number, kind, status, text, anchor, written, closedHulls } = comment;
  const { thread, attachments } = seesThread(audience, comment) ? comment : { thread: [], attachments: [] };
  return {
    id,
    number,
    kind,
    status,
    text,
    revision: revisionLink(comment.revision),
    anchor,
    written,
    attachments,
    internalNotes: audience === 'society' ? comment.internalNotes : undefined,
    thread,
    closedHulls,
  };
}

/** Taken from the view, so that a search cannot hit on what its reader may not see. */
const searchedTexts = ({ text, revision, thread, internalNotes = [] }: CommentView): string[] => [
  text,
  revision.number,
  revision.title,
  ...[...thread, ...internalNotes].map((entry) => entry.text),
];

/** By number, with drafts last. */
export const commentsInView = (project: Project, audience: Audience, query: CommentsQuery): Comment[] =>
  [...project.comments.values()]
    .filter(
      (comment) =>
        seesComment(audience, comment) &&
        (!query.q || matches(query, ...searchedTexts(commentView(comment, audience)))) &&
        (!query.documentId || comment.revision.document.id === query.documentId) &&
        (!query.kind || comment.kind === query.kind) &&
        (!query.status || comment.status === query.status),
    )
    .sort((a, b) => (a.number ?? Number.MAX_SAFE_INTEGER) - (b.number ?? Number.MAX_SAFE_INTEGER));

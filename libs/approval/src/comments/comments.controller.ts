import { randomUUID } from 'node:crypto';
import { eventOf } from '@hullmark/event-store';
import { Answers, Creates, Does, Lists, type Page, pageOf } from '@hullmark/http';
import { Allow, type Call, Calling } from '@hullmark/identity';
import { Body, Delete, Get, Param, Post, Put, Query } from '@nestjs/common';
import { attachedFiles } from '../files/attached-files';
import { Uploads } from '../files/uploads';
import { audienceOf, memberRoles, workingRoles } from '../record/audience';
import { Project } from '../record/project';
import { InProject, ProjectController } from '../record/project.guard';
import { Projects } from '../record/projects.service';
import type { Comment, CommentEvent } from './comment';
import {
  changeDraft,
  closeComment,
  commentSeenBy,
  discardDraft,
  raiseDrafts,
  reopenComment,
  replyToComment,
  writeComment,
} from './comment-deciders';
import {
  ChangeDraftRequest,
  CloseCommentRequest,
  commentsInView,
  CommentsQuery,
  commentView,
  CommentView,
  MessageRequest,
  RaiseDraftsRequest,
  ReopenCommentRequest,
  WriteCommentRequest,
} from './comment.dto';

const view = ({ actor }: Call, project: Project, id: string): CommentView =>
  commentView(commentSeenBy(actor, project, id), audienceOf(actor));

@ProjectController('Comments')
export class CommentsController {
  constructor(
    private readonly projects: Projects,
    private readonly uploads: Uploads,
  ) {}

  @Get('comments')
  @Allow(...memberRoles)
  @Lists('List comments, by number', CommentView)
  listComments(
    @Calling() { actor }: Call,
    @InProject() project: Project,
    @Query() query: CommentsQuery,
  ): Page<CommentView> {
    const audience = audienceOf(actor);
    return pageOf(commentsInView(project, audience, query), query, (comment) =>
      commentView(comment, audience),
    );
  }

  @Get('comments/:commentId')
  @Allow(...memberRoles)
  @Answers('Show a comment', CommentView)
  getComment(
    @Calling() call: Call,
    @InProject() project: Project,
    @Param('commentId') id: string,
  ): CommentView {
    return view(call, project, id);
  }

  @Post('comments')
  @Allow('reviewer')
  @Creates('Raise or draft a comment', CommentView)
  async writeComment(
    @Calling() call: Call,
    @InProject() before: Project,
    @Body() request: WriteCommentRequest,
  ): Promise<CommentView> {
    const attachments = await attachedFiles(this.uploads, call, before, request.attachments);
    const { project, events } = await this.projects.command(before, call, (now) =>
      writeComment(now, { ...request, attachments, id: randomUUID() }),
    );
    return view(
      call,
      project,
      eventOf(events, request.draft ? 'CommentDrafted' : 'CommentRaised').data.commentId,
    );
  }

  @Put('comments/:commentId')
  @Allow('reviewer')
  @Answers('Change a draft', CommentView)
  async changeDraft(
    @Calling() call: Call,
    @InProject() project: Project,
    @Param('commentId') id: string,
    @Body() request: ChangeDraftRequest,
  ): Promise<CommentView> {
    const kept = project.comments.get(id)?.attachments;
    const attachments = await attachedFiles(this.uploads, call, project, request.attachments, kept);
    return this.change(call, project, id, (comment) => changeDraft(comment, { ...request, attachments }));
  }

  @Delete('comments/:commentId')
  @Allow('reviewer')
  @Does('Discard a draft')
  async discardDraft(
    @Calling() call: Call,
    @InProject() project: Project,
    @Param('commentId') id: string,
  ): Promise<void> {
    await this.projects.command(project, call, (now) => discardDraft(commentSeenBy(call.actor, now, id)));
  }

  @Post('comments/:commentId/raise')
  @Allow('reviewer')
  @Answers('Raise a draft, so that the yard sees it', CommentView)
  raiseDraft(
    @Calling() call: Call,
    @InProject() project: Project,
    @Param('commentId') id: string,
  ): Promise<CommentView> {
    return this.change(call, project, id, (comment, now) => raiseDrafts(now, [comment]));
  }

  @Post('comments/raise')
  @Allow('reviewer')
  @Does('Raise several drafts, all or none')
  async raiseDrafts(
    @Calling() call: Call,
    @InProject() project: Project,
    @Body() { commentIds }: RaiseDraftsRequest,
  ): Promise<void> {
    await this.projects.command(project, call, (now) =>
      raiseDrafts(
        now,
        commentIds.map((id) => commentSeenBy(call.actor, now, id)),
      ),
    );
  }

  @Post('comments/:commentId/replies')
  @Allow(...workingRoles)
  @Answers("Reply. The yard's reply answers the comment, and the society's opens it again", CommentView)
  async replyToComment(
    @Calling() call: Call,
    @InProject() project: Project,
    @Param('commentId') id: string,
    @Body() { text, attachments }: MessageRequest,
  ): Promise<CommentView> {
    const files = await attachedFiles(this.uploads, call, project, attachments);
    return this.change(call, project, id, (comment) => replyToComment(comment, call.actor, text, files));
  }

  @Post('comments/:commentId/close')
  @Allow('reviewer', 'surveyor')
  @Answers('Close a comment', CommentView)
  closeComment(
    @Calling() call: Call,
    @InProject() project: Project,
    @Param('commentId') id: string,
    @Body() request: CloseCommentRequest,
  ): Promise<CommentView> {
    return this.change(call, project, id, (comment, now) => closeComment(now, comment, call.actor, request));
  }

  @Post('comments/:commentId/reopen')
  @Allow('reviewer', 'surveyor')
  @Answers('Reopen a closed comment', CommentView)
  reopenComment(
    @Calling() call: Call,
    @InProject() project: Project,
    @Param('commentId') id: string,
    @Body() { reason }: ReopenCommentRequest,
  ): Promise<CommentView> {
    return this.change(call, project, id, (comment) => reopenComment(comment, call.actor, reason));
  }

  private async change(
    call: Call,
    before: Project,
    id: string,
    decide: (comment: Comment, project: Project) => CommentEvent[],
  ): Promise<CommentView> {
    const { project } = await this.projects.command(before, call, (now) =>
      decide(commentSeenBy(call.actor, now, id), now),
    );
    return view(call, project, id);
  }
}

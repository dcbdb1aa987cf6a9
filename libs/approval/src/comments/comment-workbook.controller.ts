import { XLSX_MEDIA_TYPE } from '@hullmark/formats';
import { Answers, Creates, Sends } from '@hullmark/http';
import { Allow, type Call, Calling } from '@hullmark/identity';
import { Refusal } from '@hullmark/refusal';
import { Body, Get, Post, Query, type StreamableFile } from '@nestjs/common';
import { downloadBytes } from '../files/download-bytes';
import { ImportReader } from '../files/import-reader';
import type { FileReference } from '../files/stored-file';
import { Uploads } from '../files/uploads';
import { audienceOf, memberRoles } from '../record/audience';
import { Project } from '../record/project';
import { InProject, ProjectController } from '../record/project.guard';
import { Projects } from '../record/projects.service';
import { commentWorkbook, readReplies, replyWorkbookLimits } from './comment-workbook';
import { commentsInView, CommentsQuery, commentView } from './comment.dto';
import { importReplies, judgeReplies, type ReplyRow } from './reply-import';
import {
  ImportedReplies,
  ImportRepliesRequest,
  PreviewRepliesRequest,
  RepliesPreview,
  replyRowView,
} from './reply-import.dto';

const LARGEST_WORKBOOK_MB = 20;

@ProjectController('Comments')
export class CommentWorkbookController {
  constructor(
    private readonly projects: Projects,
    private readonly uploads: Uploads,
    private readonly reader: ImportReader,
  ) {}

  @Get('comments/export')
  @Allow(...memberRoles)
  @Sends('Export every raised comment that the filters match, whatever the page', XLSX_MEDIA_TYPE)
  async exportComments(
    @Calling() { actor }: Call,
    @InProject() project: Project,
    @Query() query: CommentsQuery,
  ): Promise<StreamableFile> {
    const audience = audienceOf(actor);
    const content = await commentWorkbook(
      commentsInView(project, audience, query).map((comment) => commentView(comment, audience)),
    );
    return downloadBytes(content, `${project.details.reference} comments.xlsx`, XLSX_MEDIA_TYPE);
  }

  @Post('reply-imports/preview')
  @Allow('yard')
  @Answers('Say what importing an uploaded export would do, row by row. Nothing is recorded', RepliesPreview)
  async previewReplies(
    @Calling() call: Call,
    @InProject() project: Project,
    @Body() { file }: PreviewRepliesRequest,
  ): Promise<RepliesPreview> {
    const rows = await this.rowsOf(call, project, file);
    return { rows: judgeReplies(project, rows).map(replyRowView) };
  }

  @Post('reply-imports')
  @Allow('yard')
  @Creates('Add the replies that the preview showed, all or none', ImportedReplies)
  async importReplies(
    @Calling() call: Call,
    @InProject() project: Project,
    @Body() { file, commentIds }: ImportRepliesRequest,
  ): Promise<ImportedReplies> {
    const rows = await this.rowsOf(call, project, file);
    const { events } = await this.projects.command(project, call, (now) =>
      importReplies(now, call.actor, rows, commentIds),
    );
    return { added: events.length };
  }

  private async rowsOf({ actor }: Call, project: Project, reference: FileReference): Promise<ReplyRow[]> {
    const uploaded = await this.uploads.resolver({ projectId: project.details.id, personId: actor.id }, [
      reference,
    ]);
    const file = uploaded(reference);
    const { name, size } = file;
    if (size > LARGEST_WORKBOOK_MB * 1024 ** 2)
      throw new Refusal('too-large', 'file-too-large', `${name} is larger than ${LARGEST_WORKBOOK_MB} MB.`);
    return readReplies(name, await this.reader.workbook(actor.id, file, replyWorkbookLimits));
  }
}

import { Creates, Lists, type Page, pageOf, PageQuery } from '@hullmark/http';
import { Allow, type Call, Calling } from '@hullmark/identity';
import { Body, Get, Param, Post, Query } from '@nestjs/common';
import { attachedFiles } from '../files/attached-files';
import { Uploads } from '../files/uploads';
import { societyRoles } from '../record/audience';
import { actOf, find } from '../record/evolution';
import { Project } from '../record/project';
import { InProject, ProjectController } from '../record/project.guard';
import { Projects } from '../record/projects.service';
import { eventOf } from '@hullmark/event-store';
import { MessageRequest } from './comment.dto';
import { InternalNote } from './internal-note';

@ProjectController('Comments')
export class InternalNotesController {
  constructor(
    private readonly projects: Projects,
    private readonly uploads: Uploads,
  ) {}

  @Get('documents/:documentId/internal-notes')
  @Allow(...societyRoles)
  @Lists("List the society's notes on a document, oldest first", InternalNote)
  listInternalNotes(
    @InProject() project: Project,
    @Param('documentId') id: string,
    @Query() query: PageQuery,
  ): Page<InternalNote> {
    const document = find(project.documents, id, 'document');
    return pageOf(project.internalNotes.get(document.id) ?? [], query, (note) => note);
  }

  @Post('documents/:documentId/internal-notes')
  @Allow(...societyRoles)
  @Creates('Add a note to a document, for the society alone', InternalNote)
  addNoteToDocument(
    @Calling() call: Call,
    @InProject() project: Project,
    @Param('documentId') id: string,
    @Body() request: MessageRequest,
  ): Promise<InternalNote> {
    return this.add(call, project, request, (now) => ({
      documentId: find(now.documents, id, 'document').id,
    }));
  }

  @Post('comments/:commentId/internal-notes')
  @Allow(...societyRoles)
  @Creates('Add a note to a comment, for the society alone. Its status stays as it is', InternalNote)
  addNoteToComment(
    @Calling() call: Call,
    @InProject() project: Project,
    @Param('commentId') commentId: string,
    @Body() request: MessageRequest,
  ): Promise<InternalNote> {
    return this.add(call, project, request, (now) => ({
      documentId: find(now.comments, commentId, 'comment').revision.document.id,
      commentId,
    }));
  }

  private async add(
    call: Call,
    before: Project,
    { text, attachments: references }: MessageRequest,
    subjectIn: (project: Project) => { documentId: string; commentId?: string },
  ): Promise<InternalNote> {
    const attachments = await attachedFiles(this.uploads, call, before, references);
    const { events } = await this.projects.command(before, call, (now) => [
      { type: 'InternalNoteAdded', data: { ...subjectIn(now), text, attachments } },
    ]);
    const added = eventOf(events, 'InternalNoteAdded');
    return { id: added.id, text, attachments, written: actOf(added) };
  }
}

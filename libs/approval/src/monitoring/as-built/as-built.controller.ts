import { randomUUID } from 'node:crypto';
import { eventOf } from '@hullmark/event-store';
import { FileStore } from '@hullmark/file-store';
import { Answers, Creates, download, Lists, type Page, pageOf, Sends } from '@hullmark/http';
import { Allow, type Call, Calling } from '@hullmark/identity';
import { notFound } from '@hullmark/refusal';
import { Body, Get, Param, Post, Query, type StreamableFile } from '@nestjs/common';
import { workingRoles } from '../../record/audience';
import { find } from '../../record/evolution';
import { Project } from '../../record/project';
import { InProject, ProjectController } from '../../record/project.guard';
import { Projects } from '../../record/projects.service';
import { occasionOf } from '../draft';
import { retryAssessment, reviewAssessment } from './as-built-deciders';
import {
  AsBuiltReview,
  AssessmentsQuery,
  assessmentView,
  AsBuiltAssessmentView,
  shownStatusOf,
} from './as-built.dto';
import { workedOut } from './assessment';

const viewOf = (project: Project, id: string): AsBuiltAssessmentView =>
  assessmentView(project, find(project.monitoring.assessments, id, 'assessment'));

@ProjectController('As-built fatigue')
export class AsBuiltController {
  constructor(
    private readonly projects: Projects,
    private readonly files: FileStore,
  ) {}

  @Get('as-built-assessments')
  @Allow(...workingRoles)
  @Lists('List the assessments of fatigue life as built, newest first', AsBuiltAssessmentView)
  listAsBuiltAssessments(
    @InProject() project: Project,
    @Query() query: AssessmentsQuery,
  ): Page<AsBuiltAssessmentView> {
    const { inspectionId, hull, status } = query;
    const found = [...project.monitoring.assessments.values()]
      .filter(({ inspection }) => !inspectionId || inspection.inspectionId === inspectionId)
      .filter(({ inspection }) => !hull || inspection.hull === hull)
      .filter((assessment) => !status || shownStatusOf(project, assessment) === status);
    return pageOf(found.reverse(), query, (assessment) => assessmentView(project, assessment));
  }

  @Get('as-built-assessments/:assessmentId')
  @Allow(...workingRoles)
  @Answers('Show an assessment of fatigue life as built', AsBuiltAssessmentView)
  getAsBuiltAssessment(
    @InProject() project: Project,
    @Param('assessmentId') id: string,
  ): AsBuiltAssessmentView {
    return viewOf(project, id);
  }

  @Get('as-built-assessments/:assessmentId/sheet')
  @Allow(...workingRoles)
  @Sends("Fetch an assessment's sheet, as `hullmark check --json` prints it", 'application/json')
  async getAsBuiltSheet(
    @InProject() project: Project,
    @Param('assessmentId') id: string,
  ): Promise<StreamableFile> {
    const sheet = workedOut(find(project.monitoring.assessments, id, 'assessment'))?.sheet;
    if (!sheet) throw notFound('sheet');
    return download(await this.files.read(sheet.sha256), sheet);
  }

  @Post('as-built-assessments/:assessmentId/retry')
  @Allow(...workingRoles)
  @Creates('Run again an assessment that failed to run', AsBuiltAssessmentView)
  async retryAsBuiltAssessment(
    @Calling() call: Call,
    @InProject() before: Project,
    @Param('assessmentId') id: string,
  ): Promise<AsBuiltAssessmentView> {
    const { project, events } = await this.projects.command(before, call, (now) =>
      retryAssessment(now, id, randomUUID),
    );
    return viewOf(project, eventOf(events, 'AsBuiltRequested').data.assessmentId);
  }

  @Post('as-built-assessments/:assessmentId/review')
  @Allow('reviewer')
  @Answers('Judge a misalignment whose fatigue life could not be worked out', AsBuiltAssessmentView)
  async reviewAsBuiltAssessment(
    @Calling() call: Call,
    @InProject() before: Project,
    @Param('assessmentId') id: string,
    @Body() { finding, justification }: AsBuiltReview,
  ): Promise<AsBuiltAssessmentView> {
    const { project } = await this.projects.command(before, call, (now) =>
      reviewAssessment(now, id, { finding, justification }, occasionOf(call)),
    );
    return viewOf(project, id);
  }
}

import { randomUUID } from 'node:crypto';
import { eventOf } from '@hullmark/event-store';
import { FileStore } from '@hullmark/file-store';
import { Answers, Creates, download, Lists, type Page, pageOf, Sends } from '@hullmark/http';
import { Allow, type Call, Calling } from '@hullmark/identity';
import { notFound } from '@hullmark/refusal';
import { Body, Get, Param, Post, Query, type StreamableFile } from '@nestjs/common';
import { seesRevision } from '../documents/document';
import { revisionLink } from '../documents/revision-link';
import { audienceOf, memberRoles, workingRoles } from '../record/audience';
import { find } from '../record/evolution';
import { Project } from '../record/project';
import { InProject, ProjectController } from '../record/project.guard';
import { Projects } from '../record/projects.service';
import { SettingsService } from '../settings/settings.service';
import { acceptDefault, cancel, runAgain } from './calculation-deciders';
import {
  AcceptDefaultRequest,
  AnswerChecklistRequest,
  CalculationsQuery,
  calculationView,
  CalculationView,
  CancelCalculationRequest,
  ProgressView,
  RunAgainRequest,
} from './calculation.dto';
import { answerChecklist } from './checklist';
import { RunProgress } from './run-progress';

@ProjectController('Calculations')
export class CalculationsController {
  constructor(
    private readonly projects: Projects,
    private readonly settings: SettingsService,
    private readonly files: FileStore,
    private readonly progress: RunProgress,
  ) {}

  @Get('calculations')
  @Allow(...workingRoles)
  @Lists('List every run of a check, newest first', CalculationView)
  async listCalculations(
    @InProject() project: Project,
    @Query() query: CalculationsQuery,
  ): Promise<Page<CalculationView>> {
    const settings = await this.settings.load();
    const found = [...project.calculations.values()].filter(
      ({ revision }) => !query.documentId || revision.document.id === query.documentId,
    );
    return pageOf(found.reverse(), query, (calculation) => calculationView(calculation, settings));
  }

  @Post('calculations')
  @Allow('yard', 'reviewer', 'approver')
  @Creates("Run an analysis's check again", CalculationView)
  async runAgain(
    @Calling() call: Call,
    @InProject() before: Project,
    @Body() { revisionId, carriedOver }: RunAgainRequest,
  ): Promise<CalculationView> {
    const { project, events } = await this.projects.command(before, call, (now) =>
      runAgain(find(now.revisions, revisionId, 'revision'), call.actor, randomUUID, carriedOver),
    );
    return this.view(project, eventOf(events.toReversed(), 'CalculationRequested').data.calculationId);
  }

  @Get('calculations/:calculationId/progress')
  @Allow(...workingRoles)
  @Answers('See how far a run is', ProgressView)
  async getCalculationProgress(
    @InProject() project: Project,
    @Param('calculationId') id: string,
  ): Promise<ProgressView> {
    const { status, sources } = find(project.calculations, id, 'calculation');
    if (status !== 'pending') return { status, running: false, waitsFor: [] };
    const progress = await this.progress.of(id);
    const awaited = sources.filter((source) => source.status === 'pending').map(({ revision }) => revision);
    return {
      status,
      running: progress !== undefined,
      ...progress,
      waitsFor: [...new Set(awaited)].map(revisionLink),
    };
  }

  @Post('calculations/:calculationId/cancel')
  @Allow('yard', 'reviewer', 'approver')
  @Answers('Cancel a run that waits or is under way', CalculationView)
  async cancelCalculation(
    @Calling() call: Call,
    @InProject() before: Project,
    @Param('calculationId') id: string,
    @Body() { reason }: CancelCalculationRequest,
  ): Promise<CalculationView> {
    const { project } = await this.projects.command(before, call, (now) =>
      cancel(find(now.calculations, id, 'calculation'), call.actor, reason),
    );
    return this.view(project, id);
  }

  @Get('calculations/:calculationId/sheet')
  @Allow(...memberRoles)
  @Sends('Fetch a sheet, as `hullmark check --json` prints it', 'application/json')
  async getSheet(
    @Calling() { actor }: Call,
    @InProject() project: Project,
    @Param('calculationId') id: string,
  ): Promise<StreamableFile> {
    const { revision, sheet } = find(project.calculations, id, 'calculation');
    if (!sheet || !seesRevision(audienceOf(actor), revision)) throw notFound('sheet');
    return download(await this.files.read(sheet.file.sha256), sheet.file);
  }

  @Post('calculations/:calculationId/accepted-defaults')
  @Allow('reviewer')
  @Answers('Accept an unconfirmed default, on the record', CalculationView)
  async acceptDefault(
    @Calling() call: Call,
    @InProject() before: Project,
    @Param('calculationId') id: string,
    @Body() { defaultId, reason }: AcceptDefaultRequest,
  ): Promise<CalculationView> {
    const { project } = await this.projects.command(before, call, (now) =>
      acceptDefault(find(now.calculations, id, 'calculation'), defaultId, reason),
    );
    return this.view(project, id);
  }

  @Post('calculations/:calculationId/checklist-answers')
  @Allow('reviewer')
  @Answers("Answer items of a sheet's checklist, on the record", CalculationView)
  async answerChecklist(
    @Calling() call: Call,
    @InProject() before: Project,
    @Param('calculationId') id: string,
    @Body() { answers }: AnswerChecklistRequest,
  ): Promise<CalculationView> {
    const { project } = await this.projects.command(before, call, (now) =>
      answerChecklist(find(now.calculations, id, 'calculation'), answers),
    );
    return this.view(project, id);
  }

  private async view(project: Project, id: string): Promise<CalculationView> {
    return calculationView(find(project.calculations, id, 'calculation'), await this.settings.load());
  }
}

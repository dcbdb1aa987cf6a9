import { randomUUID } from 'node:crypto';
import { eventOf } from '@hullmark/event-store';
import { FileStore } from '@hullmark/file-store';
import { Answers, Creates, Lists, type Page, pageOf, SeenVersion, Sends, tagged } from '@hullmark/http';
import { Allow, type Call, Calling, DirectoryService } from '@hullmark/identity';
import { ParkedMessages } from '@hullmark/messaging';
import { Body, Get, Param, Post, Query, Res, type StreamableFile } from '@nestjs/common';
import type { FastifyReply } from 'fastify';
import { downloadRendered, parkedRenderings } from '../../letters/rendered-file';
import { audienceOf, memberRoles, workingRoles } from '../../record/audience';
import { find } from '../../record/evolution';
import { Project } from '../../record/project';
import { InProject, ProjectController } from '../../record/project.guard';
import { Projects } from '../../record/projects.service';
import { SettingsService } from '../../settings/settings.service';
import { VerificationCodes } from '../../verification/verification-codes';
import { OfHullQuery } from '../board/place.dto';
import { refuseAbsentHull } from '../board/places';
import { blockersOf, withoutDrafts } from './blockers';
import { versionOfHull } from './hull-version';
import { concessionsOf, judgementsOf } from './statement-currency';
import { issueStatement, withdrawStatement } from './statement-deciders';
import {
  IssueStatementRequest,
  StatementReadiness,
  statementView,
  StatementView,
  type Viewing,
  WithdrawStatementRequest,
} from './statement.dto';

@ProjectController('CM statements')
export class StatementsController {
  constructor(
    private readonly projects: Projects,
    private readonly settings: SettingsService,
    private readonly directory: DirectoryService,
    private readonly codes: VerificationCodes,
    private readonly files: FileStore,
    private readonly parked: ParkedMessages,
  ) {}

  @Get('hulls/:hull/statement-readiness')
  @Allow(...workingRoles)
  @Answers("Say what still blocks a hull's CM notation statement", StatementReadiness)
  async getStatementReadiness(
    @Calling() { actor }: Call,
    @InProject() project: Project,
    @Param('hull') hull: string,
    @Res({ passthrough: true }) reply: FastifyReply,
  ): Promise<StatementReadiness> {
    refuseAbsentHull(project, hull);
    const blockers = blockersOf(project, hull, await this.settings.load());
    const seen =
      audienceOf(actor) === 'society'
        ? { blockers, version: versionOfHull(project, hull) }
        : { blockers: withoutDrafts(blockers) };
    return tagged<StatementReadiness>(reply, {
      hull,
      concessions: concessionsOf(project, hull),
      judgements: judgementsOf(project, hull),
      ...seen,
    });
  }

  @Post('hulls/:hull/statements')
  @Allow('approver')
  @Creates("Issue a hull's CM notation statement", StatementView)
  async issueStatement(
    @Calling() call: Call,
    @InProject() before: Project,
    @Param('hull') hull: string,
    @Body() { remarks = '' }: IssueStatementRequest,
    @SeenVersion() seenVersion: number,
  ): Promise<StatementView> {
    const [settings, directory] = await Promise.all([this.settings.load(), this.directory.load()]);
    const command = {
      statementId: randomUUID(),
      verification: this.codes.create(),
      hull,
      remarks,
      seenVersion,
    };
    const { project, events } = await this.projects.command(before, call, (now) =>
      issueStatement(now, command, { approver: call.actor, settings, directory }),
    );
    return this.view(call, project, eventOf(events, 'StatementIssued').data.statementId);
  }

  @Get('statements')
  @Allow(...memberRoles)
  @Lists('List CM notation statements, newest first', StatementView)
  async listStatements(
    @Calling() call: Call,
    @InProject() project: Project,
    @Query() query: OfHullQuery,
  ): Promise<Page<StatementView>> {
    const viewing = await this.viewing(call, project);
    const found = [...project.monitoring.statements.values()].filter(
      ({ content }) => !query.hull || content.hull === query.hull,
    );
    return pageOf(found.reverse(), query, (statement) => statementView(project, statement, viewing));
  }

  @Get('statements/:statementId')
  @Allow(...memberRoles)
  @Answers('Show a CM notation statement', StatementView)
  async getStatement(
    @Calling() call: Call,
    @InProject() project: Project,
    @Param('statementId') id: string,
    @Res({ passthrough: true }) reply: FastifyReply,
  ): Promise<StatementView> {
    return tagged(reply, await this.view(call, project, id));
  }

  @Post('statements/:statementId/withdraw')
  @Allow('approver')
  @Answers('Withdraw a CM notation statement', StatementView)
  async withdrawStatement(
    @Calling() call: Call,
    @InProject() before: Project,
    @Param('statementId') id: string,
    @Body() { reason }: WithdrawStatementRequest,
    @SeenVersion() seenVersion: number,
  ): Promise<StatementView> {
    const { project } = await this.projects.command(before, call, (now) =>
      withdrawStatement(now, find(now.monitoring.statements, id, 'statement'), reason, seenVersion),
    );
    return this.view(call, project, id);
  }

  @Get('statements/:statementId/pdf')
  @Allow(...memberRoles)
  @Sends("Fetch a CM notation statement's PDF", 'application/pdf')
  getStatementPdf(@InProject() project: Project, @Param('statementId') id: string): Promise<StreamableFile> {
    const statement = find(project.monitoring.statements, id, 'statement');
    return downloadRendered(this.files, this.parked, statement, 'Statement', statement.content.number);
  }

  private async view(call: Call, project: Project, id: string): Promise<StatementView> {
    return statementView(
      project,
      find(project.monitoring.statements, id, 'statement'),
      await this.viewing(call, project),
    );
  }

  private async viewing({ actor }: Call, { monitoring }: Project): Promise<Viewing> {
    const parked = await parkedRenderings(this.parked, monitoring.statements.values());
    return { audience: audienceOf(actor), settings: await this.settings.load(), parked };
  }
}

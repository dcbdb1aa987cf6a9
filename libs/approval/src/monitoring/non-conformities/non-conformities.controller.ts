import { Answers, Lists, matches, type Page, pageOf, SeenVersion, tagged } from '@hullmark/http';
import { Allow, type Call, Calling } from '@hullmark/identity';
import { Body, Get, Param, Post, Query, Res } from '@nestjs/common';
import type { FastifyReply } from 'fastify';
import { attachedFiles } from '../../files/attached-files';
import { Uploads } from '../../files/uploads';
import { audienceOf, memberRoles, workingRoles } from '../../record/audience';
import { find } from '../../record/evolution';
import { Project } from '../../record/project';
import { InProject, ProjectController } from '../../record/project.guard';
import { Projects } from '../../record/projects.service';
import { occasionOf } from '../draft';
import { isAt } from '../inspections/inspection.dto';
import { grantConcession, reportRepair } from './non-conformity-deciders';
import {
  GrantConcessionRequest,
  NonConformitiesQuery,
  nonConformityView,
  NonConformityView,
  ReportRepairRequest,
} from './non-conformity.dto';

const view = (project: Project, id: string): NonConformityView =>
  nonConformityView(project, find(project.monitoring.nonConformities, id, 'non-conformity'));

@ProjectController('Monitoring')
export class NonConformitiesController {
  constructor(
    private readonly projects: Projects,
    private readonly uploads: Uploads,
  ) {}

  @Get('non-conformities')
  @Allow(...memberRoles)
  @Lists('List non-conformities, by number. An observer is shown none', NonConformityView)
  listNonConformities(
    @Calling() { actor }: Call,
    @InProject() project: Project,
    @Query() query: NonConformitiesQuery,
  ): Page<NonConformityView> {
    const all = [...project.monitoring.nonConformities.values()].filter(
      (each) =>
        audienceOf(actor) !== 'observer' &&
        isAt(query, each) &&
        (!query.status || query.status.includes(each.status)) &&
        (!query.kind || query.kind === each.cause.kind) &&
        matches(query, String(each.number), each.locationId, each.place, each.description),
    );
    return pageOf(all, query, (each) => nonConformityView(project, each));
  }

  @Get('non-conformities/:nonConformityId')
  @Allow(...workingRoles)
  @Answers('Show a non-conformity', NonConformityView)
  getNonConformity(
    @InProject() project: Project,
    @Param('nonConformityId') id: string,
    @Res({ passthrough: true }) reply: FastifyReply,
  ): NonConformityView {
    return tagged(reply, view(project, id));
  }

  @Post('non-conformities/:nonConformityId/repairs')
  @Allow('yard')
  @Answers('Report a repair. A pass observed after it closes the non-conformity', NonConformityView)
  async reportRepair(
    @Calling() call: Call,
    @InProject() before: Project,
    @Param('nonConformityId') id: string,
    @Body() { attachments: references, ...repair }: ReportRepairRequest,
  ): Promise<NonConformityView> {
    const attachments = await attachedFiles(this.uploads, call, before, references);
    const { project } = await this.projects.command(before, call, (now) =>
      reportRepair(now, id, { ...repair, attachments }, occasionOf(call)),
    );
    return view(project, id);
  }

  @Post('non-conformities/:nonConformityId/concession')
  @Allow('reviewer')
  @Answers('Accept what was found as it is', NonConformityView)
  async grantConcession(
    @Calling() call: Call,
    @InProject() before: Project,
    @Param('nonConformityId') id: string,
    @SeenVersion() seenVersion: number,
    @Body() { justification }: GrantConcessionRequest,
  ): Promise<NonConformityView> {
    const { project } = await this.projects.command(before, call, (now) =>
      grantConcession(now, id, justification, seenVersion),
    );
    return view(project, id);
  }
}

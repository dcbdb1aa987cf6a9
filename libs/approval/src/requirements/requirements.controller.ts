import { randomUUID } from 'node:crypto';
import { eventOf } from '@hullmark/event-store';
import { Answers, Creates, Lists, type Page, pageOf } from '@hullmark/http';
import { Allow, type Call, Calling } from '@hullmark/identity';
import { Body, Delete, Get, Param, Post, Put, Query } from '@nestjs/common';
import { workingRoles } from '../record/audience';
import { find } from '../record/evolution';
import { Project } from '../record/project';
import { InProject, ProjectController } from '../record/project.guard';
import { Projects } from '../record/projects.service';
import { progressOf } from './progress';
import type { Requirement, RequirementEvent } from './requirement';
import {
  addRequirement,
  linkDocument,
  reinstateRequirement,
  unlinkDocument,
  waiveRequirement,
} from './requirement-deciders';
import {
  AddRequirementRequest,
  ReadinessView,
  ReinstateRequirementRequest,
  requirementsInView,
  RequirementsQuery,
  requirementView,
  RequirementView,
  WaiveRequirementRequest,
} from './requirement.dto';

const requirementIn = (project: Project, id: string): Requirement =>
  find(project.requirements, id, 'requirement');

@ProjectController('Requirements')
export class RequirementsController {
  constructor(private readonly projects: Projects) {}

  @Get('requirements')
  @Allow(...workingRoles)
  @Lists('List what must be submitted', RequirementView)
  listRequirements(@InProject() project: Project, @Query() query: RequirementsQuery): Page<RequirementView> {
    return pageOf(requirementsInView(project, query), query, requirementView);
  }

  @Get('readiness')
  @Allow(...workingRoles)
  @Answers('Show the progress of the requirement list, and of each notation', ReadinessView)
  getReadiness(@InProject() project: Project): ReadinessView {
    return {
      overall: progressOf(project),
      notations: project.details.notations.map((notation) => ({
        notation,
        ...progressOf(project, notation),
      })),
    };
  }

  @Get('requirements/:requirementId')
  @Allow(...workingRoles)
  @Answers('Show a requirement', RequirementView)
  getRequirement(@InProject() project: Project, @Param('requirementId') id: string): RequirementView {
    return requirementView(requirementIn(project, id));
  }

  @Post('requirements')
  @Allow('reviewer', 'approver')
  @Creates("Add a requirement of the society's own", RequirementView)
  async addRequirement(
    @Calling() call: Call,
    @InProject() before: Project,
    @Body() request: AddRequirementRequest,
  ): Promise<RequirementView> {
    const { project, events } = await this.projects.command(before, call, () =>
      addRequirement({ ...request, id: randomUUID() }),
    );
    return requirementView(requirementIn(project, eventOf(events, 'RequirementAdded').data.requirement.id));
  }

  @Post('requirements/:requirementId/waive')
  @Allow('reviewer', 'approver')
  @Answers('Waive a requirement', RequirementView)
  waiveRequirement(
    @Calling() call: Call,
    @InProject() project: Project,
    @Param('requirementId') id: string,
    @Body() request: WaiveRequirementRequest,
  ): Promise<RequirementView> {
    return this.change(call, project, id, (requirement) => waiveRequirement(requirement, request));
  }

  @Post('requirements/:requirementId/reinstate')
  @Allow('reviewer', 'approver')
  @Answers('End a waiver', RequirementView)
  reinstateRequirement(
    @Calling() call: Call,
    @InProject() project: Project,
    @Param('requirementId') id: string,
    @Body() { reason }: ReinstateRequirementRequest,
  ): Promise<RequirementView> {
    return this.change(call, project, id, (requirement) => reinstateRequirement(requirement, reason));
  }

  @Put('requirements/:requirementId/documents/:documentId')
  @Allow('yard', 'reviewer')
  @Answers("Link a document to a requirement, or as reviewer confirm the yard's link", RequirementView)
  linkDocument(
    @Calling() call: Call,
    @InProject() project: Project,
    @Param('requirementId') id: string,
    @Param('documentId') documentId: string,
  ): Promise<RequirementView> {
    return this.change(call, project, id, (requirement, now) =>
      linkDocument(requirement, find(now.documents, documentId, 'document'), call.actor),
    );
  }

  @Delete('requirements/:requirementId/documents/:documentId')
  @Allow('yard', 'reviewer')
  @Answers('Unlink a document', RequirementView)
  unlinkDocument(
    @Calling() call: Call,
    @InProject() project: Project,
    @Param('requirementId') id: string,
    @Param('documentId') documentId: string,
  ): Promise<RequirementView> {
    return this.change(call, project, id, (requirement) =>
      unlinkDocument(requirement, documentId, call.actor),
    );
  }

  private async change(
    call: Call,
    before: Project,
    id: string,
    decide: (requirement: Requirement, project: Project) => RequirementEvent[],
  ): Promise<RequirementView> {
    const { project } = await this.projects.command(before, call, (now) =>
      decide(requirementIn(now, id), now),
    );
    return requirementView(requirementIn(project, id));
  }
}

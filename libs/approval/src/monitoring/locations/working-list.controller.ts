import { Answers, Creates, Does, SeenVersion, tagged } from '@hullmark/http';
import { Allow, type Call, Calling } from '@hullmark/identity';
import { conflict } from '@hullmark/refusal';
import { inputOfPlan } from '@hullmark/survey';
import { Body, Delete, Get, Param, Post, Put, Res } from '@nestjs/common';
import type { FastifyReply } from 'fastify';
import { revisionLink } from '../../documents/revision-link';
import { workingRoles } from '../../record/audience';
import { Project } from '../../record/project';
import { InProject, ProjectController } from '../../record/project.guard';
import { Projects } from '../../record/projects.service';
import { SettingsService } from '../../settings/settings.service';
import { hotSpotsOf, unreadAnalysesOf } from '../hot-spots/hot-spots';
import { governingPlanOf, PLAN_CHECK } from '../plan/recorded-plan';
import {
  AttachSourcesRequest,
  ListedLocationView,
  LocationContent,
  LocationEntry,
  PlanFileView,
  WorkingListView,
} from './location.dto';
import { agreesWith, latestPlanOf, type ListedLocation, locationsOf } from './working-list';
import {
  attachSources,
  changeLocation,
  listedAs,
  listLocation,
  removeLocation,
  restartList,
} from './working-list-deciders';

const listedView = ({ changedAt, ...listed }: ListedLocation): ListedLocationView => ({
  id: listed.location.id,
  ...listed,
  version: changedAt,
});

@ProjectController('Monitoring')
export class WorkingListController {
  constructor(
    private readonly projects: Projects,
    private readonly settings: SettingsService,
  ) {}

  @Get('working-list')
  @Allow(...workingRoles)
  @Answers('Show the locations that the next revision of the plan will hold', WorkingListView)
  getWorkingList(
    @InProject() project: Project,
    @Res({ passthrough: true }) reply: FastifyReply,
  ): WorkingListView {
    const list = project.monitoring.workingList;
    const [latest, governing] = [latestPlanOf(project), governingPlanOf(project)];
    return tagged(reply, {
      items: [...list.entries.values()].map(listedView),
      version: list.changedAt,
      submitted: latest && revisionLink(latest.revision),
      approved: governing && revisionLink(governing.revision),
      differs: latest ? !agreesWith(list, latest) : list.entries.size > 0,
      unread: unreadAnalysesOf(project).map(revisionLink),
    });
  }

  @Get('working-list/file')
  @Allow(...workingRoles)
  @Answers("Write the list and today's hot spots as the plan's file, to pre-check or submit", PlanFileView)
  async getPlanFile(@InProject() project: Project): Promise<PlanFileView> {
    const settings = await this.settings.load();
    const locations = locationsOf(project.monitoring.workingList);
    if (locations.length === 0) throw conflict('working-list-empty', 'The working list has no location.');
    return { check: PLAN_CHECK, input: inputOfPlan({ locations }, hotSpotsOf(project, settings)) };
  }

  @Post('working-list/restart')
  @Allow('yard', 'reviewer')
  @Does('Start the list again from the latest submitted plan, keeping what reviewers added')
  async restartWorkingList(
    @Calling() call: Call,
    @InProject() project: Project,
    @SeenVersion() seenVersion: number,
  ): Promise<void> {
    await this.projects.command(project, call, (now) => restartList(now, seenVersion));
  }

  @Post('working-list/locations')
  @Allow('yard', 'reviewer')
  @Creates('Add a location to the working list', ListedLocationView)
  async addLocation(
    @Calling() call: Call,
    @InProject() before: Project,
    @Body() location: LocationEntry,
  ): Promise<ListedLocationView> {
    const { project } = await this.projects.command(before, call, (now) =>
      listLocation(now, location, call.actor),
    );
    return listedView(listedAs(project, location.id));
  }

  @Put('working-list/locations/:locationId')
  @Allow('yard', 'reviewer')
  @Does('Change a location of the working list')
  async changeLocation(
    @Calling() call: Call,
    @InProject() project: Project,
    @Param('locationId') id: string,
    @Body() content: LocationContent,
    @SeenVersion() seenVersion: number,
  ): Promise<void> {
    await this.projects.command(project, call, (now) =>
      changeLocation(now, Object.assign(content, { id }), seenVersion),
    );
  }

  @Post('working-list/locations/:locationId/sources')
  @Allow('yard', 'reviewer')
  @Does('Have a location answer for further hot spots')
  async attachSources(
    @Calling() call: Call,
    @InProject() project: Project,
    @Param('locationId') id: string,
    @Body() { sources }: AttachSourcesRequest,
  ): Promise<void> {
    await this.projects.command(project, call, (now) => attachSources(now, id, sources));
  }

  @Delete('working-list/locations/:locationId')
  @Allow('yard', 'reviewer')
  @Does('Take a location off the working list')
  async removeLocation(
    @Calling() call: Call,
    @InProject() project: Project,
    @Param('locationId') id: string,
    @SeenVersion() seenVersion: number,
  ): Promise<void> {
    await this.projects.command(project, call, (now) => removeLocation(now, id, call.actor, seenVersion));
  }
}

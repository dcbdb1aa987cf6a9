import { Choice, Id, Lists, matches, type Page, pageOf, SearchQuery } from '@hullmark/http';
import { Allow, type Call, Calling } from '@hullmark/identity';
import { Get, Query } from '@nestjs/common';
import { isRestOfImport } from '../monitoring/ndt/telling';
import { audienceOf, memberRoles, sees } from '../record/audience';
import { audienceOfEvent } from '../record/events';
import { Project, streamOf } from '../record/project';
import { InProject, ProjectController } from '../record/project.guard';
import { Projects } from '../record/projects.service';
import { timelineEntry, TimelineEntry, type TimelineTopic, timelineTopics } from './timeline-entry';

class TimelineQuery extends SearchQuery {
  @Choice(timelineTopics, { optional: true }) topic?: TimelineTopic;
  @Id({ optional: true }) documentId?: string;
}

@ProjectController('Record')
export class TimelineController {
  constructor(private readonly projects: Projects) {}

  @Get('timeline')
  @Allow(...memberRoles)
  @Lists('List what has happened, in words, newest first', TimelineEntry)
  async listTimeline(
    @Calling() { actor }: Call,
    @InProject() project: Project,
    @Query() query: TimelineQuery,
  ): Promise<Page<TimelineEntry>> {
    const audience = audienceOf(actor);
    const events = await this.projects.read(streamOf(project.details.id), 0, project.version);
    const found = events
      .filter(({ type }) => sees(audience, audienceOfEvent[type]))
      .filter((event) => !isRestOfImport(project, event))
      .map((event) => timelineEntry(project, event))
      .filter(
        ({ summary, act, topic, documentId }) =>
          matches(query, summary, act.by) &&
          (!query.topic || topic === query.topic) &&
          (!query.documentId || documentId === query.documentId),
      );
    return pageOf(found.reverse(), query, (entry) => entry);
  }
}

import { Choice, Id, Lists, type Page, pageOf, SearchQuery } from '@hullmark/http';
import { Allow, type Call, Calling } from '@hullmark/identity';
import { Get, Query } from '@nestjs/common';
import { audienceOf, memberRoles, sees } from '../record/audience';
import { audienceOfEvent, type ProjectEvent } from '../record/events';
import { Project, streamOf } from '../record/project';
import { InProject, ProjectController } from '../record/project.guard';
import { Projects } from '../record/projects.service';
import { timelineEntry, TimelineEntry, type TimelineTopic, timelineTopics, topicOf } from './timeline-entry';

class TimelineQuery extends SearchQuery {
  @Choice(timelineTopics, { optional: true }) topic?: TimelineTopic;
  @Id({ optional: true }) documentId?: string;
}

const eventTypes = Object.keys(audienceOfEvent) as ProjectEvent['type'][];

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
    const types = eventTypes.filter(
      (type) => sees(audience, audienceOfEvent[type]) && (!query.topic || topicOf(type) === query.topic),
    );
    const page = pageOf(project.history.versionsOf(new Set(types), query), query, (version) => version);
    const events = await this.projects.readVersions(streamOf(project.details.id), page.items);
    return { ...page, items: events.map((event) => timelineEntry(project, event)) };
  }
}

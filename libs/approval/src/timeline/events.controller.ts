import type { RecordedEvent } from '@hullmark/event-store';
import { Lists, type Page, PageQuery, windowOf } from '@hullmark/http';
import { Allow, type Call, Calling } from '@hullmark/identity';
import { Get, Query } from '@nestjs/common';
import { ApiProperty } from '@nestjs/swagger';
import { audienceOf, memberRoles, sees } from '../record/audience';
import { audienceOfEvent, type ProjectEvent } from '../record/events';
import { Project, streamOf } from '../record/project';
import { InProject, ProjectController } from '../record/project.guard';
import { Projects } from '../record/projects.service';

class ActorView {
  @ApiProperty() id!: string;
  @ApiProperty() name!: string;
}

class EventView {
  @ApiProperty() id!: string;
  @ApiProperty() version!: number;
  @ApiProperty() type!: string;
  @ApiProperty() schemaVersion!: number;
  @ApiProperty({ type: 'object', additionalProperties: true }) data!: object;
  @ApiProperty() actor!: ActorView;
  @ApiProperty() occurredAt!: string;
  @ApiProperty() correlationId!: string;
  @ApiProperty({ type: String, nullable: true }) causationId!: string | null;
  @ApiProperty({ type: String, nullable: true }) previousHash!: string | null;
  @ApiProperty() hash!: string;
}

/** The position is left out: it would tell one yard how busy the others are. */
const eventView = ({ position, stream, ...event }: RecordedEvent<ProjectEvent>): EventView => event;

@ProjectController('Record')
export class EventsController {
  constructor(private readonly projects: Projects) {}

  @Get('events')
  @Allow(...memberRoles)
  @Lists("List the project's events that you may see, oldest first", EventView)
  async listEvents(
    @Calling() { actor }: Call,
    @InProject() project: Project,
    @Query() query: PageQuery,
  ): Promise<Page<EventView>> {
    const audience = audienceOf(actor);
    const { skip, take } = windowOf(query);
    const seen: RecordedEvent<ProjectEvent>[] = [];
    for (let after = skip; after < project.version && seen.length <= take; after += take + 1) {
      const batch = await this.projects.read(streamOf(project.details.id), after, take + 1);
      seen.push(...batch.filter(({ type }) => sees(audience, audienceOfEvent[type])));
    }
    const items = seen.slice(0, take).map(eventView);
    return { items, next: seen.length > take ? String(items.at(-1)?.version) : null };
  }
}

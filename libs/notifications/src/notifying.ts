import {
  type Audience,
  audienceOfEvent,
  isRestOfImport,
  type Project,
  type ProjectEvent,
  Projects,
  SettingsService,
} from '@hullmark/approval';
import type { RecordedEvent } from '@hullmark/event-store';
import { DirectoryService, type Person } from '@hullmark/identity';
import type { Subscription } from '@hullmark/messaging';
import { Inject, Injectable, Optional } from '@nestjs/common';
import { DataSource } from 'typeorm';
import { SmtpMailer } from './mail/smtp-mailer';
import { mayBeTold, noticedEventTypes, noticeOf } from './notices';
import {
  type KeyedNotice,
  overtakingEventTypes,
  overtakingNotices,
  staleApprovalNotices,
  stalingEventTypes,
} from './overtaking-notices';

/** The NOTIFY channel that says that there are new notifications. */
export const NOTIFIED_CHANNEL = 'notifications_added';

/** The notification service's work: one row for each event and person, however often the event comes. */
@Injectable()
export class Notifying implements Subscription {
  readonly name = 'notification';
  readonly eventTypes = [...new Set([...noticedEventTypes, ...overtakingEventTypes])];
  readonly concurrency = 1;

  constructor(
    private readonly projects: Projects,
    private readonly directory: DirectoryService,
    private readonly settings: SettingsService,
    private readonly database: DataSource,
    @Optional() @Inject(SmtpMailer) private readonly mailer?: SmtpMailer,
  ) {}

  async handle(recorded: RecordedEvent): Promise<void> {
    const event = recorded as RecordedEvent<ProjectEvent>;
    const { people } = await this.directory.load();
    const project = await this.projects.load(event.stream);
    if (isRestOfImport(project, event)) return;
    const members = [...project.members].flatMap((id) => people.get(id) ?? []);
    const scene = { project, people, event };
    const notice = noticeOf(event, scene);
    const others = members.filter(({ id }) => id !== event.actor.id);
    if (notice)
      await this.tell(others, project, event, audienceOfEvent[event.type], { ...notice, key: event.id });
    for (const stale of stalingEventTypes.includes(event.type) ? staleApprovalNotices(scene) : [])
      await this.tell(members, project, { ...event, type: 'ApprovalWentStale' }, 'society', stale);
    if (project.monitoring.statements.size === 0 || !overtakingEventTypes.includes(event.type)) return;
    for (const overtaking of overtakingNotices(project, await this.settings.load()))
      await this.tell(members, project, { ...event, type: 'StatementOvertaken' }, 'observer', overtaking);
  }

  private async tell(
    people: Person[],
    project: Project,
    event: Pick<RecordedEvent, 'type' | 'position' | 'occurredAt'>,
    audience: Audience,
    notice: KeyedNotice,
  ): Promise<void> {
    const told = people.filter((person) => mayBeTold(person, project, audience)).filter(notice.concerns);
    await this.database.query(
      `WITH added AS (
         INSERT INTO notifications (person_id, event_id, event_position, event_type, occurred_at,
                                    project_id, audience, subject, body, path, mail)
         SELECT person_id, $2, $3, $4, $5, $6, $7, $8, $9, $10, $11
         FROM unnest($1::uuid[]) AS person_id
         WHERE $3::bigint > (SELECT position FROM notifications_start)
         ON CONFLICT (event_id, person_id) DO NOTHING RETURNING 1)
       SELECT pg_notify('${NOTIFIED_CHANNEL}', '') FROM added LIMIT 1`,
      [
        told.map(({ id }) => id),
        notice.key,
        event.position,
        event.type,
        event.occurredAt,
        project.details.id,
        audience,
        notice.subject,
        notice.body,
        `/projects/${project.details.id}/${notice.path}`,
        this.mailer ? 'waiting' : 'none',
      ],
    );
  }
}

import { audienceOfEvent, type ProjectEvent, Projects } from '@hullmark/approval';
import type { RecordedEvent } from '@hullmark/event-store';
import { DirectoryService } from '@hullmark/identity';
import type { Subscription } from '@hullmark/messaging';
import { Inject, Injectable, Optional } from '@nestjs/common';
import { DataSource } from 'typeorm';
import { SmtpMailer } from './mail/smtp-mailer';
import { mayBeTold, noticedEventTypes, noticeOf } from './notices';

/** The NOTIFY channel that says that there are new notifications. */
export const NOTIFIED_CHANNEL = 'notifications_added';

/** The notification service's work: one row for each event and person, however often the event comes. */
@Injectable()
export class Notifying implements Subscription {
  readonly name = 'notification';
  readonly eventTypes = noticedEventTypes;
  readonly concurrency = 1;

  constructor(
    private readonly projects: Projects,
    private readonly directory: DirectoryService,
    private readonly database: DataSource,
    @Optional() @Inject(SmtpMailer) private readonly mailer?: SmtpMailer,
  ) {}

  async handle(recorded: RecordedEvent): Promise<void> {
    const event = recorded as RecordedEvent<ProjectEvent>;
    const { people } = await this.directory.load();
    const project = await this.projects.load(event.stream);
    const notice = noticeOf(event, { project, people, event });
    if (!notice) return;
    const audience = audienceOfEvent[event.type];
    const told = [...project.members]
      .flatMap((id) => people.get(id) ?? [])
      .filter((person) => person.id !== event.actor.id && mayBeTold(person, project, audience))
      .filter(notice.concerns);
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
        event.id,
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

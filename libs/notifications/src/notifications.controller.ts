import { audienceOf, audiences, memberRoles, sees } from '@hullmark/approval';
import { preparedQuery } from '@hullmark/event-store';
import { Answers, Does, Lists, type Page, windowOf } from '@hullmark/http';
import { Allow, type Call, Calling } from '@hullmark/identity';
import { Body, Controller, Get, Post, Put, Query } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { DataSource } from 'typeorm';
import { wantsMail } from './mail/mail-outbox';
import {
  MarkReadRequest,
  NotificationPreferences,
  NotificationsQuery,
  NotificationView,
} from './notification.dto';

/** Someone who has left a project, or whose role has changed, no longer sees what they were told. */
const IN_VIEW = `
  FROM notifications n
  JOIN project_members USING (person_id, project_id)
  JOIN projects p ON p.id = project_id
  WHERE person_id = $1 AND audience = ANY($2) AND ($3::boolean IS NULL OR $3 = (read_at IS NOT NULL))
    AND ($4::text[] = '{}' OR NOT EXISTS (
      SELECT FROM unnest($4) AS word
      WHERE strpos(lower(concat_ws(' ', p.reference, subject, body)), lower(word)) = 0))`;

@ApiTags('Notifications')
@Controller('notifications')
export class NotificationsController {
  constructor(private readonly database: DataSource) {}

  @Get()
  @Allow(...memberRoles)
  @Lists('List your notifications, newest first', NotificationView)
  async listNotifications(
    @Calling() { actor }: Call,
    @Query() query: NotificationsQuery,
  ): Promise<Page<NotificationView>> {
    const { skip, take } = windowOf(query);
    const seen = audiences.filter((audience) => sees(audienceOf(actor), audience));
    const view = [actor.id, seen, query.read ?? null, query.q?.match(/\S+/g) ?? []];
    const [items, [counted]] = await Promise.all([
      preparedQuery<NotificationView>(
        this.database.manager,
        `SELECT n.id, event_type AS "eventType", occurred_at AS "occurredAt", project_id AS "projectId",
                p.reference AS "projectReference", subject, body, path, read_at IS NOT NULL AS read
         ${IN_VIEW} ORDER BY event_position DESC OFFSET $5 LIMIT $6`,
        [...view, skip, take],
      ),
      preparedQuery<{ total: number }>(
        this.database.manager,
        `SELECT count(*)::integer AS total ${IN_VIEW}`,
        view,
      ),
    ]);
    const total = counted?.total ?? 0;
    return { items, next: skip + take < total ? String(skip + take) : null, total };
  }

  @Post('read')
  @Allow(...memberRoles)
  @Does('Mark your notifications as read')
  async markRead(@Calling() { actor }: Call, @Body() { ids }: MarkReadRequest): Promise<void> {
    await this.database.query(
      `UPDATE notifications SET read_at = now()
       WHERE person_id = $1 AND read_at IS NULL AND ($2::uuid[] IS NULL OR id = ANY($2))`,
      [actor.id, ids ?? null],
    );
  }

  @Get('preferences')
  @Allow(...memberRoles)
  @Answers('Show whether you get mail', NotificationPreferences)
  async getPreferences(@Calling() { actor }: Call): Promise<NotificationPreferences> {
    return { mail: await wantsMail(this.database, actor.id) };
  }

  @Put('preferences')
  @Allow(...memberRoles)
  @Does('Turn your mail on or off')
  async setPreferences(@Calling() { actor }: Call, @Body() { mail }: NotificationPreferences): Promise<void> {
    await this.database.query(
      mail
        ? 'DELETE FROM mail_opt_outs WHERE person_id = $1'
        : 'INSERT INTO mail_opt_outs VALUES ($1) ON CONFLICT DO NOTHING',
      [actor.id],
    );
  }
}

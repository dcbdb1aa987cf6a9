import { LiveFeed } from '@hullmark/approval';
import { LogWatcher } from '@hullmark/event-store';
import { Injectable } from '@nestjs/common';
import { DataSource } from 'typeorm';
import { NotificationFollower } from './notification-follower';

/** Hints at a new notification on its person's live stream, and on nobody else's. */
@Injectable()
export class LiveNotifications extends NotificationFollower {
  private hinted = new Set<string>();

  constructor(
    watcher: LogWatcher,
    private readonly database: DataSource,
    private readonly feed: LiveFeed,
  ) {
    super(watcher);
  }

  /** Rows commit in no set order, so this looks back over a span of time rather than on from a position. */
  protected async catchUp(): Promise<void> {
    const recent = await this.database.query<{ id: string; personId: string; projectId: string }[]>(
      `SELECT id, person_id AS "personId", project_id AS "projectId" FROM notifications
       WHERE created_at > now() - interval '30 seconds'`,
    );
    for (const { id, personId, projectId } of recent)
      if (!this.hinted.has(id)) this.feed.tell(personId, { projectId, type: 'Notified' });
    this.hinted = new Set(recent.map(({ id }) => id));
  }
}

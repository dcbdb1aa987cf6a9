import { type Audience, Projects } from '@hullmark/approval';
import { LogWatcher } from '@hullmark/event-store';
import { DirectoryService } from '@hullmark/identity';
import { Injectable, Logger } from '@nestjs/common';
import { DataSource } from 'typeorm';
import { mayBeTold } from '../notices';
import { NotificationFollower } from '../notification-follower';
import { type Sending, SmtpMailer } from './smtp-mailer';

interface Waiting {
  id: string;
  personId: string;
  projectId: string;
  audience: Audience;
  subject: string;
  body: string;
  path: string;
  attempts: number;
  occurredAt: Date;
  correlationId: string;
  /** The store that this one was restored from may have sent it. */
  restored: boolean;
}

const FIRST_RETRY_S = 5;
const LONGEST_RETRY_S = 900;

/** Older news is not mailed, so a service that starts late floods nobody. */
const NEWS_FOR_MS = 3 * 86_400_000;

/** Work that a backup held unfinished is done by both stores, so an event's causes count as well as itself. */
const FOLLOWS_FROM_BACKUP = `EXISTS (
  WITH RECURSIVE causes AS (
    SELECT position, causation_id FROM events WHERE position = notifications.event_position
    UNION SELECT cause.position, cause.causation_id FROM causes JOIN events cause ON cause.id = causes.causation_id)
  SELECT FROM restores JOIN causes ON causes.position <= restores.position)`;

export async function wantsMail(database: DataSource, personId: string): Promise<boolean> {
  const rows = await database.query<unknown[]>('SELECT FROM mail_opt_outs WHERE person_id = $1', [personId]);
  return rows.length === 0;
}

/**
 * Mails each notification at most once. A row is marked `sending` before the server is called, and goes back to
 * `waiting` only where the server surely has not taken it.
 */
@Injectable()
export class MailOutbox extends NotificationFollower {
  constructor(
    watcher: LogWatcher,
    private readonly database: DataSource,
    private readonly projects: Projects,
    private readonly directory: DirectoryService,
    private readonly mailer: SmtpMailer,
  ) {
    super(watcher);
  }

  protected async catchUp(): Promise<void> {
    while (!this.stopping) {
      const [next] = await this.database.query<Waiting[]>(
        `SELECT id, person_id AS "personId", project_id AS "projectId", audience, subject, body, path,
                mail_attempts AS attempts, occurred_at AS "occurredAt",
                (SELECT correlation_id FROM events WHERE position = event_position) AS "correlationId",
                ${FOLLOWS_FROM_BACKUP} AS restored
         FROM notifications WHERE mail = 'waiting' AND mail_due_at <= now() ORDER BY mail_due_at LIMIT 1`,
      );
      if (!next) return;
      await this.post(next);
    }
  }

  private async post(waiting: Waiting): Promise<void> {
    const { personId, projectId, audience, subject, body, path, attempts, occurredAt } = waiting;
    const to = (await this.directory.load()).people.get(personId);
    const project = await this.projects.byId(projectId);
    const wanted = to && mayBeTold(to, project, audience) && (await wantsMail(this.database, personId));
    const fresh = Date.now() - occurredAt.getTime() < NEWS_FOR_MS;
    if (waiting.restored) {
      await this.take(waiting, 'unknown');
    } else if (!wanted || !fresh) {
      await this.take(waiting, wanted && attempts > 0 ? 'failed' : 'none');
    } else if (await this.take(waiting, 'sending')) {
      const mail = { to, subject: `[${project.details.reference}] ${subject}`, body, path };
      await this.record(waiting, to.email, await this.mailer.send(mail));
    }
  }

  /** False where another copy took it first. */
  private async take(
    { id, attempts }: Waiting,
    state: 'sending' | 'failed' | 'none' | 'unknown',
  ): Promise<boolean> {
    const [, taken] = await this.database.query<[unknown, number]>(
      `UPDATE notifications SET mail = $3, mail_attempts = mail_attempts + 1
       WHERE id = $1 AND mail = 'waiting' AND mail_attempts = $2`,
      [id, attempts, state],
    );
    return taken === 1;
  }

  private async record(
    { id, attempts, correlationId }: Waiting,
    address: string,
    sending: Sending,
  ): Promise<void> {
    if (sending.state !== 'sent') {
      const msg = `A mail to ${address} is ${sending.state}: ${sending.reason}`;
      Logger.warn({ service: 'notification', correlationId, msg });
    }
    await this.database.query(
      'UPDATE notifications SET mail = $2, mail_due_at = now() + make_interval(secs => $3) WHERE id = $1',
      [id, sending.state, Math.min(FIRST_RETRY_S * 2 ** attempts, LONGEST_RETRY_S)],
    );
  }
}

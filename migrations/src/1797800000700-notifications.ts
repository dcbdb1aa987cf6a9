import type { MigrationInterface, QueryRunner } from 'typeorm';

export class Notifications1797800000700 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    // None of these is a read model: a rebuild must not forget who has been told what.
    await runner.query(`
      CREATE TABLE notifications (
        id uuid PRIMARY KEY DEFAULT gen_random_uuid(),
        event_id uuid NOT NULL,
        event_position bigint NOT NULL,
        event_type text NOT NULL,
        occurred_at timestamptz NOT NULL,
        person_id uuid NOT NULL,
        project_id uuid NOT NULL,
        audience text NOT NULL,
        subject text NOT NULL,
        body text NOT NULL,
        path text NOT NULL,
        created_at timestamptz NOT NULL DEFAULT now(),
        read_at timestamptz,
        mail text NOT NULL CHECK (mail IN ('none', 'waiting', 'sending', 'sent', 'failed', 'unknown')),
        mail_attempts integer NOT NULL DEFAULT 0,
        mail_due_at timestamptz NOT NULL DEFAULT now(),
        UNIQUE (event_id, person_id)
      );
      CREATE INDEX notifications_person ON notifications (person_id, event_position);
      CREATE INDEX notifications_created ON notifications (created_at);
      CREATE INDEX notifications_mail_waiting ON notifications (mail_due_at) WHERE mail = 'waiting';

      CREATE TABLE mail_opt_outs (person_id uuid PRIMARY KEY);

      -- What the log held before there were notifications is no news to anyone.
      CREATE TABLE notifications_start AS SELECT coalesce(max(position), 0) AS position FROM events;
    `);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query('DROP TABLE notifications, mail_opt_outs, notifications_start');
  }
}

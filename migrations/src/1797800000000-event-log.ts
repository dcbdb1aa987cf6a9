import type { MigrationInterface, QueryRunner } from 'typeorm';

export class EventLog1797800000000 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      CREATE TABLE events (
        position bigint PRIMARY KEY,
        id uuid NOT NULL UNIQUE,
        stream text NOT NULL,
        version integer NOT NULL CHECK (version > 0),
        type text NOT NULL,
        schema_version integer NOT NULL,
        data jsonb NOT NULL,
        actor jsonb NOT NULL,
        occurred_at timestamptz(3) NOT NULL,
        correlation_id text NOT NULL,
        causation_id uuid,
        previous_hash text,
        hash text NOT NULL,
        CONSTRAINT events_stream_version UNIQUE (stream, version)
      );

      CREATE FUNCTION refuse_change_to_events() RETURNS trigger LANGUAGE plpgsql AS $$
        BEGIN RAISE EXCEPTION 'The event log is append-only.'; END
      $$;
      CREATE TRIGGER events_append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON events
        FOR EACH STATEMENT EXECUTE FUNCTION refuse_change_to_events();

      CREATE TABLE log_head (
        only_row boolean PRIMARY KEY DEFAULT true CHECK (only_row),
        position bigint NOT NULL
      );
      INSERT INTO log_head (position) VALUES (0);

      CREATE TABLE command_receipts (
        actor_id text NOT NULL,
        key text NOT NULL,
        fingerprint text NOT NULL,
        first_position bigint NOT NULL,
        last_position bigint NOT NULL,
        PRIMARY KEY (actor_id, key)
      );
    `);
  }

  down(): Promise<void> {
    return Promise.reject(new Error('The event log is never dropped. Restore a backup instead.'));
  }
}

import type { MigrationInterface, QueryRunner } from 'typeorm';

export class IdentityAndProjects1797800000200 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    // people, projects and project_members are read models, which a rebuild empties. So no foreign key points at them.
    await runner.query(`
      CREATE TABLE people (
        id uuid PRIMARY KEY,
        organisation_id uuid NOT NULL,
        email text NOT NULL UNIQUE,
        name text NOT NULL,
        title text NOT NULL,
        roles text[] NOT NULL,
        active boolean NOT NULL
      );

      CREATE TABLE projects (id uuid PRIMARY KEY, reference text NOT NULL, name text NOT NULL);
      CREATE UNIQUE INDEX projects_reference ON projects (upper(reference));

      CREATE TABLE project_members (person_id uuid, project_id uuid, PRIMARY KEY (person_id, project_id));

      CREATE TABLE passwords (person_id uuid PRIMARY KEY, hash text NOT NULL);

      CREATE TABLE tokens (
        id uuid PRIMARY KEY,
        person_id uuid NOT NULL,
        kind text NOT NULL,
        name text NOT NULL,
        secret_hash text NOT NULL UNIQUE,
        created_at timestamptz NOT NULL,
        expires_at timestamptz
      );
      CREATE INDEX tokens_person ON tokens (person_id);

      CREATE TABLE uploads (
        project_id uuid,
        person_id uuid,
        sha256 text,
        size float8 NOT NULL,
        media_type text NOT NULL,
        PRIMARY KEY (project_id, person_id, sha256)
      );
    `);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query('DROP TABLE uploads, tokens, passwords, project_members, projects, people');
  }
}

import type { MigrationInterface, QueryRunner } from 'typeorm';

export class UsedDefaults1797800000730 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query('CREATE TABLE used_defaults (hash text PRIMARY KEY, figure jsonb NOT NULL)');
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query('DROP TABLE used_defaults');
  }
}

import type { MigrationInterface, QueryRunner } from 'typeorm';

export class PartCorrelation1797800001450 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query("ALTER TABLE calculation_parts ADD correlation_id text NOT NULL DEFAULT ''");
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query('ALTER TABLE calculation_parts DROP correlation_id');
  }
}

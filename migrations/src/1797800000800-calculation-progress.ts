import type { MigrationInterface, QueryRunner } from 'typeorm';

export class CalculationProgress1797800000800 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`CREATE TABLE calculation_progress (
      calculation_id uuid PRIMARY KEY,
      fraction double precision,
      stage text,
      reported_at timestamptz NOT NULL
    )`);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query('DROP TABLE calculation_progress');
  }
}

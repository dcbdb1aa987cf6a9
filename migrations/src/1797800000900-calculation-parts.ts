import type { MigrationInterface, QueryRunner } from 'typeorm';

export class CalculationParts1797800000900 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`CREATE TABLE calculation_parts (
      calculation_id uuid NOT NULL,
      key text NOT NULL,
      place integer NOT NULL,
      check_id text NOT NULL,
      revision integer NOT NULL,
      name text NOT NULL,
      input text NOT NULL,
      result text,
      failure text,
      claim uuid,
      attempts integer NOT NULL DEFAULT 0,
      due_at timestamptz NOT NULL DEFAULT now(),
      PRIMARY KEY (calculation_id, key)
    )`);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query('DROP TABLE calculation_parts');
  }
}

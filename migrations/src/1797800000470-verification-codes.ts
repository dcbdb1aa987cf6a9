import type { MigrationInterface, QueryRunner } from 'typeorm';

export class VerificationCodes1797800000470 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(
      'CREATE TABLE verification_codes (code text PRIMARY KEY, project_id uuid NOT NULL, issued_id uuid NOT NULL)',
    );
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query('DROP TABLE verification_codes');
  }
}

import { setTimeout as sleep } from 'node:timers/promises';
import { CalculationFailed, type PartSpreader } from '@hullmark/calculator';
import type { PartJob } from '@hullmark/checks';
import { Injectable } from '@nestjs/common';
import { DataSource } from 'typeorm';

const LOOK_EVERY_MS = 300;

const OURS = 'calculation_id = $1 AND key = ANY($2)';

/** A run's side of the table of parts. They are not history: a row lasts until its run has ended. */
@Injectable()
export class StoredParts {
  constructor(private readonly database: DataSource) {}

  /** Offers the parts to every calculation service, and waits. Those that an earlier attempt finished are there already. */
  spreaderFor(calculationId: string, correlationId: string): PartSpreader {
    return (signal) => async (jobs, onFinished) => {
      const ours = [calculationId, jobs.map(({ key }) => key)];
      await this.offer(calculationId, correlationId, jobs);
      for (;;) {
        const [{ finished, failure }] = await this.database.query<
          [{ finished: number; failure: string | null }]
        >(
          `SELECT count(result)::int AS finished, min(failure) AS failure
             FROM calculation_parts WHERE ${OURS}`,
          ours,
        );
        if (failure !== null) throw new CalculationFailed(failure);
        onFinished(finished);
        if (finished === jobs.length) break;
        await sleep(LOOK_EVERY_MS, undefined, { signal });
      }
      const rows = await this.database.query<{ key: string; result: string }[]>(
        `SELECT key, result FROM calculation_parts WHERE ${OURS} ORDER BY array_position($2, key)`,
        ours,
      );
      if (rows.length < jobs.length) throw new Error('The parts were withdrawn before they were read.');
      return rows.map(({ result }) => result);
    };
  }

  /** Whoever is working on one of them finds its claim gone, and stops. */
  async withdraw(calculationId: string): Promise<void> {
    await this.database.query('DELETE FROM calculation_parts WHERE calculation_id = $1', [calculationId]);
  }

  private async offer(calculationId: string, correlationId: string, jobs: PartJob[]): Promise<void> {
    await this.database.query(
      `INSERT INTO calculation_parts (calculation_id, correlation_id, key, place, check_id, revision, name, input)
       SELECT $1, $2, key, place, "check", revision, name, input
         FROM json_to_recordset($3) AS job (key text, place int, "check" text, revision int, name text, input text)
       ON CONFLICT DO NOTHING`,
      [calculationId, correlationId, JSON.stringify(jobs.map((job, place) => ({ ...job, place })))],
    );
  }
}

import type { PartJob } from '@hullmark/checks';
import { packs } from '@hullmark/rules';
import type { DataSource } from 'typeorm';

export interface PartClaim extends PartJob {
  calculationId: string;
  correlationId: string;
  token: string;
  /** Counted when the claim is made, so that an attempt which kills its service counts too. */
  attempt: number;
}

const LEASE_END = `now() + interval '20 seconds'`;

/** While services of two releases run side by side, each takes only the parts whose code it has. */
const knownRevisions = packs.flatMap(({ checks }) =>
  checks.filter(({ parts }) => parts).map(({ id, revision }) => `${id} ${revision}`),
);

/** The leases on parts. All times are the database's. */
export class PartClaims {
  constructor(private readonly database: DataSource) {}

  /** By their place in their run, so that a small sweep does not wait for the end of a large one. */
  async take(): Promise<PartClaim | undefined> {
    const [claim] = await this.database.query<PartClaim[]>(
      `WITH next AS (
         SELECT calculation_id, key FROM calculation_parts
          WHERE result IS NULL AND failure IS NULL AND due_at <= now() AND check_id || ' ' || revision = ANY($1)
          ORDER BY place, due_at LIMIT 1 FOR UPDATE SKIP LOCKED),
       taken AS (
         UPDATE calculation_parts p SET claim = gen_random_uuid(), attempts = attempts + 1, due_at = ${LEASE_END}
           FROM next WHERE (p.calculation_id, p.key) = (next.calculation_id, next.key)
         RETURNING p.calculation_id AS "calculationId", p.key, check_id AS "check", revision, name, input,
                   correlation_id AS "correlationId", claim AS token, attempts AS attempt)
       SELECT * FROM taken`,
      [knownRevisions],
    );
    return claim;
  }

  /** False if the part has been withdrawn, or has passed to another service. */
  renew(claim: PartClaim): Promise<boolean> {
    return this.update(claim, `due_at = ${LEASE_END}`);
  }

  finish(claim: PartClaim, result: string): Promise<boolean> {
    return this.update(claim, 'claim = NULL, result = $4', result);
  }

  async fail(claim: PartClaim, reason: string): Promise<void> {
    await this.update(claim, 'claim = NULL, failure = $4', reason);
  }

  /** Hands the part back as if it had not been claimed. */
  async release(claim: PartClaim): Promise<void> {
    await this.update(claim, 'claim = NULL, attempts = attempts - 1, due_at = now()');
  }

  private async update(claim: PartClaim, changes: string, ...values: unknown[]): Promise<boolean> {
    const [, changed] = await this.database.query<[unknown, number]>(
      `UPDATE calculation_parts SET ${changes} WHERE calculation_id = $1 AND key = $2 AND claim = $3`,
      [claim.calculationId, claim.key, claim.token, ...values],
    );
    return changed > 0;
  }
}

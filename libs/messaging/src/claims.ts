import { preparedQuery } from '@hullmark/event-store';
import type { DataSource } from 'typeorm';
import { DUE_CHANNEL } from './inbox';
import type { Subscription } from './subscription';

export interface Claim {
  id: string;
  token: string;
  eventId: string;
  /** Counted when the claim is made, so that an attempt which kills its worker counts too. */
  attempt: number;
  /** The last attempt never ended: its lease ran out. */
  abandoned: boolean;
  /** Nor did the one before it. */
  abandonedTwice: boolean;
}

/** What a worker already has in hand. */
export interface Holding {
  ids: readonly string[];
  anyAbandoned: boolean;
}

/**
 * A worker takes one abandoned delivery at a time, or one that kills its process would take the same
 * bystanders with it each time, and they would be parked together.
 */
const OPEN = `subscription = $1 AND event_type = ANY($2) AND state IN ('waiting', 'parked')
              AND due_at < 'infinity' AND id <> ALL($3) AND (claim IS NULL OR NOT $4)`;

const PARKING = `state = 'parked', claim = NULL, parked_at = coalesce(parked_at, now())`;

const ABANDONED = 'The worker died, or lost the database, while it handled this event.';

const after = (ms: string): string => `now() + ${ms} * interval '1 millisecond'`;

/** PostgreSQL's text holds no NUL. */
const storable = (error: string): string => error.slice(0, 4000).replaceAll('\0', '\uFFFD');

/** The leases on one subscription's deliveries. All times are the database's. */
export class Claims {
  constructor(
    private readonly database: DataSource,
    private readonly subscription: Subscription,
    private readonly leaseMs: number,
  ) {}

  async take(holding: Holding): Promise<Claim | undefined> {
    const [claim] = await preparedQuery<Claim>(
      this.database.manager,
      `WITH next AS (
         SELECT id, claim IS NOT NULL AS abandoned, claim IS NOT NULL AND error IS NOT DISTINCT FROM $6 AS twice
           FROM deliveries WHERE ${OPEN} AND due_at <= now()
          ORDER BY due_at, arrival LIMIT 1 FOR UPDATE SKIP LOCKED),
       taken AS (
         UPDATE deliveries d
            SET claim = gen_random_uuid(), attempts = attempts + 1, due_at = ${after('$5')},
                error = CASE WHEN abandoned THEN $6 ELSE error END
           FROM next WHERE d.id = next.id
         RETURNING d.id, claim AS token, event_id AS "eventId", attempts AS attempt, abandoned,
                   twice AS "abandonedTwice")
       SELECT * FROM taken`,
      [...this.open(holding), this.leaseMs, ABANDONED],
    );
    return claim;
  }

  /** Until a retry falls due or another worker's lease runs out. */
  async msUntilDue(holding: Holding): Promise<number> {
    const [due] = await preparedQuery<{ ms: number | null }>(
      this.database.manager,
      `SELECT extract(epoch FROM min(due_at) - now())::float8 * 1000 AS ms FROM deliveries WHERE ${OPEN}`,
      this.open(holding),
    );
    return due?.ms ?? Infinity;
  }

  /** False if the delivery has passed to another worker. */
  renew(claim: Claim): Promise<boolean> {
    return this.update(claim, `due_at = ${after('$3')}`, this.leaseMs);
  }

  async complete(claim: Claim): Promise<void> {
    await this.update(claim, `state = 'done', claim = NULL, error = NULL, parked_at = NULL`);
  }

  async postpone(claim: Claim, error: string, delayMs: number): Promise<void> {
    await this.update(claim, `claim = NULL, error = $3, due_at = ${after('$4')}`, storable(error), delayMs);
  }

  /** Shows the delivery to the admin. It stays parked through later attempts, until one succeeds. */
  async park(claim: Claim, error: string, delayMs: number): Promise<void> {
    const changes = `${PARKING}, error = $3, due_at = ${after('$4')}`;
    await this.update(claim, changes, storable(error), delayMs);
  }

  /** Parks a delivery without the attempt that it was claimed for, until an admin retries it. */
  async parkUntried(claim: Claim): Promise<void> {
    await this.update(claim, `${PARKING}, attempts = attempts - 1, due_at = 'infinity'`);
  }

  /** For a message that stands for no event of ours, and so may be discarded. */
  async reject(claim: Claim, reason: string): Promise<void> {
    await this.update(
      claim,
      `state = 'rejected', claim = NULL, error = $3, parked_at = now()`,
      storable(reason),
    );
  }

  /** Hands the delivery back as if it had not been claimed. */
  async release(claim: Claim): Promise<void> {
    await this.update(claim, 'claim = NULL, attempts = attempts - 1, due_at = now()');
    await this.database.query(`NOTIFY ${DUE_CHANNEL}`);
  }

  private open({ ids, anyAbandoned }: Holding): unknown[] {
    return [this.subscription.name, this.subscription.eventTypes, ids, anyAbandoned];
  }

  private async update({ id, token }: Claim, changes: string, ...values: unknown[]): Promise<boolean> {
    const [, changed] = await this.database.query<[unknown, number]>(
      `UPDATE deliveries SET ${changes} WHERE id = $1 AND claim = $2`,
      [id, token, ...values],
    );
    return changed > 0;
  }
}

import type { DataSource } from 'typeorm';

interface Lag {
  events: number;
  /** The age of the oldest, or 0. */
  seconds: number;
}

export interface Backlog {
  subscriptions: (Lag & { subscription: string; parked: number })[];
  /** Only with Kafka. */
  relay?: Lag;
}

const AGE = 'coalesce(extract(epoch FROM now() - min(occurred_at)), 0)::float8';

/** Of a subscription's checkpoints, one for each release's set of types, the furthest is the one in use. */
const SUBSCRIPTIONS = `
  SELECT subscription, lag.events, lag.seconds,
         (SELECT count(*)::int FROM deliveries d
           WHERE d.subscription = kept.subscription AND state IN ('parked', 'rejected')) AS parked
    FROM (SELECT DISTINCT ON (subscription) * FROM subscription_checkpoints
           ORDER BY subscription, position DESC) kept,
    LATERAL (
      SELECT count(*)::int AS events, ${AGE} AS seconds FROM (
        SELECT occurred_at FROM events e
         WHERE e.position > kept.position AND type = ANY(kept.event_types)
           AND NOT EXISTS (SELECT FROM deliveries d WHERE d.subscription = kept.subscription AND event_id = e.id)
        UNION ALL
        SELECT (SELECT occurred_at FROM events e WHERE e.id = event_id) FROM deliveries d
         WHERE d.subscription = kept.subscription AND state = 'waiting') unfinished) lag`;

/** Positions have no gaps, so nothing is counted. */
const RELAY = `
  WITH published AS (SELECT coalesce(max(position), 0) AS position FROM relay_checkpoints WHERE topic = $1)
  SELECT greatest((SELECT max(position) FROM events) - position, 0)::float8 AS events,
         (SELECT ${AGE} FROM events e WHERE e.position = published.position + 1) AS seconds
    FROM published`;

/**
 * Lag is measured from the log to the finished work, and not in Kafka's offsets, which move on as soon as a message is
 * noted. So any process can tell it of every subscription, also of one whose service is down.
 */
export async function readBacklog(database: DataSource, topic?: string): Promise<Backlog> {
  const subscriptions = await database.query<Backlog['subscriptions']>(SUBSCRIPTIONS);
  const [relay] = topic ? await database.query<Lag[]>(RELAY, [topic]) : [];
  return { subscriptions, relay };
}

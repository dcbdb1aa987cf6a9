import type { EntityManager } from 'typeorm';
import type { Offsets } from './kafka-topic';

export interface RelayCheckpoint {
  /** The log is published up to here. */
  position: number;
  /** The topic has been at least this long. */
  offsets: Offsets;
}

export async function readRelayCheckpoint(database: EntityManager, topic: string): Promise<RelayCheckpoint> {
  const [row] = await database.query<RelayCheckpoint[]>(
    'SELECT position::float8, offsets FROM relay_checkpoints WHERE topic = $1',
    [topic],
  );
  return row ?? { position: 0, offsets: {} };
}

export async function writeRelayCheckpoint(
  database: EntityManager,
  topic: string,
  { position, offsets }: RelayCheckpoint,
): Promise<void> {
  await database.query(
    `INSERT INTO relay_checkpoints AS kept (topic, position, offsets) VALUES ($1, $2, $3)
     ON CONFLICT (topic) DO UPDATE SET position = $2, offsets = $3
       WHERE (kept.position, kept.offsets) <> (excluded.position, excluded.offsets)`,
    [topic, position, offsets],
  );
}

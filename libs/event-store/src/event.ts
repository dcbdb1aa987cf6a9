export interface Actor {
  id: string;
  /** As it was when the event happened. */
  name: string;
}

/** What a decider returns. */
export interface DomainEvent {
  type: string;
  data: object;
}

export interface Envelope {
  id: string;
  /** The place in the whole log: from 1, without gaps, in the order of commit. */
  position: number;
  stream: string;
  /** The place in its stream, from 1. */
  version: number;
  schemaVersion: number;
  actor: Actor;
  /** ISO 8601, in UTC. */
  occurredAt: string;
  correlationId: string;
  causationId: string | null;
  previousHash: string | null;
  hash: string;
}

export type RecordedEvent<E extends DomainEvent = DomainEvent> = E & Envelope;

/** Who asks for an append, and as part of what. */
export interface CommandContext {
  actor: Actor;
  correlationId: string;
  causationId?: string;
  /** A repeat under the same key gets the first result. The fingerprint tells a repeat from another request. */
  idempotency?: { key: string; fingerprint: string };
}

/** The context for work that `event` gave rise to. */
export const causedBy = (event: RecordedEvent, actor: Actor): CommandContext => ({
  actor,
  correlationId: event.correlationId,
  causationId: event.id,
});

/** The first of `events` that is of `type`, where the caller knows that there is one. */
export function eventOf<E extends DomainEvent, T extends E['type']>(
  events: readonly RecordedEvent<E>[],
  type: T,
): RecordedEvent<Extract<E, { type: T }>> {
  const found = events.find((event) => event.type === type);
  if (!found) throw new Error(`The command recorded no ${type}.`);
  return found as RecordedEvent<Extract<E, { type: T }>>;
}

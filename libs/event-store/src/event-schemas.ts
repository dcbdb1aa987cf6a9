import type { DomainEvent, RecordedEvent } from './event';

/** Turns an event's data into that of the next schema version. */
export type Upcaster = (data: object) => object;

/** For each event type, its upcasters from version 1 onwards. The current version is one more than their count. */
export type EventSchemas<E extends DomainEvent = DomainEvent> = Record<E['type'], readonly Upcaster[]>;

function upcastersOf(schemas: EventSchemas, type: string): readonly Upcaster[] {
  const upcasters = schemas[type];
  if (!upcasters)
    throw new Error(`This release does not know the event type ${type}. A newer one may have written it.`);
  return upcasters;
}

export const currentSchemaVersion = (schemas: EventSchemas, type: string): number =>
  upcastersOf(schemas, type).length + 1;

/** The stored row never changes: an old event is brought up to date each time that it is read. */
export function upcast(schemas: EventSchemas, event: RecordedEvent): RecordedEvent {
  const current = currentSchemaVersion(schemas, event.type);
  if (event.schemaVersion === current) return event;
  if (event.schemaVersion > current) {
    throw new Error(
      `Event ${event.position} is version ${event.schemaVersion} of ${event.type}, and this release reads up to ${current}.`,
    );
  }
  const data = upcastersOf(schemas, event.type)
    .slice(event.schemaVersion - 1)
    .reduce((older, upcaster) => upcaster(older), event.data);
  return { ...event, schemaVersion: current, data };
}

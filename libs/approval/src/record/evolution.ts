import type { Actor, DomainEvent, Envelope } from '@hullmark/event-store';
import { notFound } from '@hullmark/refusal';
import { ApiProperty } from '@nestjs/swagger';
import type { Project } from './project';

/** What each event of a feature does to the project. */
export type Evolution<E extends DomainEvent> = {
  [T in E['type']]: (project: Project, data: Extract<E, { type: T }>['data'], event: Envelope) => void;
};

/** Who did a thing, and when. */
export class Act {
  @ApiProperty() byId!: string;
  @ApiProperty() by!: string;
  @ApiProperty({ format: 'date-time' }) at!: string;
}

export const actOf = ({ actor, occurredAt }: { actor: Actor; occurredAt: string }): Act => ({
  byId: actor.id,
  by: actor.name,
  at: occurredAt,
});

export function find<T>(all: ReadonlyMap<string, T>, id: string, what: string): T {
  const found = all.get(id);
  if (!found) throw notFound(what);
  return found;
}

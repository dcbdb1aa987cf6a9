import { randomUUID } from 'node:crypto';
import type { Actor, Envelope } from '@hullmark/event-store';
import type { Evolution } from '../record/evolution';
import type { Project } from '../record/project';
import { type AsBuiltEvent, asBuiltEvolution } from './as-built/assessment';
import { type InspectionEvent, inspectionEvolution } from './inspections/inspection';
import { type NonConformityEvent, nonConformityEvolution } from './non-conformities/non-conformity';

export interface Occasion<Who extends Actor = Actor> {
  actor: Who;
  now: string;
  newId: () => string;
}

export const occasionOf = <Who extends Actor>({ actor }: { actor: Who }): Occasion<Who> => ({
  actor,
  now: new Date().toISOString(),
  newId: randomUUID,
});

type DraftEvent = AsBuiltEvent | InspectionEvent | NonConformityEvent;

const evolution: Evolution<DraftEvent> = {
  ...asBuiltEvolution,
  ...inspectionEvolution,
  ...nonConformityEvolution,
};

const overlaid = <T extends object>(base: T, own: Partial<T>): T =>
  Object.assign(Object.create(base) as T, own);

/** Copies a register and its index by place, so that both hold the same copies. */
function copied<T>(all: Map<string, T>, byPlace: Map<string, T[]>, copy: (item: T) => T) {
  const copies = new Map([...all.values()].map((item) => [item, copy(item)]));
  const copyOf = (item: T): T => copies.get(item) ?? item;
  return [
    new Map([...all].map(([id, item]) => [id, copyOf(item)])),
    new Map([...byPlace].map(([key, items]) => [key, items.map(copyOf)])),
  ] as const;
}

/** The project as it would be after the events decided so far, for a command whose later steps rest on its earlier ones. */
export class Draft {
  readonly project: Project;
  readonly events: DraftEvent[] = [];

  constructor(
    project: Project,
    readonly occasion: Occasion,
  ) {
    const { monitoring } = project;
    const [inspections, inspectionsAt] = copied(monitoring.inspections, monitoring.inspectionsAt, (each) => ({
      ...each,
    }));
    const [nonConformities, nonConformitiesAt] = copied(
      monitoring.nonConformities,
      monitoring.nonConformitiesAt,
      (each) => ({ ...each, repairs: [...each.repairs], recurrences: [...each.recurrences] }),
    );
    const [assessments, assessmentsOf] = copied(monitoring.assessments, monitoring.assessmentsOf, (each) => ({
      ...each,
    }));
    const own = {
      assessments,
      assessmentsOf,
      inspections,
      inspectionsAt,
      nonConformities,
      nonConformitiesAt,
      requests: new Map(),
      requestsAt: new Map(),
    };
    this.project = overlaid(project, { files: new Map(), monitoring: overlaid(monitoring, own) });
  }

  add(events: readonly DraftEvent[]): void {
    const { actor, now } = this.occasion;
    for (const event of events) {
      const version = this.project.version + this.events.push(event);
      evolution[event.type](
        this.project,
        event.data as never,
        { actor, occurredAt: now, version } as Envelope,
      );
    }
  }
}

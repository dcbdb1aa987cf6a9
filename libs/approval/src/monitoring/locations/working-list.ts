import { isDeepStrictEqual } from 'node:util';
import type { Envelope } from '@hullmark/event-store';
import type { CriticalLocation } from '@hullmark/survey';
import { keyOf } from '../../documents/document';
import { type Act, actOf, type Evolution, find } from '../../record/evolution';
import type { Project } from '../../record/project';
import type { RecordedPlan } from '../plan/recorded-plan';

export interface ListedLocation {
  location: CriticalLocation;
  /** A reviewer put it there, so only a reviewer takes it away. */
  requiredBySociety: boolean;
  changed: Act;
  changedAt: number;
}

/** What the next revision of the plan will hold. Nothing is judged against it. */
export class WorkingList {
  /** By `keyOf` their marks. */
  readonly entries = new Map<string, ListedLocation>();
  changedAt = 0;
  /** Someone has worked on it since it last agreed with a submitted plan. */
  edited = false;
}

export type WorkingListEvent =
  | { type: 'LocationListed'; data: { location: CriticalLocation; requiredBySociety: boolean } }
  | { type: 'LocationChanged'; data: { location: CriticalLocation } }
  | { type: 'LocationRemoved'; data: { locationId: string } }
  | { type: 'WorkingListRestarted'; data: { calculationId: string } };

/** The plan that was submitted last, of those that have been read. */
export const latestPlanOf = ({ monitoring }: Project): RecordedPlan | undefined =>
  [...monitoring.plans.values()]
    .sort((a, b) => a.revision.transmittal.number - b.revision.transmittal.number)
    .at(-1);

export const locationsOf = ({ entries }: WorkingList): CriticalLocation[] =>
  [...entries.values()].map(({ location }) => location);

export const agreesWith = (list: WorkingList, plan: RecordedPlan): boolean =>
  list.entries.size === plan.locations.size &&
  locationsOf(list).every((location) => isDeepStrictEqual(location, plan.locations.get(location.id)));

/** A file that leaves out what a reviewer asked for does not take it off the list. */
function startFrom(list: WorkingList, plan: RecordedPlan, changed: Act, changedAt: number): void {
  const before = new Map(list.entries);
  list.entries.clear();
  for (const location of plan.locations.values()) {
    const requiredBySociety = before.get(keyOf(location.id))?.requiredBySociety ?? false;
    list.entries.set(keyOf(location.id), { location, requiredBySociety, changed, changedAt });
  }
  for (const [key, entry] of before)
    if (entry.requiredBySociety && !list.entries.has(key)) list.entries.set(key, entry);
  Object.assign(list, { changedAt, edited: false });
}

/** The list follows a yard's own file, unless that would lose somebody's work. */
export function followLatestPlan(project: Project, version: number): void {
  const list = project.monitoring.workingList;
  const plan = latestPlanOf(project);
  if (!plan) return;
  if (agreesWith(list, plan)) list.edited = false;
  else if (!list.edited) startFrom(list, plan, plan.revision.transmittal.submitted, version);
}

function editing({ monitoring }: Project, { version }: Envelope): WorkingList['entries'] {
  return Object.assign(monitoring.workingList, { changedAt: version, edited: true }).entries;
}

const changeOf = (event: Envelope) => ({ changed: actOf(event), changedAt: event.version });

export const workingListEvolution: Evolution<WorkingListEvent> = {
  LocationListed(project, data, event) {
    editing(project, event).set(keyOf(data.location.id), { ...data, ...changeOf(event) });
  },

  LocationChanged(project, { location }, event) {
    Object.assign(
      find(editing(project, event), keyOf(location.id), 'location'),
      { location },
      changeOf(event),
    );
  },

  LocationRemoved(project, { locationId }, event) {
    editing(project, event).delete(keyOf(locationId));
  },

  WorkingListRestarted({ monitoring }, { calculationId }, event) {
    startFrom(
      monitoring.workingList,
      find(monitoring.plans, calculationId, 'plan'),
      actOf(event),
      event.version,
    );
  },
};

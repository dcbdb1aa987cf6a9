import type { CriticalLocation, HullPlace } from '@hullmark/survey';
import { useSearchParams } from 'react-router';
import { usePhone } from './store/phone';
import type { KeptProject, Outgoing, PlanRevision, QueuedEntry, ReceivedEntry } from './store/records';

export const isAt = (at: HullPlace) => (other: HullPlace) =>
  other.place === at.place && other.locationId === at.locationId && other.hull === at.hull;

export const queuedEntries = (outbox: readonly Outgoing[], projectId: string): QueuedEntry[] =>
  outbox.filter((item) => item.kind === 'entry').filter((entry) => entry.projectId === projectId);

export interface PlaceInHand {
  project: KeptProject;
  revision: PlanRevision;
  location: CriticalLocation;
  at: HullPlace;
  /** Those on the server and those still on the phone, the last observed first. */
  entries: (ReceivedEntry | QueuedEntry)[];
}

/** The place that the address names, if it is in the approved plan that the phone holds. */
export function usePlace(): PlaceInHand | undefined {
  const { projects, outbox } = usePhone();
  const [query] = useSearchParams();
  const part = (name: string) => query.get(name) ?? '';
  const at = { hull: part('hull'), locationId: part('locationId'), place: part('place') };
  const project = projects.find(({ id }) => id === part('project'));
  const location = project?.locations.find(({ id }) => id === at.locationId);
  if (!project?.revision || !location || !project.places.some(isAt(at))) return undefined;
  const received = project.entries.filter(isAt(at));
  const queued = queuedEntries(outbox, project.id)
    .filter(isAt(at))
    .filter(({ id }) => !received.some((entry) => entry.id === id));
  const entries = [...received, ...queued].reverse().sort((a, b) => b.observedAt.localeCompare(a.observedAt));
  return { project, revision: project.revision, location, at, entries };
}

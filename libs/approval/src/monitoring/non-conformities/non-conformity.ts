import { type HullPlace, keyOfPlace, type Measure, type NdtMethod, type Stage } from '@hullmark/survey';
import { type StoredFile, useFiles } from '../../files/stored-file';
import { type Act, actOf, type Evolution, find } from '../../record/evolution';
import type { Project } from '../../record/project';

/** What was missed, and the entry that found it. */
export type Cause =
  | { kind: 'tolerance'; inspectionId: string; stage: Stage; measure: Measure }
  | { kind: 'ndt'; recordId: string; method: NdtMethod }
  | { kind: 'fatigue'; inspectionId: string; stage: Stage; assessmentId: string };

export const nonConformityStatuses = ['open', 'repaired', 'closed', 'conceded'] as const;

export const repairMethods = ['welding', 'realignment', 'grinding'] as const;
export type RepairMethod = (typeof repairMethods)[number];

export interface Miss {
  cause: Cause;
  description: string;
  /** When the entry that found it was observed, which is no later than it was received. */
  observedAt: string;
}

export interface Repair {
  method: RepairMethod;
  description: string;
  repairedAt: string;
  attachments: StoredFile[];
}

/** The readings that a concession accepts, as they were judged. */
export interface ConcededRange {
  least: number;
  greatest: number;
}

export interface Finding extends HullPlace, Miss {
  /** The plan's. */
  remedy: string;
}

export interface NonConformity extends Finding {
  id: string;
  number: number;
  /** `repaired` is still open: it waits for its re-inspection. */
  status: (typeof nonConformityStatuses)[number];
  raised: Act;
  repairs: (Repair & { reported: Act })[];
  /** Other entries that missed the same thing. */
  recurrences: (Miss & { found: Act })[];
  /** `entryId` is the inspection or NDT record that passed. */
  closure?: { entryId: string; closed: Act };
  concession?: { justification: string; range?: ConcededRange; granted: Act };
  /** The project's version when the concession was granted. */
  concededAt?: number;
  /** The project's version when anything that bears on a concession last changed. */
  changedAt: number;
}

export type NonConformityEvent =
  | { type: 'NonConformityRaised'; data: Finding & { nonConformityId: string; number: number } }
  | { type: 'NonConformityRecurred'; data: Miss & { nonConformityId: string } }
  | { type: 'RepairReported'; data: Repair & { nonConformityId: string } }
  | { type: 'NonConformityClosed'; data: { nonConformityId: string; entryId: string } }
  | {
      type: 'ConcessionGranted';
      data: { nonConformityId: string; justification: string; range?: ConcededRange };
    };

export const isOpen = ({ status }: NonConformity): boolean => status === 'open' || status === 'repaired';

export const nonConformitiesAt = ({ monitoring }: Project, place: HullPlace): readonly NonConformity[] =>
  monitoring.nonConformitiesAt.get(keyOfPlace(place)) ?? [];

export const missesOf = (nonConformity: NonConformity): Miss[] => [
  nonConformity,
  ...nonConformity.recurrences,
];

/** In ms since the epoch, and -Infinity where there has been none. */
export const lastRepairOf = ({ repairs }: Pick<NonConformity, 'repairs'>): number =>
  Math.max(...repairs.map(({ repairedAt }) => Date.parse(repairedAt)));

/** The same, of repairs by welding or realignment. */
export const lastWeldingOf = (repairs: NonConformity['repairs']): number =>
  lastRepairOf({ repairs: repairs.filter(({ method }) => method !== 'grinding') });

/** For whatever a reviewer should have seen before granting a concession at this place. */
export function markChangedAt(project: Project, place: HullPlace, version: number): void {
  for (const nonConformity of nonConformitiesAt(project, place).filter(isOpen))
    nonConformity.changedAt = version;
}

const changed = (project: Project, id: string, changedAt: number): NonConformity =>
  Object.assign(find(project.monitoring.nonConformities, id, 'non-conformity'), { changedAt });

/** By the times observed, so that the order in which misses and repairs arrive makes no difference. */
function updateStatus(nonConformity: NonConformity): void {
  if (!isOpen(nonConformity)) return;
  const repairedAt = lastRepairOf(nonConformity);
  const missedSince = missesOf(nonConformity).some(({ observedAt }) => Date.parse(observedAt) > repairedAt);
  nonConformity.status = missedSince ? 'open' : 'repaired';
}

export const nonConformityEvolution: Evolution<NonConformityEvent> = {
  NonConformityRaised(project, { nonConformityId: id, ...finding }, event) {
    const nonConformity: NonConformity = {
      id,
      ...finding,
      status: 'open',
      raised: actOf(event),
      repairs: [],
      recurrences: [],
      changedAt: event.version,
    };
    project.monitoring.nonConformities.set(id, nonConformity);
    project.monitoring.nonConformitiesAt.set(keyOfPlace(finding), [
      ...nonConformitiesAt(project, finding),
      nonConformity,
    ]);
  },

  NonConformityRecurred(project, { nonConformityId, ...miss }, event) {
    const nonConformity = find(project.monitoring.nonConformities, nonConformityId, 'non-conformity');
    nonConformity.recurrences.push({ ...miss, found: actOf(event) });
    markChangedAt(project, nonConformity, event.version);
    updateStatus(nonConformity);
  },

  RepairReported(project, { nonConformityId, ...repair }, event) {
    const nonConformity = changed(project, nonConformityId, event.version);
    nonConformity.repairs.push({ ...repair, reported: actOf(event) });
    updateStatus(nonConformity);
    markChangedAt(project, nonConformity, event.version);
    useFiles(project, repair.attachments, (audience) => audience !== 'observer');
  },

  NonConformityClosed(project, { nonConformityId, entryId }, event) {
    const nonConformity = changed(project, nonConformityId, event.version);
    nonConformity.status = 'closed';
    nonConformity.closure = { entryId, closed: actOf(event) };
  },

  ConcessionGranted(project, { nonConformityId, ...concession }, event) {
    const nonConformity = changed(project, nonConformityId, event.version);
    nonConformity.status = 'conceded';
    nonConformity.concededAt = event.version;
    nonConformity.concession = { ...concession, granted: actOf(event) };
  },
};

import type { HullPlace, Measure, NdtMethod, Stage } from '@hullmark/survey';
import { type StoredFile, useFiles } from '../../files/stored-file';
import { type Act, actOf, type Evolution, find } from '../../record/evolution';
import type { Project } from '../../record/project';

/** What was missed, and the entry that found it. */
export type Cause =
  | { kind: 'tolerance'; inspectionId: string; stage: Stage; measure: Measure }
  | { kind: 'ndt'; recordId: string; method: NdtMethod }
  | { kind: 'fatigue'; inspectionId: string; assessmentId: string };

export const nonConformityStatuses = ['open', 'repaired', 'closed', 'conceded'] as const;

export interface Finding extends HullPlace {
  cause: Cause;
  description: string;
  /** The plan's. */
  remedy: string;
}

export interface NonConformity extends Finding {
  id: string;
  number: number;
  /** `repaired` is still open: it waits for its re-inspection. */
  status: (typeof nonConformityStatuses)[number];
  raised: Act;
  repairs: { description: string; attachments: StoredFile[]; repairedAt: string; reported: Act }[];
  /** Later entries that missed the same thing. */
  recurrences: { cause: Cause; description: string; found: Act }[];
  /** `entryId` is the inspection or NDT record that passed. */
  closure?: { entryId: string; closed: Act };
  concession?: { justification: string; granted: Act };
  /** The project's version when anything that bears on a concession last changed. */
  changedAt: number;
}

export type NonConformityEvent =
  | { type: 'NonConformityRaised'; data: Finding & { nonConformityId: string; number: number } }
  | { type: 'NonConformityRecurred'; data: { nonConformityId: string; cause: Cause; description: string } }
  | {
      type: 'RepairReported';
      data: { nonConformityId: string; description: string; repairedAt: string; attachments: StoredFile[] };
    }
  | { type: 'NonConformityClosed'; data: { nonConformityId: string; entryId: string } }
  | { type: 'ConcessionGranted'; data: { nonConformityId: string; justification: string } };

export const isOpen = ({ status }: NonConformity): boolean => status === 'open' || status === 'repaired';

function moved(project: Project, id: string, status: NonConformity['status'], changedAt: number) {
  return Object.assign(find(project.monitoring.nonConformities, id, 'non-conformity'), { status, changedAt });
}

export const nonConformityEvolution: Evolution<NonConformityEvent> = {
  NonConformityRaised({ monitoring }, { nonConformityId: id, ...finding }, event) {
    monitoring.nonConformities.set(id, {
      id,
      ...finding,
      status: 'open',
      raised: actOf(event),
      repairs: [],
      recurrences: [],
      changedAt: event.version,
    });
  },

  NonConformityRecurred(project, { nonConformityId, ...recurrence }, event) {
    const { recurrences } = moved(project, nonConformityId, 'open', event.version);
    recurrences.push({ ...recurrence, found: actOf(event) });
  },

  RepairReported(project, { nonConformityId, ...repair }, event) {
    const { repairs } = moved(project, nonConformityId, 'repaired', event.version);
    repairs.push({ ...repair, reported: actOf(event) });
    useFiles(project, repair.attachments, (audience) => audience !== 'observer');
  },

  NonConformityClosed(project, { nonConformityId, entryId }, event) {
    moved(project, nonConformityId, 'closed', event.version).closure = { entryId, closed: actOf(event) };
  },

  ConcessionGranted(project, { nonConformityId, justification }, event) {
    const nonConformity = moved(project, nonConformityId, 'conceded', event.version);
    nonConformity.concession = { justification, granted: actOf(event) };
  },
};

import { type HullPlace, type JudgedMeasurement, keyOfPlace, type Stage } from '@hullmark/survey';
import { type StoredFile, useFiles } from '../../files/stored-file';
import { type Act, actOf, type Evolution, find } from '../../record/evolution';

/** Why an entry was kept, but does not count towards a pass until a surveyor confirms it. A miss always counts. */
export const entryFlags = ['plan-changed', 'sign-in-expired', 'place-not-in-plan', 'clock-ahead'] as const;
export type EntryFlag = (typeof entryFlags)[number];

export interface InspectionRequested extends HullPlace {
  requestId: string;
  stage: Stage;
  /** The date from which the place is ready. */
  readyOn: string;
  note: string;
}

export interface InspectionRequest extends InspectionRequested {
  requested: Act;
  answeredBy?: Inspection;
}

export interface InspectionRecorded extends HullPlace {
  /** Chosen by the device that took the entry, so that sending it again adds nothing. */
  inspectionId: string;
  stage: Stage;
  /** By the device's clock. The event's own time is when it was received. */
  observedAt: string;
  /** The plan's revision that the surveyor had in hand. */
  planRevisionId: string;
  /** The plan's revision that the verdicts rest on: the one that governed when it was received. */
  judgedRevisionId: string;
  measurements: JudgedMeasurement[];
  photos: StoredFile[];
  note: string;
  flags: EntryFlag[];
  /** The wrong entry that this one takes the place of. */
  corrects?: { inspectionId: string; reason: string };
}

export interface Inspection extends InspectionRecorded {
  received: Act;
  correctedBy?: Inspection;
  confirmed?: Act & { note: string };
}

export type InspectionEvent =
  | { type: 'InspectionRequested'; data: InspectionRequested }
  | { type: 'InspectionRecorded'; data: InspectionRecorded }
  | { type: 'InspectionConfirmed'; data: { inspectionId: string; note: string } };

export const inspectionEvolution: Evolution<InspectionEvent> = {
  InspectionRequested({ monitoring }, request, event) {
    monitoring.requests.set(request.requestId, { ...request, requested: actOf(event) });
  },

  InspectionRecorded(project, data, event) {
    const { inspections, inspectionsAt, requests } = project.monitoring;
    const inspection: Inspection = { ...data, received: actOf(event) };
    const key = keyOfPlace(data);
    inspections.set(data.inspectionId, inspection);
    inspectionsAt.set(key, [...(inspectionsAt.get(key) ?? []), inspection]);
    if (data.corrects) find(inspections, data.corrects.inspectionId, 'inspection').correctedBy = inspection;
    for (const request of requests.values())
      if (!request.answeredBy && request.stage === data.stage && keyOfPlace(request) === key)
        request.answeredBy = inspection;
    useFiles(project, data.photos, (audience) => audience !== 'observer');
  },

  InspectionConfirmed({ monitoring }, { inspectionId, note }, event) {
    find(monitoring.inspections, inspectionId, 'inspection').confirmed = { ...actOf(event), note };
  },
};

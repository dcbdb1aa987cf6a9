import { type HullPlace, type JudgedMeasurement, keyOfPlace, type Stage } from '@hullmark/survey';
import { type StoredFile, useFiles } from '../../files/stored-file';
import { type Act, actOf, type Evolution, find } from '../../record/evolution';
import type { Project } from '../../record/project';
import { markChangedAt } from '../non-conformities/non-conformity';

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

export const inspectionsAt = ({ monitoring }: Project, place: HullPlace): readonly Inspection[] =>
  monitoring.inspectionsAt.get(keyOfPlace(place)) ?? [];

/** In ms since the epoch. Whatever a device's clock says, nothing was observed after it was received. */
export const timeObserved = ({ observedAt, received }: Inspection): number =>
  Math.min(Date.parse(observedAt), Date.parse(received.at));

export const awaitsConfirmation = ({ flags, confirmed, correctedBy }: Inspection): boolean =>
  flags.length > 0 && !confirmed && !correctedBy;

const openRequestsFor = ({ monitoring }: Project, at: HullPlace & { stage: Stage }): InspectionRequest[] =>
  [...monitoring.requests.values()].filter(
    ({ answeredBy, place, locationId, hull, stage }) =>
      !answeredBy &&
      place === at.place &&
      locationId === at.locationId &&
      hull === at.hull &&
      stage === at.stage,
  );

export const inspectionEvolution: Evolution<InspectionEvent> = {
  InspectionRequested(project, request, event) {
    const { requests } = project.monitoring;
    // Asking again moves the date.
    for (const { requestId } of openRequestsFor(project, request)) requests.delete(requestId);
    requests.set(request.requestId, { ...request, requested: actOf(event) });
  },

  InspectionRecorded(project, data, event) {
    const { inspections } = project.monitoring;
    const inspection: Inspection = { ...data, received: actOf(event) };
    inspections.set(data.inspectionId, inspection);
    project.monitoring.inspectionsAt.set(keyOfPlace(data), [...inspectionsAt(project, data), inspection]);
    markChangedAt(project, data, event.version);
    if (data.corrects) {
      const wrong = find(inspections, data.corrects.inspectionId, 'inspection');
      wrong.correctedBy = inspection;
      markChangedAt(project, wrong, event.version);
    }
    // An entry from before the place was offered is no answer, however late it arrives.
    for (const request of openRequestsFor(project, data))
      if (timeObserved(inspection) >= Math.min(Date.parse(request.requested.at), Date.parse(request.readyOn)))
        request.answeredBy = inspection;
    useFiles(project, data.photos, (audience) => audience !== 'observer');
  },

  InspectionConfirmed(project, { inspectionId, note }, event) {
    const inspection = find(project.monitoring.inspections, inspectionId, 'inspection');
    inspection.confirmed = { ...actOf(event), note };
    markChangedAt(project, inspection, event.version);
  },
};

import { conflict } from '@hullmark/refusal';
import { type HullPlace, keyOfPlace, type Stage } from '@hullmark/survey';
import { find } from '../../record/evolution';
import type { Project } from '../../record/project';
import { followUpAsBuilt } from '../as-built/follow-up';
import { Draft, type Occasion } from '../draft';
import type { MonitoringEvent } from '../events';
import { invalidField, refuseUnknownHull } from '../field-refusals';
import { locationOf, requireGoverningPlan } from '../plan/recorded-plan';
import { closeReinspected } from './consequences';
import { awaitsConfirmation, type InspectionEvent, isWaiting } from './inspection';

interface RequestInspections {
  places: readonly HullPlace[];
  stage: Stage;
  readyOn: string;
  note?: string;
}

export function requestInspections(
  project: Project,
  { places, stage, readyOn, note = '' }: RequestInspections,
  newId: () => string,
): InspectionEvent[] {
  const plan = requireGoverningPlan(project);
  for (const [index, at] of places.entries()) {
    refuseUnknownHull(project, at.hull, `places[${index}].hull`);
    if (!locationOf(plan, at))
      throw invalidField(
        'place-unknown',
        `places[${index}].place`,
        `the plan has no place "${at.place}" at ${at.locationId}.`,
      );
  }
  return [...new Map(places.map((at) => [keyOfPlace(at), at])).values()].map(
    ({ hull, locationId, place }) => ({
      type: 'InspectionRequested',
      data: { requestId: newId(), hull, locationId, place, stage, readyOn, note },
    }),
  );
}

export function cancelRequest({ monitoring }: Project, requestId: string): InspectionEvent[] {
  const request = find(monitoring.requests, requestId, 'inspection request');
  if (!isWaiting(request))
    throw conflict('request-not-open', 'This request has been answered or cancelled already.');
  const { hull, locationId, place, stage } = request;
  return [{ type: 'InspectionRequestCancelled', data: { requestId, hull, locationId, place, stage } }];
}

export function confirmInspection(
  project: Project,
  id: string,
  note: string,
  occasion: Occasion,
): MonitoringEvent[] {
  const inspection = find(project.monitoring.inspections, id, 'inspection');
  if (!awaitsConfirmation(inspection))
    throw conflict(
      'nothing-to-confirm',
      'This entry is not flagged, or has been confirmed or corrected already.',
    );
  const draft = new Draft(project, occasion);
  draft.add([{ type: 'InspectionConfirmed', data: { inspectionId: id, note } }]);
  draft.add(closeReinspected(draft.project, inspection));
  followUpAsBuilt(draft, inspection);
  return draft.events;
}

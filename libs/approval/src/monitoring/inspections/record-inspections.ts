import { conflict } from '@hullmark/refusal';
import {
  asMeasured,
  type CriticalLocation,
  type HullPlace,
  judgeMeasurement,
  type Measurement,
  needsProud,
  type Stage,
} from '@hullmark/survey';
import { isFavourable } from '../../decisions/decision';
import type { StoredFile } from '../../files/stored-file';
import { find } from '../../record/evolution';
import type { Project } from '../../record/project';
import { followUpAsBuilt } from '../as-built/follow-up';
import { Draft, type Occasion } from '../draft';
import type { MonitoringEvent } from '../events';
import { invalidField, refuseUnknownHull } from '../field-refusals';
import { raise } from '../non-conformities/findings';
import { governingPlanOf, locationOf, type RecordedPlan, requireGoverningPlan } from '../plan/recorded-plan';
import { closeReinspected, findingsOf } from './consequences';
import { CLOCK_ALLOWANCE, reckonTime } from './entry-time';
import { type EntryFlag, entryFlags, type Inspection, type InspectionRecorded } from './inspection';

export interface Entry extends HullPlace {
  id: string;
  stage: Stage;
  observedAt: string;
  /** The device's clock at this sending. */
  sentAt?: string;
  /** The governing one, unless this says otherwise. */
  planRevisionId?: string;
  measurements: Measurement[];
  photos?: StoredFile[];
  note?: string;
  signInExpired?: boolean;
  corrects?: InspectionRecorded['corrects'];
}

/** What the surveyor entered. The sign-in and the clock move on between two sendings, so they are no part of it. */
const contentOf = (entry: Omit<Entry, 'id'>): string =>
  JSON.stringify([
    [
      entry.hull,
      entry.locationId,
      entry.place,
      entry.stage,
      Date.parse(entry.observedAt),
      entry.planRevisionId,
    ],
    entry.measurements.map(({ measure, value, line = 'median', proud }) => [measure, value, line, proud]),
    (entry.photos ?? []).map(({ sha256 }) => sha256),
    [entry.note ?? '', entry.corrects?.inspectionId, entry.corrects?.reason],
  ]);

function refuseImpossible(measurement: Measurement, plates: CriticalLocation, path: string): void {
  const { measure, value, line, proud } = measurement;
  const refuse = (field: string, fault: string) =>
    invalidField('measurement-impossible', `${path}.${field}`, fault);
  if (line === 'heel' && measure !== 'misalignment')
    throw refuse('line', `only a misalignment is measured on the heel line, got ${measure}.`);
  if (proud && line !== 'heel')
    throw refuse('proud', `expected only on the heel line, got "${proud}" without it.`);
  if (value < 0 && line === 'heel')
    throw refuse('value', `expected the size of the step, with its side in "proud", got ${value}.`);
  if (!proud && needsProud(measurement, plates))
    throw refuse(
      'proud',
      `expected "thicker" or "thinner": which of the ${plates.thickness} and ${plates.otherThickness} mm plates stands proud.`,
    );
  if (value < 0 && measure !== 'misalignment' && measure !== 'fairness')
    throw refuse('value', `expected 0 or more for ${measure}, got ${value}.`);
  if (value > 180 && measure === 'angle')
    throw refuse('value', `expected an angle of up to 180°, got ${value}.`);
}

function planInHand(project: Project, { planRevisionId }: Entry, path: string): RecordedPlan {
  if (!planRevisionId) return requireGoverningPlan(project);
  const governing = governingPlanOf(project);
  if (governing?.revision.id === planRevisionId) return governing;
  const once = [...project.monitoring.plans.values()].findLast(
    ({ revision, calculation }) =>
      revision.id === planRevisionId &&
      revision.decisions.some(
        ({ outcome, calculations }) => isFavourable(outcome) && calculations.includes(calculation),
      ),
  );
  if (once) return once;
  throw invalidField(
    'plan-unknown',
    `${path}.planRevisionId`,
    `expected a revision of the monitoring plan that has been approved, got ${planRevisionId}.`,
  );
}

function entryToCorrect({ monitoring }: Project, id: string, path: string): Inspection {
  const wrong = monitoring.inspections.get(id);
  if (!wrong) throw invalidField('inspection-unknown', path, `there is no entry ${id} to correct.`);
  if (wrong.correctedBy)
    throw conflict(
      'already-corrected',
      `${path}: that entry has been corrected already. Correct its correction.`,
    );
  return wrong;
}

/** A later visit is an entry of its own. As a correction it would take a true reading off the record. */
function refuseLaterVisit({ observedAt, sentAt }: Entry, wrong: Inspection, now: string, path: string): void {
  if (Date.parse(observedAt) === Date.parse(wrong.observedAt)) return;
  if (reckonTime({ observedAt, sentAt }, now).time <= Date.parse(wrong.received.at) + CLOCK_ALLOWANCE) return;
  throw invalidField(
    'correction-observed-later',
    path,
    `expected a time before the wrong entry was received, at ${wrong.received.at}, got ${observedAt}. Record a later inspection as a new entry.`,
  );
}

function record(draft: Draft, entry: Entry, path: string): void {
  const { project, occasion } = draft;
  const { id, hull, locationId, place, stage, measurements, corrects } = entry;
  const at = { hull, locationId, place };
  refuseUnknownHull(project, hull, `${path}.hull`);

  const wrong = corrects && entryToCorrect(project, corrects.inspectionId, `${path}.corrects.inspectionId`);
  if (wrong) refuseLaterVisit(entry, wrong, occasion.now, `${path}.observedAt`);

  const inHand = planInHand(project, entry, path);
  const governing = governingPlanOf(project);
  const judging = governing && locationOf(governing, at) ? governing : inHand;
  const location = locationOf(judging, at);
  if (!location)
    throw invalidField(
      'place-unknown',
      `${path}.place`,
      `the plan has no place "${place}" at ${locationId}.`,
    );

  for (const [index, each] of measurements.entries())
    refuseImpossible(each, locationOf(inHand, at) ?? location, `${path}.measurements[${index}]`);

  const { time, ahead, behind } = reckonTime(entry, occasion.now, wrong);
  const flagged: Record<EntryFlag, boolean> = {
    'plan-changed': inHand !== governing,
    'sign-in-expired': entry.signInExpired === true,
    'place-not-in-plan': governing !== undefined && judging !== governing,
    'clock-ahead': ahead,
    'clock-behind': behind,
  };
  const data: InspectionRecorded = {
    inspectionId: id,
    ...at,
    stage,
    observedAt: new Date(entry.observedAt).toISOString(),
    reckonedAt: time === Date.parse(entry.observedAt) ? undefined : new Date(time).toISOString(),
    planRevisionId: inHand.revision.id,
    judgedRevisionId: judging.revision.id,
    measurements: measurements.map((each) => judgeMeasurement(location, stage, asMeasured(each))),
    photos: entry.photos ?? [],
    note: entry.note ?? '',
    flags: entryFlags.filter((flag) => flagged[flag]),
    corrects: corrects && { inspectionId: corrects.inspectionId, reason: corrects.reason },
  };
  draft.add([{ type: 'InspectionRecorded', data }]);
  const inspection = find(project.monitoring.inspections, id, 'inspection');
  draft.add(raise(project, findingsOf(project, location, inspection), occasion.newId));
}

/** All or none. An entry that is already on record adds nothing. */
export function recordInspections(
  project: Project,
  entries: readonly Entry[],
  occasion: Occasion,
): MonitoringEvent[] {
  const draft = new Draft(project, occasion);
  const added: Entry[] = [];
  for (const [index, entry] of entries.entries()) {
    const path = `entries[${index}]`;
    const known = draft.project.monitoring.inspections.get(entry.id);
    if (!known) {
      record(draft, entry, path);
      added.push(entry);
    } else if (
      contentOf(known) !==
      contentOf({ ...entry, planRevisionId: entry.planRevisionId ?? known.planRevisionId })
    ) {
      const message = `${path}.id: ${entry.id} is on record with other content. Send a correction under a new id.`;
      throw conflict('entry-id-reused', message, [{ path: `${path}.id`, message }]);
    }
  }
  // Last, so that a pass closes nothing that another entry of the batch misses or corrects.
  for (const entry of added) draft.add(closeReinspected(draft.project, entry));
  // A correction may name another place than the wrong entry did, where an older reading then stands again.
  const corrected = added.flatMap(
    ({ corrects }) => draft.project.monitoring.inspections.get(corrects?.inspectionId ?? '') ?? [],
  );
  for (const at of [...added, ...corrected]) followUpAsBuilt(draft, at);
  return draft.events;
}

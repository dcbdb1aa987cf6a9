import { conflict, invalid, type Refusal } from '@hullmark/refusal';
import { type HullPlace, judgeMeasurement, type Measurement, type Stage } from '@hullmark/survey';
import { isFavourable } from '../../decisions/decision';
import type { StoredFile } from '../../files/stored-file';
import { find } from '../../record/evolution';
import type { Project } from '../../record/project';
import { followUpAsBuilt } from '../as-built/follow-up';
import { Draft, type Occasion } from '../draft';
import type { MonitoringEvent } from '../events';
import { raise } from '../non-conformities/findings';
import { governingPlanOf, type RecordedPlan } from '../plan/recorded-plan';
import { closeReinspected, findingsOf } from './consequences';
import { type EntryFlag, entryFlags, type InspectionRecorded } from './inspection';
import { locationOf } from './readings';

/** How far two honest clocks may differ, in ms. */
export const CLOCK_ALLOWANCE = 5 * 60_000;

export interface Entry extends HullPlace {
  id: string;
  stage: Stage;
  observedAt: string;
  /** The governing one, unless this says otherwise. */
  planRevisionId?: string;
  measurements: Measurement[];
  photos?: StoredFile[];
  note?: string;
  signInExpired?: boolean;
  corrects?: InspectionRecorded['corrects'];
}

export function invalidField(code: string, path: string, fault: string): Refusal {
  const message = `${path}: ${fault}`;
  return invalid(code, message, [{ path, message }]);
}

export function refuseUnknownHull({ details }: Project, hull: string, path: string): void {
  if (details.hulls.includes(hull)) return;
  throw invalidField('hull-unknown', path, `expected one of ${details.hulls.join(', ')}, got "${hull}".`);
}

/** What the surveyor entered. A sign-in may expire between two sendings of one entry, so that is no part of it. */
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
    entry.measurements.map(({ measure, value, line = 'median' }) => [measure, value, line]),
    (entry.photos ?? []).map(({ sha256 }) => sha256),
    [entry.note ?? '', entry.corrects?.inspectionId, entry.corrects?.reason],
  ]);

function refuseImpossible({ measure, value, line }: Measurement, path: string): void {
  const refuse = (field: string, fault: string) =>
    invalidField('measurement-impossible', `${path}.${field}`, fault);
  if (line === 'heel' && measure !== 'misalignment')
    throw refuse('line', `only a misalignment is measured on the heel line, got ${measure}.`);
  if (value < 0 && measure !== 'misalignment' && measure !== 'fairness')
    throw refuse('value', `expected 0 or more for ${measure}, got ${value}.`);
  if (value > 180 && measure === 'angle')
    throw refuse('value', `expected an angle of up to 180°, got ${value}.`);
}

function planInHand(project: Project, { planRevisionId }: Entry, path: string): RecordedPlan {
  const governing = governingPlanOf(project);
  if (governing && (planRevisionId ?? governing.revision.id) === governing.revision.id) return governing;
  if (!planRevisionId)
    throw conflict('no-approved-plan', 'No monitoring plan is approved to inspect against.');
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

function refuseCorrection({ monitoring }: Project, id: string, path: string): void {
  const wrong = monitoring.inspections.get(id);
  if (!wrong) throw invalidField('inspection-unknown', path, `there is no entry ${id} to correct.`);
  if (wrong.correctedBy)
    throw conflict(
      'already-corrected',
      `${path}: that entry has been corrected already. Correct its correction.`,
    );
}

function record(draft: Draft, entry: Entry, path: string): void {
  const { project, occasion } = draft;
  const { id, hull, locationId, place, stage, measurements, corrects } = entry;
  const at = { hull, locationId, place };
  refuseUnknownHull(project, hull, `${path}.hull`);
  for (const [index, each] of measurements.entries())
    refuseImpossible(each, `${path}.measurements[${index}]`);
  if (corrects) refuseCorrection(project, corrects.inspectionId, `${path}.corrects.inspectionId`);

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

  const flagged: Record<EntryFlag, boolean> = {
    'plan-changed': inHand !== governing,
    'sign-in-expired': entry.signInExpired === true,
    'place-not-in-plan': governing !== undefined && judging !== governing,
    'clock-ahead': Date.parse(entry.observedAt) > Date.parse(occasion.now) + CLOCK_ALLOWANCE,
  };
  const data: InspectionRecorded = {
    inspectionId: id,
    ...at,
    stage,
    observedAt: new Date(entry.observedAt).toISOString(),
    planRevisionId: inHand.revision.id,
    judgedRevisionId: judging.revision.id,
    measurements: measurements.map(({ measure, value, line }) =>
      judgeMeasurement(location, stage, { measure, value, line }),
    ),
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

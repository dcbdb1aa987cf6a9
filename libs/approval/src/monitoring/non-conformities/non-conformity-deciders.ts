import { conflict } from '@hullmark/refusal';
import { judgeMeasurement } from '@hullmark/survey';
import { refuseUnlessSeen } from '../../decisions/evidence';
import type { StoredFile } from '../../files/stored-file';
import { find } from '../../record/evolution';
import type { Project } from '../../record/project';
import { refuseUnassessed } from '../as-built/as-built-status';
import { followUpAsBuilt } from '../as-built/follow-up';
import { Draft, type Occasion } from '../draft';
import type { MonitoringEvent } from '../events';
import { invalidField } from '../field-refusals';
import { closeReinspected } from '../inspections/consequences';
import { CLOCK_ALLOWANCE } from '../inspections/entry-time';
import { timeObserved } from '../inspections/inspection';
import { closeRetested } from '../ndt/ndt-consequences';
import { governingPlanOf } from '../plan/recorded-plan';
import {
  type ConcededRange,
  isOpen,
  lastRepairOf,
  missesOf,
  type NonConformity,
  type NonConformityEvent,
  type RepairMethod,
} from './non-conformity';

interface ReportRepair {
  method: RepairMethod;
  description: string;
  repairedAt?: string;
  attachments?: StoredFile[];
}

function stillOpen(project: Project, id: string): NonConformity {
  const nonConformity = find(project.monitoring.nonConformities, id, 'non-conformity');
  if (isOpen(nonConformity)) return nonConformity;
  throw conflict(
    'non-conformity-settled',
    `Non-conformity ${nonConformity.number} is ${nonConformity.status} already.`,
  );
}

export function reportRepair(
  project: Project,
  id: string,
  repair: ReportRepair,
  occasion: Occasion,
): MonitoringEvent[] {
  const nonConformity = stillOpen(project, id);
  const { method, description, repairedAt: stated = occasion.now, attachments = [] } = repair;
  const now = Date.parse(occasion.now);
  const firstSeen = Math.min(...missesOf(nonConformity).map(({ observedAt }) => Date.parse(observedAt)));
  if (Date.parse(stated) < firstSeen || Date.parse(stated) > now + CLOCK_ALLOWANCE) {
    const expected = `a time between the miss, at ${new Date(firstSeen).toISOString()}, and now`;
    throw invalidField('repair-time-impossible', 'repairedAt', `expected ${expected}, got ${stated}.`);
  }
  const repairedAt = new Date(Math.min(Date.parse(stated), now)).toISOString();
  const draft = new Draft(project, occasion);
  draft.add([
    { type: 'RepairReported', data: { nonConformityId: id, method, description, repairedAt, attachments } },
  ]);
  // The pass that closes a repair may have arrived before the report of that repair.
  draft.add(closeReinspected(draft.project, nonConformity));
  draft.add(closeRetested(draft.project, nonConformity));
  followUpAsBuilt(draft, nonConformity);
  return draft.events;
}

/** The readings that a concession would accept: not a mistyped one, nor one that a repair has since bettered. */
export function rangeToConcede(project: Project, nonConformity: NonConformity): ConcededRange | undefined {
  const { cause: subject } = nonConformity;
  if (subject.kind !== 'tolerance') return undefined;
  const entries = missesOf(nonConformity)
    .flatMap(({ cause }) =>
      cause.kind === 'tolerance' ? (project.monitoring.inspections.get(cause.inspectionId) ?? []) : [],
    )
    .filter(({ correctedBy }) => !correctedBy);
  // Afresh, as the place's status is: a revised thickness changes what a step on the heel line comes to.
  const location = governingPlanOf(project)?.locations.get(nonConformity.locationId);
  const values = entries
    .filter((entry) => timeObserved(entry) > lastRepairOf(nonConformity))
    .flatMap(({ measurements }) => measurements.filter(({ measure }) => measure === subject.measure))
    .map((each) => (location ? judgeMeasurement(location, subject.stage, each) : each).judged);
  return values.length > 0 ? { least: Math.min(...values), greatest: Math.max(...values) } : undefined;
}

export function grantConcession(
  project: Project,
  id: string,
  justification: string,
  seenVersion: number,
): NonConformityEvent[] {
  const nonConformity = stillOpen(project, id);
  refuseUnlessSeen(nonConformity.changedAt, seenVersion);
  refuseUnassessed(project, nonConformity);
  const range = rangeToConcede(project, nonConformity);
  return [{ type: 'ConcessionGranted', data: { nonConformityId: id, justification, range } }];
}

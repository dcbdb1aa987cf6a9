import { type CriticalLocation, type HullPlace, type Measure, type Stage, stages } from '@hullmark/survey';
import type { Project } from '../../record/project';
import { isOpen } from '../non-conformities/non-conformity';
import { locationOf, type RecordedPlan } from '../plan/recorded-plan';
import { awaitsConfirmation } from './inspection';
import {
  isConceded,
  nonConformitiesOn,
  type Reading,
  readingsOf,
  standingReadingsOf,
  type Subject,
  worstOf,
} from './readings';

/** From the worst. `outdated` was measured only before a repair; `unconfirmed` only in flagged entries. */
export const measureStatuses = [
  'outside',
  'outdated',
  'missing',
  'unconfirmed',
  'conceded',
  'within',
] as const;
export type MeasureStatus = (typeof measureStatuses)[number];

export interface MeasureProgress {
  measure: Measure;
  status: MeasureStatus;
  /** Of the readings that stand. */
  worst?: Reading;
}

export interface StageProgress {
  stage: Stage;
  /** That of its worst measure. */
  status: MeasureStatus;
  complete: boolean;
  measures: MeasureProgress[];
}

export interface InspectionStatus {
  complete: boolean;
  /** Only those for which the plan has a tolerance. */
  stages: StageProgress[];
}

function statusOf(
  project: Project,
  location: CriticalLocation,
  subject: Subject,
  standing: Reading[],
): MeasureStatus {
  const misses = standing.filter(({ verdict }) => verdict !== 'within');
  if (nonConformitiesOn(project, subject).some(isOpen)) return 'outside';
  if (misses.some((miss) => !isConceded(project, subject, miss))) return 'outside';
  if (standing.length === 0)
    return readingsOf(project, location, subject).length > 0 ? 'outdated' : 'missing';
  if (standing.every(({ inspection }) => awaitsConfirmation(inspection))) return 'unconfirmed';
  return misses.length > 0 ? 'conceded' : 'within';
}

function stageProgress(
  project: Project,
  location: CriticalLocation,
  at: HullPlace,
  stage: Stage,
): StageProgress[] {
  const measures = location.tolerances
    .filter((tolerance) => tolerance.stage === stage)
    .map(({ measure }) => {
      const subject = { ...at, stage, measure };
      const standing = standingReadingsOf(project, location, subject);
      return { measure, status: statusOf(project, location, subject, standing), worst: worstOf(standing) };
    });
  const status = measureStatuses.find((each) => measures.some((measure) => measure.status === each));
  return status ? [{ stage, status, complete: status === 'within' || status === 'conceded', measures }] : [];
}

/** How far a place's measurements meet `plan`. A place of which the plan asks nothing is not complete. */
export function inspectionStatusAt(project: Project, plan: RecordedPlan, at: HullPlace): InspectionStatus {
  const location = locationOf(plan, at);
  const progress = location ? stages.flatMap((stage) => stageProgress(project, location, at, stage)) : [];
  return { complete: progress.length > 0 && progress.every(({ complete }) => complete), stages: progress };
}

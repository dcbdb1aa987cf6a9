import { conflict } from '@hullmark/refusal';
import { find } from '../../record/evolution';
import type { Project } from '../../record/project';
import { Draft, type Occasion } from '../draft';
import type { MonitoringEvent } from '../events';
import { type Standing, standingOf } from './as-built-status';
import type { AsBuiltEvent, Result, Review } from './assessment';
import { followUpAsBuilt, requestFor } from './follow-up';

function withFollowUp(project: Project, event: AsBuiltEvent, occasion: Occasion): MonitoringEvent[] {
  const draft = new Draft(project, occasion);
  draft.add([event]);
  followUpAsBuilt(
    draft,
    find(project.monitoring.assessments, event.data.assessmentId, 'assessment').inspection,
  );
  return draft.events;
}

/** A request may be delivered twice; its result is recorded once. */
export function recordAssessment(
  project: Project,
  id: string,
  result: Result,
  occasion: Occasion,
): MonitoringEvent[] {
  if (find(project.monitoring.assessments, id, 'assessment').result) return [];
  return withFollowUp(project, { type: 'AsBuiltAssessed', data: { assessmentId: id, result } }, occasion);
}

/** After a new sheet or decision, which may have changed what any assessment rests on. */
export function followUpEverywhere(project: Project, occasion: Occasion): MonitoringEvent[] {
  const draft = new Draft(project, occasion);
  for (const [entry] of project.monitoring.inspectionsAt.values()) if (entry) followUpAsBuilt(draft, entry);
  return draft.events;
}

function stillStanding(project: Project, id: string): Standing {
  const standing = standingOf(project, find(project.monitoring.assessments, id, 'assessment'));
  if (standing) return standing;
  throw conflict(
    'assessment-replaced',
    'This assessment no longer counts: its entry, its analysis or the plan has changed, or it has been run again.',
  );
}

export function retryAssessment(project: Project, id: string, newId: () => string): AsBuiltEvent[] {
  const standing = stillStanding(project, id);
  if (standing.status !== 'failed-to-run')
    throw conflict('nothing-to-retry', 'Only an assessment that failed to run can be run again.');
  return [requestFor(standing, newId())];
}

/** An assessment's figures never change, so the reviewer cannot have judged other ones than these. */
export function reviewAssessment(
  project: Project,
  id: string,
  review: Review,
  occasion: Occasion,
): MonitoringEvent[] {
  if (stillStanding(project, id).status !== 'needs-review')
    throw conflict(
      'nothing-to-review',
      'A reviewer judges only what could not be worked out, and only once.',
    );
  return withFollowUp(project, { type: 'AsBuiltReviewed', data: { assessmentId: id, review } }, occasion);
}

import type { NamedPlan } from '@hullmark/letters';
import { notFound } from '@hullmark/refusal';
import { type HullPlace, keyOfPlace, type Stage } from '@hullmark/survey';
import type { Comment } from '../../comments/comment';
import { standingDecisionOf } from '../../decisions/standing';
import type { Project } from '../../record/project';
import { asBuiltStatusAt } from '../as-built/as-built-status';
import { inspectionsAt, isWaiting } from '../inspections/inspection';
import { inspectionStatusAt } from '../inspections/inspection-status';
import { ndtCoverageAt } from '../ndt/ndt-coverage';
import { isOpen, nonConformitiesAt, type NonConformity } from '../non-conformities/non-conformity';
import type { RecordedPlan } from '../plan/recorded-plan';
import type { PlaceView } from './place.dto';

/** For a hull named in a route's path. */
export function refuseAbsentHull({ details }: Project, hull: string): void {
  if (!details.hulls.includes(hull)) throw notFound('hull');
}

export const namedPlan = ({ revision }: RecordedPlan): NamedPlan => ({
  number: revision.document.number,
  revision: revision.label,
  letter: standingDecisionOf(revision)?.letterNumber ?? '',
});

export const nonConformitiesOf = ({ monitoring }: Project, hull: string): NonConformity[] =>
  [...monitoring.nonConformities.values()].filter((each) => each.hull === hull);

export const raisedSurveyCommentsOf = ({ comments }: Project): Comment[] =>
  [...comments.values()].filter(({ kind, status }) => kind === 'survey' && status !== 'draft');

const keyOfStage = (at: HullPlace, stage: Stage): string => keyOfPlace(at) + stage;

/** Every place of `plan` on one hull, in the plan's order. */
export function placesOf(project: Project, plan: RecordedPlan, hull: string): PlaceView[] {
  const requests = new Map(
    [...project.monitoring.requests.values()]
      .filter((request) => request.hull === hull && isWaiting(request))
      .map(({ requestId: id, readyOn, note, ...at }) => [keyOfStage(at, at.stage), { id, readyOn, note }]),
  );
  return [...plan.locations.values()].flatMap((location) =>
    location.places.map(({ name: place, ...where }, index): PlaceView => {
      const at = { hull, locationId: location.id, place };
      const { complete: inspected, stages } = inspectionStatusAt(project, plan, at);
      const { complete: tested, methods, outstanding, records } = ndtCoverageAt(project, location, at);
      const asBuilt = asBuiltStatusAt(project, at);
      const open = nonConformitiesAt(project, at).filter(isOpen);
      const misses = open.length > 0 || stages.some(({ status }) => status === 'outside');
      const unfinished = records + inspectionsAt(project, at).length > 0 ? 'under-way' : 'not-started';
      return {
        id: keyOfPlace(at),
        locationId: location.id,
        title: location.title,
        place,
        number: index + 1,
        ...where,
        status: misses ? 'non-conforming' : inspected && tested && asBuilt.clear ? 'complete' : unfinished,
        inspected,
        stages: stages.map(({ stage, status, complete }) => ({
          stage,
          status,
          complete,
          request: requests.get(keyOfStage(at, stage)),
        })),
        ndt: {
          complete: tested,
          methods: methods.map(({ method, required, tested, met }) => ({ method, required, tested, met })),
          outstanding,
        },
        asBuilt,
        nonConformities: open.map(({ id, number, status, description }) => ({
          id,
          number,
          status,
          description,
        })),
      };
    }),
  );
}

import type { StatedConcession, StatedJudgement } from '@hullmark/letters';
import type { LetterStatus } from '../../letters/currency';
import type { Project } from '../../record/project';
import type { Settings } from '../../settings/settings';
import { standingsAt } from '../as-built/as-built-status';
import { nonConformitiesOf } from '../board/places';
import { lastRepairOf, missesOf, type NonConformity } from '../non-conformities/non-conformity';
import { governingPlanOf } from '../plan/recorded-plan';
import { blockersOf, withoutDrafts } from './blockers';
import type { IssuedStatement } from './statement';

/** A reading that was mistyped, or that a repair has bettered, is not what was accepted as built. */
function describeConceded({ monitoring }: Project, nonConformity: NonConformity): string {
  const misses = missesOf(nonConformity).map(({ cause, description, observedAt }) => {
    if (cause.kind !== 'tolerance') return description;
    if (monitoring.inspections.get(cause.inspectionId)?.correctedBy)
      return `${description} That entry has been corrected.`;
    return Date.parse(observedAt) > lastRepairOf(nonConformity)
      ? description
      : `${description} That was before its repair.`;
  });
  return misses.join('\n');
}

export const concessionsOf = (project: Project, hull: string): StatedConcession[] =>
  nonConformitiesOf(project, hull).flatMap((nonConformity) => {
    const { number, locationId, place, concession } = nonConformity;
    if (!concession) return [];
    return {
      number,
      locationId,
      place,
      description: describeConceded(project, nonConformity),
      justification: concession.justification,
      grantedBy: concession.granted.by,
      grantedAt: concession.granted.at,
    };
  });

export function judgementsOf(project: Project, hull: string): StatedJudgement[] {
  const locations = [...(governingPlanOf(project)?.locations.values() ?? [])];
  return locations
    .flatMap(({ id, places }) =>
      places.flatMap(({ name }) => standingsAt(project, { hull, locationId: id, place: name })),
    )
    .flatMap(({ status, assessment }) => {
      if (status !== 'accepted' || !assessment?.review || !assessment.reviewed) return [];
      const { id, inspection, source, fit, review, reviewed } = assessment;
      return {
        assessmentId: id,
        locationId: inspection.locationId,
        place: inspection.place,
        description: `The fatigue life of ${source.row} (${source.analysis}) with a misalignment of ${fit.offset} mm was not calculated.`,
        justification: review.justification,
        acceptedBy: reviewed.by,
        acceptedAt: reviewed.at,
      };
    });
}

export const repairsOn = (project: Project, hull: string): number =>
  nonConformitiesOf(project, hull).filter(({ status }) => status === 'closed').length;

/** Why it could not be issued today in the same words. So closing a later non-conformity does not bring it back. */
export function overtakingsOfStatement(
  project: Project,
  statement: IssuedStatement,
  settings: Settings,
): string[] {
  if (statement.ended) return [];
  const { hull, concessions, judgements, repaired } = statement.content;
  const plan = governingPlanOf(project);
  const isListed = ({ number, grantedAt }: StatedConcession) =>
    concessions.some((listed) => listed.number === number && listed.grantedAt === grantedAt);
  return [
    ...withoutDrafts(blockersOf(project, hull, settings)).map(({ message }) => message),
    ...(plan && plan.calculation.id !== statement.planCalculationId
      ? ['Another plan has been approved since.']
      : []),
    ...(repairsOn(project, hull) > repaired ? ['A non-conformity has been found and repaired since.'] : []),
    ...concessionsOf(project, hull)
      .filter((concession) => !isListed(concession))
      .map(({ number }) => `It does not list the concession on non-conformity ${number}, granted since.`),
    ...judgementsOf(project, hull)
      .filter(({ assessmentId }) => !judgements.some((listed) => listed.assessmentId === assessmentId))
      .map(
        ({ locationId, place }) =>
          `It does not list the fatigue life at ${locationId}, ${place}, accepted by judgement since.`,
      ),
  ];
}

export const statusOfStatement = (
  project: Project,
  statement: IssuedStatement,
  settings: Settings,
): LetterStatus =>
  statement.ended?.how ??
  (overtakingsOfStatement(project, statement, settings).length > 0 ? 'overtaken' : 'current');

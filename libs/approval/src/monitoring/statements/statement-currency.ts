import type { StatedConcession } from '@hullmark/letters';
import type { LetterStatus } from '../../letters/currency';
import type { Project } from '../../record/project';
import type { Settings } from '../../settings/settings';
import { nonConformitiesOf } from '../board/places';
import { governingPlanOf } from '../plan/recorded-plan';
import { blockersOf, withoutDrafts } from './blockers';
import type { IssuedStatement } from './statement';

export const concessionsOf = (project: Project, hull: string): StatedConcession[] =>
  nonConformitiesOf(project, hull).flatMap(
    ({ number, locationId, place, description, recurrences, status, concession }) =>
      status === 'conceded' && concession
        ? {
            number,
            locationId,
            place,
            description: [description, ...recurrences.map((each) => each.description)].join('\n'),
            justification: concession.justification,
            grantedBy: concession.granted.by,
            grantedAt: concession.granted.at,
          }
        : [],
  );

export const repairsOn = (project: Project, hull: string): number =>
  nonConformitiesOf(project, hull).filter(({ status }) => status === 'closed').length;

/** Why it could not be issued today in the same words. So closing a later non-conformity does not bring it back. */
export function overtakingsOfStatement(
  project: Project,
  statement: IssuedStatement,
  settings: Settings,
): string[] {
  if (statement.ended) return [];
  const { hull, concessions, repaired } = statement.content;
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
  ];
}

export const statusOfStatement = (
  project: Project,
  statement: IssuedStatement,
  settings: Settings,
): LetterStatus =>
  statement.ended?.how ??
  (overtakingsOfStatement(project, statement, settings).length > 0 ? 'overtaken' : 'current');

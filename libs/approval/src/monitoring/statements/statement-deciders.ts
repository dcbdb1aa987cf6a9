import type { StatementContent } from '@hullmark/letters';
import { conflict } from '@hullmark/refusal';
import type { Deciding } from '../../decisions/decision-deciders';
import { refuseUnlessSeen } from '../../decisions/evidence';
import type { StoredFile } from '../../files/stored-file';
import type { Verification } from '../../letters/letter';
import { find } from '../../record/evolution';
import type { Project } from '../../record/project';
import { letterheadOf } from '../../settings/settings';
import { namedPlan, refuseAbsentHull } from '../board/places';
import { governingPlanOf, type RecordedPlan } from '../plan/recorded-plan';
import { blockersOf } from './blockers';
import { versionOfHull } from './hull-version';
import type { IssuedStatement, StatementEvent } from './statement';
import { concessionsOf, judgementsOf, repairsOn, statusOfStatement } from './statement-currency';

interface IssueStatement {
  statementId: string;
  hull: string;
  remarks: string;
  verification: Verification;
  seenVersion: number;
}

const named = ({ id, content }: IssuedStatement) => ({
  statementId: id,
  statementNumber: content.number,
  hull: content.hull,
});

/** A hull has at most one that is neither superseded nor withdrawn. */
const standingStatementOf = ({ monitoring }: Project, hull: string): IssuedStatement | undefined =>
  [...monitoring.statements.values()].find(({ content, ended }) => content.hull === hull && !ended);

function compose(
  project: Project,
  plan: RecordedPlan,
  { hull, remarks }: IssueStatement,
  { approver, settings, directory }: Deciding,
): StatementContent {
  const { reference, name, yardId } = project.details;
  const yard = find(directory.organisations, yardId, 'yard');
  return {
    // From the project's own count, in the same append, so that there is neither gap nor repeat.
    number: `${reference}/CM${String(project.monitoring.statements.size + 1).padStart(3, '0')}`,
    letterhead: letterheadOf(settings, directory),
    addressee: { name: yard.name, addressLines: yard.addressLines },
    project: { reference, name },
    hull,
    plan: namedPlan(plan),
    locations: [...plan.locations.values()].map(({ id, title, places, ndt }) => ({
      id,
      title,
      places: places.length,
      ndt:
        ndt.map(({ method, extent, level }) => `${method} ${extent}%, level ${level}`).join('; ') ||
        'None planned',
    })),
    repaired: repairsOn(project, hull),
    concessions: concessionsOf(project, hull),
    judgements: judgementsOf(project, hull),
    surveyComments: [...project.comments.values()].filter(({ closedHulls }) => closedHulls.includes(hull))
      .length,
    supersedes: standingStatementOf(project, hull)?.content.number,
    remarks,
    signatory: { name: approver.name, title: approver.title },
  };
}

export function issueStatement(
  project: Project,
  command: IssueStatement,
  deciding: Deciding,
): StatementEvent[] {
  const { statementId, hull, verification, seenVersion } = command;
  refuseAbsentHull(project, hull);
  refuseUnlessSeen(versionOfHull(project, hull), seenVersion);
  const plan = governingPlanOf(project);
  const blockers = blockersOf(project, hull, deciding.settings);
  if (!plan || blockers.length > 0) {
    const faults = blockers.map(({ code, message }) => ({ path: 'hull', code, message }));
    throw conflict('statement-blocked', `The statement of hull ${hull} cannot be issued yet.`, faults);
  }
  const earlier = standingStatementOf(project, hull);
  if (earlier && statusOfStatement(project, earlier, deciding.settings) === 'current')
    throw conflict(
      'statement-already-issued',
      `Statement ${earlier.content.number} of hull ${hull} is still current.`,
    );

  const content = compose(project, plan, command, deciding);
  const planCalculationId = plan.calculation.id;
  const issued: StatementEvent = {
    type: 'StatementIssued',
    data: { statementId, statementNumber: content.number, hull, planCalculationId, content, verification },
  };
  if (!earlier) return [issued];
  return [
    issued,
    { type: 'StatementSuperseded', data: { ...named(earlier), byStatementNumber: content.number } },
  ];
}

export function withdrawStatement(
  project: Project,
  statement: IssuedStatement,
  reason: string,
  seenVersion: number,
): StatementEvent[] {
  const { ended, content } = statement;
  if (ended)
    throw conflict(`statement-${ended.how}`, `Statement ${content.number} has already been ${ended.how}.`);
  refuseUnlessSeen(versionOfHull(project, content.hull), seenVersion);
  return [{ type: 'StatementWithdrawn', data: { ...named(statement), reason } }];
}

/** A request may be delivered twice; the statement gets one PDF. */
export const recordStatementRendering = (statement: IssuedStatement, file: StoredFile): StatementEvent[] =>
  statement.file ? [] : [{ type: 'StatementRendered', data: { ...named(statement), file } }];

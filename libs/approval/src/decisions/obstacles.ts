import type { Person } from '@hullmark/identity';
import type { Outcome } from '@hullmark/letters';
import { ApiProperty } from '@nestjs/swagger';
import { judgedVerdictOf } from '../calculations/checklist';
import { defaultsUsedBy } from '../calculations/defaults';
import { staleReasonsOf } from '../calculations/staleness';
import { isUnresolved } from '../comments/comment';
import { isSuperseded, nameOf, type Revision } from '../documents/document';
import type { Settings } from '../settings/settings';
import { isFavourable } from './decision';
import { analysesBehind } from './evidence';
import { standingDecisionOf } from './standing';

export class Obstacle {
  @ApiProperty() code!: string;
  @ApiProperty() message!: string;
  @ApiProperty({ description: 'Whether a justification, which the letter prints, can overcome it.' })
  justifiable!: boolean;
}

/** The outcomes in the same letter, by revision id. */
type Alongside = ReadonlyMap<string, Outcome>;

const bar = (code: string, message: string): Obstacle => ({ code, message, justifiable: false });
const ground = (code: string, message: string): Obstacle => ({ code, message, justifiable: true });

function* commentObstacles({ document }: Revision, outcome: Outcome): Generator<Obstacle> {
  const { number, comments } = document;
  if (comments.some(({ kind, status }) => kind === 'design' && status === 'draft')) {
    yield bar(
      'design-comment-in-draft',
      `A design comment on ${number} is still a draft. Raise or discard it.`,
    );
  }
  if (outcome === 'approved') {
    for (const comment of comments.filter((each) => each.kind === 'design' && isUnresolved(each))) {
      yield bar(
        'design-comment-open',
        `Design comment ${String(comment.number)} on ${number} is not closed.`,
      );
    }
  }
  if (
    outcome === 'approved-with-comments' &&
    !comments.some(({ status }) => status === 'open' || status === 'answered')
  ) {
    yield bar('no-comment-to-approve-with', `${number} has no open comment.`);
  }
}

function* sheetObstacles(analysis: Revision, settings: Settings): Generator<Obstacle> {
  const name = nameOf(analysis);
  const calculation = analysis.calculations.at(-1);
  const verdict = calculation && judgedVerdictOf(calculation);
  if (calculation?.status === 'cancelled')
    yield ground('sheet-cancelled', `The calculation of ${name} was cancelled.`);
  else if (calculation?.status === 'failed-to-run')
    yield ground('sheet-failed-to-run', `The calculation of ${name} failed to run.`);
  else if (!verdict) yield ground('sheet-pending', `The sheet of ${name} is pending.`);
  else if (verdict === 'fail') yield ground('sheet-failed', `The sheet of ${name} fails.`);
  else if (verdict === 'incomplete') yield ground('sheet-incomplete', `The sheet of ${name} is incomplete.`);
  for (const reason of staleReasonsOf(analysis))
    yield ground('sheet-stale', `The sheet of ${name} is stale. ${reason}`);
  for (const { label, settlement } of calculation ? defaultsUsedBy(calculation, settings) : []) {
    if (!settlement)
      yield bar(
        'default-not-accepted',
        `The sheet of ${name} uses an unconfirmed default that nobody has accepted: ${label}.`,
      );
  }
}

function* evidenceObstacles(
  revision: Revision,
  settings: Settings,
  alongside: Alongside,
): Generator<Obstacle> {
  for (const analysis of analysesBehind(revision)) {
    yield* sheetObstacles(analysis, settings);
    if (analysis === revision) continue;
    const onceModelled = revision.document.modelledBy.has(analysis.document);
    if (onceModelled && !analysis.models.some(({ document }) => document === revision.document)) {
      yield ground(
        'drawing-no-longer-modelled',
        `${nameOf(analysis)} no longer models ${revision.document.number}, as an earlier revision did.`,
      );
    }
    if ((alongside.get(analysis.id) ?? standingDecisionOf(analysis)?.outcome) === 'not-approved') {
      yield ground('analysis-not-approved', `${nameOf(analysis)}, on which it rests, is not approved.`);
    }
  }
}

/** What stands in the way of `outcome`, whoever decides. */
export function obstaclesTo(
  revision: Revision,
  outcome: Outcome,
  settings: Settings,
  alongside: Alongside,
): Obstacle[] {
  if (isSuperseded(revision)) return [bar('revision-superseded', `${nameOf(revision)} has been superseded.`)];
  return isFavourable(outcome)
    ? [...commentObstacles(revision, outcome), ...evidenceObstacles(revision, settings, alongside)]
    : [];
}

/** What the sheets behind `outcome` warn of, such as a value in the wrong unit. It stops nothing, but is put before whoever signs. */
export const warningsOn = (revision: Revision, outcome: Outcome): string[] =>
  (isFavourable(outcome) ? analysesBehind(revision) : []).flatMap((analysis) =>
    (analysis.calculations.at(-1)?.sheet?.warnings ?? []).map((text) => `${nameOf(analysis)}: ${text}`),
  );

/** What stands in the way of this approver deciding at all. */
export function obstaclesFor(approver: Person, revision: Revision, settings: Settings): Obstacle[] {
  const { recommendation } = revision;
  if (!recommendation)
    return [bar('not-recommended', `${nameOf(revision)} has no recommendation from a reviewer.`)];
  if (recommendation.recommended.byId === approver.id && !settings.approverMayRecommend) {
    return [
      bar('own-recommendation', `You recommended ${nameOf(revision)}, so another approver must decide it.`),
    ];
  }
  return [];
}

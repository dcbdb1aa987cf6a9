import { ApiProperty, ApiPropertyOptional } from '@nestjs/swagger';
import { type Comment, isUnresolved } from '../../comments/comment';
import { staleReasonsOfDecision, standingDecisionOf } from '../../decisions/standing';
import { nameOf } from '../../documents/document';
import type { Project } from '../../record/project';

import type { PlaceView } from '../board/place.dto';
import { nonConformitiesOf, placesOf } from '../board/places';
import { nameOfSource, type Thresholds, uncoveredHotSpots, unreadAnalysesOf } from '../hot-spots/hot-spots';
import { awaitsConfirmation } from '../inspections/inspection';
import { isOpen } from '../non-conformities/non-conformity';
import { governingPlanOf, type RecordedPlan } from '../plan/recorded-plan';

const blockerCodes = [
  'cm-not-sought',
  'no-governing-plan',
  'plan-has-no-places',
  'plan-approval-stale',
  'design-comment-open',
  'hot-spot-uncovered',
  'hot-spots-unknown',
  'place-not-inspected',
  'entry-unconfirmed',
  'ndt-short',
  'as-built-not-passed',
  'non-conformity-open',
  'survey-comment-open',
  'comment-in-draft',
] as const;

/** What stands in the way of a hull's statement, and where to deal with it. */
export class Blocker {
  @ApiProperty({ enum: blockerCodes }) code!: (typeof blockerCodes)[number];
  @ApiProperty() message!: string;
  @ApiPropertyOptional() documentId?: string;
  @ApiPropertyOptional() commentId?: string;
  @ApiPropertyOptional() nonConformityId?: string;
  @ApiPropertyOptional() locationId?: string;
  @ApiPropertyOptional() place?: string;
}

const NAMED = 5;

const someOf = (names: string[]): string =>
  names.slice(0, NAMED).join('; ') + (names.length > NAMED ? `; and ${names.length - NAMED} more` : '');

function commentBlocker(comment: Comment, code: Blocker['code'], state: string): Blocker {
  const { id: commentId, kind, number, revision } = comment;
  const { id: documentId, number: document } = revision.document;
  return number === undefined
    ? {
        code: 'comment-in-draft',
        message: `A ${kind} comment on ${document} is still a draft.`,
        documentId,
        commentId,
      }
    : { code, message: `Comment ${number} (${kind}) on ${document} is ${state}.`, documentId, commentId };
}

function* planBlockers(project: Project, plan: RecordedPlan, settings: Thresholds): Generator<Blocker> {
  const { id: documentId, comments } = plan.revision.document;
  const name = nameOf(plan.revision);
  const empty = [...plan.locations.values()].filter(({ places }) => places.length === 0).map(({ id }) => id);
  if (empty.length > 0 || plan.locations.size === 0) {
    const message = `The plan, ${name}, has no places${empty.length > 0 ? ` for ${someOf(empty)}` : ''}.`;
    yield { code: 'plan-has-no-places', message, documentId };
  }
  const decision = standingDecisionOf(plan.revision);
  for (const reason of decision ? staleReasonsOfDecision(decision) : [])
    yield { code: 'plan-approval-stale', message: `The plan's approval is stale. ${reason}`, documentId };
  for (const comment of comments) {
    if (comment.kind === 'design' && (comment.status === 'draft' || isUnresolved(comment)))
      yield commentBlocker(comment, 'design-comment-open', 'not closed');
  }
  const uncovered = uncoveredHotSpots(project, plan, settings).map(nameOfSource);
  if (uncovered.length > 0)
    yield {
      code: 'hot-spot-uncovered',
      message: `The plan has no location for these hot spots: ${someOf(uncovered)}.`,
    };
  for (const analysis of unreadAnalysesOf(project)) {
    const message = `${nameOf(analysis)} has no sheet, so its hot spots are not known.`;
    yield { code: 'hot-spots-unknown', message, documentId: analysis.document.id };
  }
}

const placeLacks: [Blocker['code'], string, (place: PlaceView) => boolean][] = [
  ['place-not-inspected', 'is not fully inspected', ({ inspected }) => !inspected],
  ['ndt-short', 'is short of NDT', ({ ndt }) => !ndt.complete],
  [
    'as-built-not-passed',
    'has an as-built fatigue life that is neither passed nor conceded',
    ({ asBuilt }) => !asBuilt.clear,
  ],
];

/** One for each location and lack, since a location may stand for hundreds of places. */
function* placeBlockers(project: Project, plan: RecordedPlan, hull: string): Generator<Blocker> {
  const places = placesOf(project, plan, hull);
  for (const [code, words, lacks] of placeLacks) {
    const lacking = places.filter(lacks);
    for (const locationId of new Set(lacking.map((each) => each.locationId))) {
      const names = lacking.filter((each) => each.locationId === locationId).map(({ place }) => place);
      const place = names.length === 1 ? names[0] : undefined;
      yield { code, message: `${locationId} ${words}, at ${someOf(names)}.`, locationId, place };
    }
  }
}

/** These hold wherever the entry was made, even at a place that is no longer in the plan. */
function* recordBlockers(project: Project, hull: string): Generator<Blocker> {
  for (const entry of project.monitoring.inspections.values()) {
    const { locationId, place, stage, flags } = entry;
    if (entry.hull !== hull || !awaitsConfirmation(entry)) continue;
    const message = `The ${stage} entry at ${locationId}, ${place} is flagged (${flags.join(', ').replaceAll('-', ' ')}), and no surveyor has confirmed it.`;
    yield { code: 'entry-unconfirmed', message, locationId, place };
  }
  for (const { id, number, locationId, place, status } of nonConformitiesOf(project, hull).filter(isOpen)) {
    const state = status === 'repaired' ? 'waits for its re-inspection' : 'is open';
    const message = `Non-conformity ${number}, at ${locationId}, ${place}, ${state}.`;
    yield { code: 'non-conformity-open', message, nonConformityId: id, locationId, place };
  }
  for (const comment of project.comments.values()) {
    if (comment.kind === 'survey' && !comment.closedHulls.includes(hull))
      yield commentBlocker(comment, 'survey-comment-open', `not closed for hull ${hull}`);
  }
}

/** All that stands between a hull and its CM notation statement. */
export function blockersOf(project: Project, hull: string, settings: Thresholds): Blocker[] {
  const plan = governingPlanOf(project);
  const notSought: Blocker = { code: 'cm-not-sought', message: 'The project does not seek the CM notation.' };
  const noPlan: Blocker = { code: 'no-governing-plan', message: 'No approval of a monitoring plan stands.' };
  return [
    ...(project.details.notations.includes('CM') ? [] : [notSought]),
    ...(plan ? [...planBlockers(project, plan, settings), ...placeBlockers(project, plan, hull)] : [noPlan]),
    ...recordBlockers(project, hull),
  ];
}

/** A draft is the society's own, so nobody else learns of one through a blocker. */
export const withoutDrafts = (blockers: Blocker[]): Blocker[] =>
  blockers.filter(({ code }) => code !== 'comment-in-draft');

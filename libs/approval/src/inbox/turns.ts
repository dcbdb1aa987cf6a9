import type { Role } from '@hullmark/identity';
import type { Calculation } from '../calculations/calculation';
import { type Comment, isUnresolved } from '../comments/comment';
import type { Decision } from '../decisions/decision';
import { analysesBehind } from '../decisions/evidence';
import { staleReasonsOfDecision, standingDecisionOf } from '../decisions/standing';
import type { Document, Revision } from '../documents/document';
import type { Audience } from '../record/audience';

export const tasks = ['answer', 'resubmit', 'review', 'close', 'reassess', 'decide', 'survey'] as const;
export type Task = (typeof tasks)[number];

export const roleOfTask = {
  answer: 'yard',
  resubmit: 'yard',
  review: 'reviewer',
  close: 'reviewer',
  reassess: 'reviewer',
  decide: 'approver',
  survey: 'surveyor',
} as const satisfies Record<Task, Role>;

/** Something that a document waits for. It may wait for several people at once. */
export interface Turn {
  task: Task;
  /** The document's latest. */
  revision: Revision;
  since: string;
  /** The comments that it is about. */
  comments: Comment[];
}

type Waiting = Omit<Turn, 'revision'>;

const earliest = (times: string[]): string | undefined => times.toSorted()[0];

/** When the comment passed to the side that now has it. A second word from the same side does not restart it. */
function handedOverAt({ written, thread }: Comment): string {
  let [at, answered] = [written.at, false];
  for (const { kind, written: act } of thread) {
    if (kind === 'reopening' || kind === (answered ? 'reply' : 'answer'))
      [at, answered] = [act.at, kind === 'answer'];
  }
  return at;
}

function commentTurn(task: Task, comments: Comment[], began = handedOverAt): Waiting[] {
  const since = earliest(comments.map(began));
  return since ? [{ task, since, comments }] : [];
}

const raisedOrReopenedAt = ({ written, thread }: Comment): string =>
  (thread.findLast(({ kind }) => kind === 'reopening')?.written ?? written).at;

/** Once the reviewer has put design comments on this revision to the yard, the review waits until they are closed. */
function reviewTurn(revision: Revision, design: Comment[]): Waiting[] {
  const arrived = revision.transmittal.submitted.at;
  const asked = design.filter(
    (comment) =>
      comment.revision === revision ||
      comment.thread.some(
        ({ kind, written }) => ['reply', 'reopening'].includes(kind) && written.at > arrived,
      ),
  );
  if (asked.some(isUnresolved) || revision.calculations.at(-1)?.status === 'pending') return [];
  const later = [
    ...asked.flatMap(({ thread }) => thread.findLast(({ kind }) => kind === 'closure')?.written.at ?? []),
    ...revision.decisions.map(({ decided, ended }) => (ended?.act ?? decided).at),
  ];
  return [{ task: 'review', since: later.toSorted().at(-1) ?? arrived, comments: [] }];
}

const upstreamOf = ({ revision, models, sources }: Calculation): Revision[] => [
  revision,
  ...models,
  ...sources.flatMap(upstreamOf),
];

/** The first change, after the decision, to the documents that it rests on. */
function staleSince({ revision, calculations: cited, decided }: Decision): string {
  const changes = [...cited.flatMap(upstreamOf), ...analysesBehind(revision)]
    .flatMap(({ document }) => document.revisions)
    .flatMap(({ transmittal, calculations }) => [
      transmittal.submitted.at,
      ...calculations.map(({ requested }) => requested.at),
    ]);
  return earliest(changes.filter((at) => at > decided.at)) ?? decided.at;
}

/** Nothing that is the society's own bears on these. */
function yardTurns(revision: Revision, design: Comment[]): Waiting[] {
  const decision = standingDecisionOf(revision);
  const turns = commentTurn(
    'answer',
    design.filter(({ status }) => status === 'open'),
  );
  if (decision?.outcome === 'not-approved')
    turns.push({ task: 'resubmit', since: decision.decided.at, comments: [] });
  return turns;
}

function judgementTurn(revision: Revision, design: Comment[]): Waiting[] {
  const { recommendation } = revision;
  if (recommendation) return [{ task: 'decide', since: recommendation.recommended.at, comments: [] }];
  const decision = standingDecisionOf(revision);
  if (!decision) return reviewTurn(revision, design);
  return staleReasonsOfDecision(decision).length > 0
    ? [{ task: 'reassess', since: staleSince(decision), comments: [] }]
    : [];
}

function societyTurns(revision: Revision, design: Comment[]): Waiting[] {
  const answered = design.filter(({ status }) => status === 'answered');
  const survey = revision.document.comments.filter((each) => each.kind === 'survey' && isUnresolved(each));
  return [
    ...commentTurn('close', answered),
    ...judgementTurn(revision, design),
    ...commentTurn('survey', survey, raisedOrReopenedAt),
  ];
}

/** The yard is shown only its own turns: which of the society's it is would give a recommendation away. */
export function turnsOn(document: Document, audience: Audience): Turn[] {
  const revision = document.revisions.at(-1);
  if (!revision || audience === 'observer') return [];
  const design = document.comments.filter(({ kind }) => kind === 'design');
  return [
    ...yardTurns(revision, design),
    ...(audience === 'society' ? societyTurns(revision, design) : []),
  ].map((turn) => ({ ...turn, revision }));
}

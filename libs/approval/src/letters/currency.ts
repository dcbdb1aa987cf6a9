import type { Decision } from '../decisions/decision';
import { staleReasonsOfDecision } from '../decisions/standing';
import { isSuperseded } from '../documents/document';
import { decisionsOf, type IssuedLetter } from './letter';

export const letterStatuses = ['current', 'overtaken', 'superseded', 'withdrawn'] as const;
export type LetterStatus = (typeof letterStatuses)[number];

export const overtakings = ['later-revision', 'later-decision', 'stale-sheet'] as const;
export type Overtaking = (typeof overtakings)[number];

const hasHappened: Record<Overtaking, (decision: Decision) => boolean> = {
  'later-revision': ({ revision }) => isSuperseded(revision),
  'later-decision': (decision) => decision.revision.decisions.at(-1) !== decision,
  'stale-sheet': (decision) =>
    !isSuperseded(decision.revision) && staleReasonsOfDecision(decision).length > 0,
};

export const overtakingsOf = (decisions: readonly Decision[]): Overtaking[] =>
  overtakings.filter((overtaking) => decisions.some(hasHappened[overtaking]));

/** A letter is current only while every one of its decisions is. */
export function currencyOf(letter: IssuedLetter): { status: LetterStatus; overtakenBy: Overtaking[] } {
  if (letter.ended) return { status: letter.ended.how, overtakenBy: [] };
  const overtakenBy = overtakingsOf(decisionsOf(letter));
  return { status: overtakenBy.length > 0 ? 'overtaken' : 'current', overtakenBy };
}

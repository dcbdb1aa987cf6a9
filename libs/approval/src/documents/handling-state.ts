import { standingDecisionOf } from '../decisions/standing';
import type { Audience } from '../record/audience';
import type { Revision } from './document';

/** Where the work on a revision stands. It is apart from the decision. */
export const handlingStates = ['calculating', 'in-review', 'with-yard', 'recommended', 'decided'] as const;
export type HandlingState = (typeof handlingStates)[number];

export function handlingStateOf(revision: Revision, audience: Audience): HandlingState {
  if (revision.recommendation && audience === 'society') return 'recommended';
  if (standingDecisionOf(revision)) return 'decided';
  if (revision.calculations.at(-1)?.status === 'pending') return 'calculating';
  const unanswered = revision.document.comments.some(
    ({ kind, status }) => kind === 'design' && status === 'open',
  );
  return unanswered ? 'with-yard' : 'in-review';
}

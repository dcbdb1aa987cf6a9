import type { Schema } from '../../api/types';

export type Outcome = Schema<'DecisionView'>['outcome'];

export const outcomeNames: Record<Outcome, string> = {
  approved: 'Approved',
  'approved-with-comments': 'Approved with comments',
  examined: 'Examined',
  'for-information': 'For information',
  'not-approved': 'Not approved',
};

export const outcomeMeanings: Record<Outcome, string> = {
  approved: 'Accepted against the rules.',
  'approved-with-comments': 'Accepted, on condition that its comments are dealt with.',
  examined: 'Reviewed in support of other documents, and not itself approved.',
  'for-information': 'Kept on file, without review or approval.',
  'not-approved': 'To be revised and submitted again.',
};

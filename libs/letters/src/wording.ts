import type { LetterComment, Outcome, Wording } from './letter';

export const standardWording: Wording = {
  salutation: 'Dear Sir or Madam,',
  opening:
    'We have dealt with the documents below, which you submitted for these hulls. Each outcome applies only to the revision shown.',
  closing: 'Yours faithfully,',
  conditions: '',
};

export const outcomeWording: Record<Outcome, { name: string; meaning: string }> = {
  approved: {
    name: 'Approved',
    meaning: 'Accepted against the rules listed in this letter.',
  },
  'approved-with-comments': {
    name: 'Approved with comments',
    meaning:
      'Accepted against the rules listed in this letter, on condition that its comments are dealt with.',
  },
  examined: {
    name: 'Examined',
    meaning: 'Reviewed in support of other documents. It is not itself approved.',
  },
  'for-information': {
    name: 'For information',
    meaning: 'Received and kept on file, without review or approval.',
  },
  'not-approved': {
    name: 'Not approved',
    meaning: 'Not accepted. Please revise it and submit it again.',
  },
};

export const commentWording: Record<LetterComment['kind'], { heading: string; meaning: string }> = {
  design: { heading: 'Design comments', meaning: 'For the yard to answer. The reviewer closes them.' },
  survey: {
    heading: 'Survey comments',
    meaning: 'The attending surveyor verifies and closes them for each hull.',
  },
  note: { heading: 'Notes', meaning: 'No answer is needed.' },
};

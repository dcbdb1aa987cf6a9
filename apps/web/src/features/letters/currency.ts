import type { Letter } from './letter';

export const statusNames: Record<Letter['status'], string> = {
  current: 'Current',
  overtaken: 'Overtaken',
  superseded: 'Superseded',
  withdrawn: 'Withdrawn',
};

export const statusColours: Record<Letter['status'], string> = {
  current: 'green',
  overtaken: 'orange',
  superseded: 'red',
  withdrawn: 'red',
};

export const overtakingWords: Record<Letter['overtakenBy'][number], { name: string; meaning: string }> = {
  'later-revision': { name: 'Revised since', meaning: 'A document in it has a later revision.' },
  'later-decision': { name: 'Decided again', meaning: 'A document in it has been decided again.' },
  'stale-sheet': { name: 'Stale', meaning: 'A calculation that it rests on is out of date.' },
};

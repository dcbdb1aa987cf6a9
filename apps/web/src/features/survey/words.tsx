import { type Measure, type Tolerance, unitOfMeasure } from '@hullmark/survey';
import { Badge } from '@mantine/core';
import type { KeptPlace } from './store/records';

/** Not rounded: a limit shown as 5.33 would make a passing 5.333 look wrong. */
export const inUnit = (measure: Measure, value: number): string =>
  `${Number(value.toFixed(6))}${measure === 'angle' ? '' : ' '}${unitOfMeasure(measure)}`;

export function limitsOf({ measure, min, max }: Tolerance): string {
  const least = min === undefined ? [] : [`at least ${inUnit(measure, min)}`];
  const most = max === undefined ? [] : [`at most ${inUnit(measure, max)}`];
  return [...least, ...most].join(', ');
}

const placeLooks: Record<KeptPlace['status'], { color: string; words: string }> = {
  'not-started': { color: 'gray', words: 'Not started' },
  'under-way': { color: 'cyan', words: 'Under way' },
  'non-conforming': { color: 'red', words: 'Non-conforming' },
  complete: { color: 'green', words: 'Complete' },
};

export const PlaceBadge = ({ status }: Pick<KeptPlace, 'status'>) => (
  <Badge color={placeLooks[status].color}>{placeLooks[status].words}</Badge>
);

type StageStatus = KeptPlace['stages'][number]['status'];

const stageLooks: Record<StageStatus, { color: string; words: string }> = {
  outside: { color: 'red', words: 'Outside tolerance' },
  outdated: { color: 'orange', words: 'Measure again' },
  missing: { color: 'gray', words: 'To be measured' },
  unconfirmed: { color: 'orange', words: 'To be confirmed' },
  conceded: { color: 'teal', words: 'Conceded' },
  within: { color: 'green', words: 'Passed' },
};

export const StageBadge = ({ status }: { status: StageStatus }) => (
  <Badge color={stageLooks[status].color}>{stageLooks[status].words}</Badge>
);

import { Badge } from '@mantine/core';
import { type Outcome, outcomeNames } from './outcomes';

const colours: Record<Outcome, string> = {
  approved: 'green',
  'approved-with-comments': 'teal',
  examined: 'blue',
  'for-information': 'gray',
  'not-approved': 'red',
};

export const OutcomeBadge = ({ outcome }: { outcome: Outcome }) => (
  <Badge display="grid" color={colours[outcome]}>
    {outcomeNames[outcome]}
  </Badge>
);

import { Badge } from '@mantine/core';
import { type Document, stateNames } from './document';

const colours: Record<Document['state'], string> = {
  calculating: 'gray.6',
  'in-review': 'blue',
  'with-yard': 'orange.6',
  recommended: 'violet',
  decided: 'navy.9',
};

/** A dot, where a decision or a verdict is a filled badge: the state only says whose turn it is. */
export const StateBadge = ({ state }: Pick<Document, 'state'>) => (
  <Badge variant="dot" color={colours[state]} fw={500} display="grid">
    {stateNames[state]}
  </Badge>
);

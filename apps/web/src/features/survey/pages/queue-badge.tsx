import { Badge } from '@mantine/core';
import type { Outgoing } from '../store/records';

const looks = {
  waiting: { color: 'yellow', words: 'Waiting' },
  refused: { color: 'red', words: 'Refused' },
  sent: { color: 'gray', words: 'Sent' },
};

export const QueueBadge = ({ state, of }: Pick<Outgoing, 'state'> & { of?: string }) => (
  <Badge color={looks[state].color}>{[looks[state].words, of].filter(Boolean).join(': ')}</Badge>
);

import { Badge } from '@mantine/core';
import { statusColours, statusNames } from './currency';
import type { Letter } from './letter';

export const StatusBadge = ({ letter: { status } }: { letter: Letter }) => (
  <Badge display="grid" color={statusColours[status]}>
    {statusNames[status]}
  </Badge>
);

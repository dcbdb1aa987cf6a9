import { Badge } from '@mantine/core';
import { type Requirement, statusNames } from './requirement';

const colours: Record<Requirement['status'], string> = {
  outstanding: 'gray.6',
  'in-review': 'blue',
  'to-confirm': 'violet',
  'not-accepted': 'red',
  stale: 'orange',
  met: 'green',
  waived: 'teal',
  dropped: 'gray.6',
};

/** A dot while it waits for someone, and filled once there is a result. */
export function RequirementBadge({ status }: Pick<Requirement, 'status'>) {
  const waiting = ['outstanding', 'in-review', 'to-confirm', 'dropped'].includes(status);
  return (
    <Badge display="grid" color={colours[status]} {...(waiting && { variant: 'dot', fw: 500 })}>
      {statusNames[status]}
    </Badge>
  );
}

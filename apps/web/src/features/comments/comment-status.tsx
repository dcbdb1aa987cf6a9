import { Badge, Text } from '@mantine/core';
import { useProject } from '../projects/project';
import { type Comment, statusNames } from './comment';

export const statusColours: Record<Comment['status'], string> = {
  draft: 'violet',
  open: 'orange',
  answered: 'blue',
  closed: 'gray',
};

export const StatusBadge = ({ comment: { status, kind } }: { comment: Comment }) => (
  // An open note asks for nothing.
  <Badge color={kind === 'note' && status === 'open' ? 'gray' : statusColours[status]}>
    {statusNames[status]}
  </Badge>
);

/** How far a survey comment has got among the sister hulls. */
export function HullProgress({ comment: { status, closedHulls } }: { comment: Comment }) {
  const { hulls } = useProject();
  if (status === 'closed' || closedHulls.length === 0) return null;
  return (
    <Text size="xs" c="dimmed">
      Closed for {closedHulls.join(', ')}; open for{' '}
      {hulls.filter((hull) => !closedHulls.includes(hull)).join(', ')}
    </Text>
  );
}

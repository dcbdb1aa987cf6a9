import { Badge, Group, Text } from '@mantine/core';
import type { Schema } from '../../api/types';
import { Day } from '../../components/dates';

export type Turn = Schema<'TurnView'>;

export const yardTaskNames = { answer: 'Answer comments', resubmit: 'Resubmit' };

export const taskNames: Record<Turn['task'], string> = {
  review: 'Review',
  close: 'Close answered comments',
  reassess: 'Look at a stale approval',
  decide: 'Decide',
  survey: 'Close survey comments',
  ...yardTaskNames,
};

export const describeTask = ({ task, commentIds }: Turn): string =>
  taskNames[task] + (commentIds.length > 0 ? ` (${commentIds.length})` : '');

export function DueDate({ turn: { dueOn, overdue } }: { turn: Turn }) {
  return (
    <Group gap={6} style={{ whiteSpace: 'nowrap' }}>
      {dueOn ? (
        <Day value={dueOn} />
      ) : (
        <Text span c="dimmed">
          No date
        </Text>
      )}
      {overdue && <Badge color="red">Overdue</Badge>}
    </Group>
  );
}

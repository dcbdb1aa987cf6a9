import { Button, Group } from '@mantine/core';
import type { ReactNode } from 'react';
import type { Column } from './data-table';

interface Props {
  label: string;
  /** What the row is about, so that a screen reader can tell one row's button from the next. */
  subject: string;
  onClick: () => void;
}

export const RowAction = ({ label, subject, onClick }: Props) => (
  <Button
    variant="subtle"
    color="blue"
    size="compact-sm"
    fw={500}
    aria-label={`${label}: ${subject}`}
    onClick={onClick}
  >
    {label}
  </Button>
);

export const actionsColumn = <Row,>(actions: (row: Row) => ReactNode): Column<Row> => ({
  heading: 'Actions',
  unheaded: true,
  cell: (row) => (
    <Group gap={2} justify="flex-end">
      {actions(row)}
    </Group>
  ),
});

import { Box, Divider, Group, Paper, Title } from '@mantine/core';
import { type ReactNode, useId } from 'react';

interface Props {
  title: string;
  actions?: ReactNode;
  /** No padding, for a table that runs from edge to edge. */
  flush?: boolean;
  children: ReactNode;
}

/** A titled part of a page. */
export function Panel({ title, actions, flush, children }: Props) {
  const id = useId();
  return (
    <Paper component="section" aria-labelledby={id} withBorder miw={0}>
      <Group justify="space-between" gap="xs" px="md" py={6} mih={44}>
        <Title order={2} id={id}>
          {title}
        </Title>
        {actions && <Group gap="xs">{actions}</Group>}
      </Group>
      <Divider />
      <Box p={flush ? 0 : 'md'}>{children}</Box>
    </Paper>
  );
}

import { Text } from '@mantine/core';
import type { ReactNode } from 'react';

/** Small print under what a cell says. */
export const Aside = ({ children }: { children: ReactNode }) => (
  <Text size="xs" c="dimmed">
    {children}
  </Text>
);

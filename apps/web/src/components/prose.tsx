import { Text } from '@mantine/core';

/** What a person wrote, with its line breaks. */
export const Prose = ({ children }: { children: string }) => (
  <Text style={{ whiteSpace: 'pre-wrap', overflowWrap: 'anywhere' }}>{children}</Text>
);

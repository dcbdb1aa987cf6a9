import { Group, Stack } from '@mantine/core';
import { OutcomeBadge } from '../decisions/outcome-badge';
import { RevisionLink } from '../documents/links';
import type { Letter } from './letter';

/** The revisions that a letter decides, with their outcomes. */
export const LetterLines = ({ letter }: { letter: Letter }) => (
  <Stack gap={4}>
    {letter.documents.map(({ revision, outcome }) => (
      <Group key={revision.id} gap="xs">
        <RevisionLink revision={revision} titled />
        <OutcomeBadge outcome={outcome} />
      </Group>
    ))}
  </Stack>
);

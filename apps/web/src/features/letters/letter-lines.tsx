import { Badge, Group, Stack, Text } from '@mantine/core';
import { OutcomeBadge } from '../decisions/outcome-badge';
import { outcomeNames } from '../decisions/outcomes';
import { RevisionLink } from '../documents/links';
import { overtakingWords } from './currency';
import type { Letter } from './letter';

/** The revisions that a letter decides. An outcome that no longer stands loses its badge. */
export const LetterLines = ({ letter }: { letter: Letter }) => (
  <Stack gap={4}>
    {letter.documents.map(({ revision, outcome, overtakenBy }) => (
      <Group key={revision.id} gap="xs">
        <RevisionLink revision={revision} titled />
        {letter.ended || overtakenBy.includes('later-decision') ? (
          <Text span c="dimmed">
            was: {outcomeNames[outcome]}
          </Text>
        ) : (
          <OutcomeBadge outcome={outcome} />
        )}
        {overtakenBy.map((overtaking) => (
          <Badge key={overtaking} color="orange">
            {overtakingWords[overtaking].name}
          </Badge>
        ))}
      </Group>
    ))}
  </Stack>
);

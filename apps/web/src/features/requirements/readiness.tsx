import { Badge, Group, Paper, Progress, SimpleGrid, Text } from '@mantine/core';
import { api } from '../../api/client';
import type { Schema } from '../../api/types';
import { QueryBoundary } from '../../components/query-boundary';
import { notationNames } from '../projects/particulars';
import { useProject } from '../projects/project';

function ProgressCard({
  name,
  meaning,
  progress,
}: {
  name: string;
  meaning: string;
  progress: Schema<'Progress'>;
}) {
  const { total, met, waived, ready } = progress;
  const percent = (count: number) => (total === 0 ? 0 : (100 * count) / total);
  return (
    <Paper component="li" withBorder px="md" py="sm" display="grid">
      <Group justify="space-between" gap={4}>
        <Text fw={600}>{name}</Text>
        <Badge color={ready ? 'green' : 'gray'}>{ready ? 'Ready' : 'Not ready'}</Badge>
      </Group>
      <Text size="xs" c="dimmed">
        {meaning}
      </Text>
      <Progress.Root my={8} aria-hidden>
        <Progress.Section value={percent(met)} color="green" withAria={false} />
        <Progress.Section value={percent(waived)} color="teal.3" withAria={false} />
      </Progress.Root>
      <Text size="xs">
        {total === 0
          ? 'No requirement serves it'
          : `${met} of ${total} met${waived > 0 ? `, ${waived} waived` : ''}`}
      </Text>
    </Paper>
  );
}

export function Readiness() {
  const query = api.useQuery('get', '/api/v1/projects/{projectId}/readiness', {
    params: { path: { projectId: useProject().id } },
  });
  return (
    <QueryBoundary query={query}>
      {({ overall, notations }) => (
        <SimpleGrid
          component="ul"
          aria-label="Readiness"
          cols={{ base: 2, sm: 3, lg: 5 }}
          spacing="sm"
          p={0}
          mt={0}
          mb="md"
        >
          <ProgressCard name="Whole list" meaning="With or without a notation" progress={overall} />
          {notations.map(({ notation, ...progress }) => (
            <ProgressCard
              key={notation}
              name={notation}
              meaning={notationNames[notation]}
              progress={progress}
            />
          ))}
        </SimpleGrid>
      )}
    </QueryBoundary>
  );
}

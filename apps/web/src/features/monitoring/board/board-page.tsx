import { Anchor, Box, Button, Group, Progress as Bar, Stack, Text } from '@mantine/core';
import { Link } from 'react-router';
import { api } from '../../../api/client';
import type { Schema } from '../../../api/types';
import { type Column, RowsTable } from '../../../components/data-table';
import { PageHeader } from '../../../components/page-header';
import { Panel } from '../../../components/panel';
import { EmptyState, QueryBoundary } from '../../../components/query-boundary';
import { useProject } from '../../projects/project';
import { boardPath, NONE, type Progress, statementsPath } from './board';

type Row = Progress & { id: string; to: string };

const count = (heading: string, field: 'requested' | 'started' | 'inspected' | 'tested'): Column<Row> => ({
  heading,
  align: 'right',
  visibleFrom: 'sm',
  cell: (row) => row[field],
});

const columns: Column<Row>[] = [
  {
    heading: 'Part',
    width: '22%',
    cell: ({ id, to }) => (
      <Anchor component={Link} to={to}>
        {id}
      </Anchor>
    ),
  },
  {
    heading: 'Places complete',
    width: '30%',
    cell: ({ id, complete, places }) => (
      <Group gap="xs" wrap="nowrap">
        <Bar
          flex={1}
          miw={40}
          color="green"
          value={(100 * complete) / places}
          aria-label={`${id}: complete`}
        />
        <Text span miw={64} ta="right">
          {complete} of {places}
        </Text>
      </Group>
    ),
  },
  count('Requested', 'requested'),
  count('Started', 'started'),
  count('Inspected', 'inspected'),
  count('NDT complete', 'tested'),
  {
    heading: 'Non-conforming',
    align: 'right',
    cell: ({ nonConforming }) =>
      nonConforming > 0 ? (
        <Text span c="red.9" fw={700}>
          {nonConforming}
        </Text>
      ) : (
        0
      ),
  },
];

function HullProgress({ hull }: { hull: Schema<'HullProgressView'> }) {
  const project = useProject();
  const parts = (part: string, title: string, all: Progress[]): Row[] =>
    all
      .filter(({ name }) => name || all.length > 1)
      .map((progress) => ({
        ...progress,
        id: progress.name ? `${title} ${progress.name}` : `No ${part} given`,
        to: boardPath(project, hull.id, { [part]: progress.name || NONE }),
      }));
  const whole = { ...hull, id: 'Whole hull', to: boardPath(project, hull.id) };
  return (
    <Panel
      flush
      title={`Hull ${hull.id}`}
      actions={
        <>
          <Button component={Link} to={whole.to} size="xs" variant="default">
            Places and report
          </Button>
          <Button component={Link} to={statementsPath(project, hull.id)} size="xs" variant="default">
            Statement
          </Button>
        </>
      }
    >
      {hull.places > 0 ? (
        <RowsTable
          label={`Progress of hull ${hull.id}`}
          columns={columns}
          rows={[whole, ...parts('tank', 'Tank', hull.tanks), ...parts('block', 'Block', hull.blocks)]}
        />
      ) : (
        <EmptyState title="No places yet">
          They come from the monitoring plan, once it is approved.
        </EmptyState>
      )}
      <Box px="md" py="xs" c="dimmed" fz="sm">
        Open non-conformities: {hull.openNonConformities} · Open survey comments: {hull.openSurveyComments}
      </Box>
    </Panel>
  );
}

export function BoardPage() {
  const query = api.useQuery('get', '/api/v1/projects/{projectId}/hulls', {
    params: { path: { projectId: useProject().id } },
  });
  return (
    <>
      <PageHeader
        title="Progress"
        description="The critical places of each hull, held against the approved plan."
      />
      <QueryBoundary query={query}>
        {({ items }) => (
          <Stack>
            {items.map((hull) => (
              <HullProgress key={hull.id} hull={hull} />
            ))}
          </Stack>
        )}
      </QueryBoundary>
    </>
  );
}

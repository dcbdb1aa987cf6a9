import { Box, NativeSelect, SimpleGrid, Text } from '@mantine/core';
import { useState } from 'react';
import { api } from '../../../api/client';
import { optionsOf } from '../../../components/options';
import { Panel } from '../../../components/panel';
import { EmptyState, QueryBoundary } from '../../../components/query-boundary';
import { useProject } from '../../projects/project';

interface Props {
  hull: string;
  /** Each location's name, by its mark. */
  locations: Record<string, string>;
  first: string;
}

export function PlotsPanel({ hull, locations, first }: Props) {
  const [locationId, setLocationId] = useState(first);
  const query = api.useQuery(
    'get',
    '/api/v1/projects/{projectId}/hulls/{hull}/locations/{locationId}/plots',
    {
      params: { path: { projectId: useProject().id, hull, locationId } },
    },
  );
  return (
    <Panel
      title="Measurements against tolerance"
      actions={
        <NativeSelect
          aria-label="Location to plot"
          size="xs"
          maw={280}
          value={locationId}
          onChange={(event) => setLocationId(event.currentTarget.value)}
          data={optionsOf(locations)}
        />
      }
    >
      <QueryBoundary query={query} empty={<EmptyState title="Nothing has been measured here yet" />}>
        {({ items }) => (
          <SimpleGrid cols={{ base: 1, lg: 2 }}>
            {items.map(({ id, title, summary, svg }) => (
              <Box component="figure" key={id} m={0}>
                <img
                  src={`data:image/svg+xml,${encodeURIComponent(svg.replace('<svg ', '<svg font-family="sans-serif" '))}`}
                  alt={title}
                  width="100%"
                />
                <Text component="figcaption" size="xs" c="dimmed">
                  {summary}
                </Text>
              </Box>
            ))}
          </SimpleGrid>
        )}
      </QueryBoundary>
    </Panel>
  );
}

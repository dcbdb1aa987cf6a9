import { Button } from '@mantine/core';
import { api } from '../../../api/client';
import type { Schema } from '../../../api/types';
import { type Column, RowsTable } from '../../../components/data-table';
import { WhoWhen } from '../../../components/dates';
import { notifyFailed } from '../../../components/notify';
import { Panel } from '../../../components/panel';
import { EmptyState, QueryBoundary } from '../../../components/query-boundary';
import { pollWhileRendering } from '../../letters/letter';
import { useProject } from '../../projects/project';
import { RenderedLink } from './rendered-link';

const columns: Column<Schema<'MonitoringReportView'>>[] = [
  { heading: 'Report', cell: ({ number }) => number },
  { heading: 'Asked for', cell: ({ requested }) => <WhoWhen act={requested} /> },
  { heading: 'PDF', cell: (report) => <RenderedLink {...report} /> },
];

export function ReportsPanel({ hull }: { hull: string }) {
  const projectId = useProject().id;
  const query = api.useQuery(
    'get',
    '/api/v1/projects/{projectId}/monitoring-reports',
    { params: { path: { projectId }, query: { hull } } },
    { refetchInterval: ({ state }) => pollWhileRendering(state.data?.items) },
  );
  const request = api.useMutation('post', '/api/v1/projects/{projectId}/hulls/{hull}/monitoring-reports', {
    onError: notifyFailed,
  });
  return (
    <Panel
      flush
      title="Monitoring reports"
      actions={
        <Button
          size="xs"
          loading={request.isPending}
          onClick={() => request.mutate({ params: { path: { projectId, hull } } })}
        >
          Make a report
        </Button>
      }
    >
      <QueryBoundary
        query={query}
        empty={
          <EmptyState title="None yet">
            A report is a PDF of this hull's record as it stands when you ask.
          </EmptyState>
        }
      >
        {({ items }) => <RowsTable label="Monitoring reports" columns={columns} rows={items} />}
      </QueryBoundary>
    </Panel>
  );
}

import { stageNames } from '@hullmark/survey';
import { Anchor, Badge } from '@mantine/core';
import { useState } from 'react';
import { Link } from 'react-router';
import { api } from '../../../api/client';
import type { Schema } from '../../../api/types';
import { type Column, DataTable } from '../../../components/data-table';
import { Day, WhoWhen } from '../../../components/dates';
import { ConfirmDialog } from '../../../components/dialogs';
import { useListState } from '../../../components/list-state';
import { notifyDone } from '../../../components/notify';
import { PageHeader } from '../../../components/page-header';
import { Prose } from '../../../components/prose';
import { EmptyState } from '../../../components/query-boundary';
import { actionsColumn, RowAction } from '../../../components/row-action';
import { useSession } from '../../../session/session';
import { type Project, useProject } from '../../projects/project';
import { EntryDialog } from './entry-dialog';
import { PlaceCell } from './entry-parts';
import { hullFilter, inspectionsPath } from './inspection';
import { RequestButton } from './request-dialog';

type Request = Schema<'InspectionRequestView'>;

const columnsIn = (project: Project): Column<Request>[] => [
  { heading: 'Place', width: '20%', cell: (request) => <PlaceCell at={request} /> },
  { heading: 'Stage', cell: ({ stage }) => stageNames[stage] },
  { heading: 'Ready from', cell: ({ readyOn }) => <Day value={readyOn} /> },
  { heading: 'Note', visibleFrom: 'md', cell: ({ note }) => <Prose>{note}</Prose> },
  { heading: 'Asked by', visibleFrom: 'md', cell: ({ requested }) => <WhoWhen act={requested} stacked /> },
  {
    heading: 'Status',
    cell: ({ inspectionId, cancelled }) =>
      inspectionId ? (
        <Anchor component={Link} to={inspectionsPath(project, inspectionId)}>
          Inspected
        </Anchor>
      ) : (
        <Badge color={cancelled ? 'gray' : 'orange'}>{cancelled ? 'Cancelled' : 'Open'}</Badge>
      ),
  },
];

export function RequestsPage() {
  const project = useProject();
  const session = useSession();
  const surveys = session.hasRole('surveyor');
  const [cancelling, setCancelling] = useState<Request>();
  const cancel = api.useMutation(
    'post',
    '/api/v1/projects/{projectId}/inspection-requests/{requestId}/cancel',
    { onSuccess: () => notifyDone('The request has been cancelled.') },
  );
  const [answering, setAnswering] = useState<Request>();
  const list = useListState({
    hull: hullFilter(project),
    stage: { label: 'Stage', options: stageNames },
    status: { label: 'Status', options: { open: 'Open', answered: 'Inspected', cancelled: 'Cancelled' } },
  });
  const query = api.useQuery('get', '/api/v1/projects/{projectId}/inspection-requests', {
    params: { path: { projectId: project.id }, query: list.query },
  });
  const answer = actionsColumn<Request>(
    (request) =>
      request.status === 'open' && (
        <>
          {surveys && (
            <RowAction label="Record" subject={request.place} onClick={() => setAnswering(request)} />
          )}
          <RowAction label="Cancel" subject={request.place} onClick={() => setCancelling(request)} />
        </>
      ),
  );
  return (
    <>
      <PageHeader
        title="Requests for inspection"
        back={{ to: inspectionsPath(project), label: 'Inspections' }}
        actions={<RequestButton />}
      />
      <DataTable
        label="Requests for inspection"
        list={list}
        query={query}
        search="Search by place or note"
        columns={surveys || session.hasRole('yard') ? [...columnsIn(project), answer] : columnsIn(project)}
        empty={
          <EmptyState title="No requests yet">
            The yard asks when a place is ready for the surveyor.
          </EmptyState>
        }
      />
      {cancelling && (
        <ConfirmDialog
          title="Cancel this request?"
          action="Cancel request"
          refrain="Keep it"
          confirm={() =>
            cancel.mutateAsync({ params: { path: { projectId: project.id, requestId: cancelling.id } } })
          }
          onClose={() => setCancelling(undefined)}
        >
          {cancelling.locationId} {cancelling.place} on hull {cancelling.hull} will no longer be offered. It
          must still be inspected.
        </ConfirmDialog>
      )}
      {answering && <EntryDialog at={answering} onClose={() => setAnswering(undefined)} />}
    </>
  );
}

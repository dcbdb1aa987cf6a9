import { Anchor, Badge } from '@mantine/core';
import { useState } from 'react';
import { Link } from 'react-router';
import { api } from '../../../api/client';
import type { Schema } from '../../../api/types';
import { type Column, DataTable } from '../../../components/data-table';
import { Day, WhoWhen } from '../../../components/dates';
import { useListState } from '../../../components/list-state';
import { PageHeader } from '../../../components/page-header';
import { Prose } from '../../../components/prose';
import { EmptyState } from '../../../components/query-boundary';
import { actionsColumn, RowAction } from '../../../components/row-action';
import { useSession } from '../../../session/session';
import { type Project, useProject } from '../../projects/project';
import { stageNames } from '../../survey/words';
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
    cell: ({ inspectionId }) =>
      inspectionId ? (
        <Anchor component={Link} to={inspectionsPath(project, inspectionId)}>
          Inspected
        </Anchor>
      ) : (
        <Badge color="orange">Open</Badge>
      ),
  },
];

export function RequestsPage() {
  const project = useProject();
  const surveys = useSession().hasRole('surveyor');
  const [answering, setAnswering] = useState<Request>();
  const list = useListState({
    hull: hullFilter(project),
    stage: { label: 'Stage', options: stageNames },
    status: { label: 'Status', options: { open: 'Open', answered: 'Inspected' } },
  });
  const query = api.useQuery('get', '/api/v1/projects/{projectId}/inspection-requests', {
    params: { path: { projectId: project.id }, query: list.query },
  });
  const answer = actionsColumn<Request>(
    (request) =>
      request.status === 'open' && (
        <RowAction label="Record" subject={request.place} onClick={() => setAnswering(request)} />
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
        columns={surveys ? [...columnsIn(project), answer] : columnsIn(project)}
        empty={
          <EmptyState title="No requests yet">
            The yard asks when a place is ready for the surveyor.
          </EmptyState>
        }
      />
      {answering && <EntryDialog at={answering} onClose={() => setAnswering(undefined)} />}
    </>
  );
}

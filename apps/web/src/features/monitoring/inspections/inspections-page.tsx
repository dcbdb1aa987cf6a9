import { inUnit, measureNames, stageNames, stageStatusNames, verdictNames } from '@hullmark/survey';
import { Button, Text } from '@mantine/core';
import { useState } from 'react';
import { Link } from 'react-router';
import { api } from '../../../api/client';
import { type Column, DataTable } from '../../../components/data-table';
import { DateTime, WhoWhen } from '../../../components/dates';
import { useListState } from '../../../components/list-state';
import { PageHeader } from '../../../components/page-header';
import { EmptyState } from '../../../components/query-boundary';
import { useSession } from '../../../session/session';
import { type Project, useProject } from '../../projects/project';
import { EntryDialog } from './entry-dialog';
import { EntryBadges, PlaceCell } from './entry-parts';
import { hullFilter, type Inspection, inspectionsPath } from './inspection';
import { RequestButton } from './request-dialog';

const columnsIn = (project: Project): Column<Inspection>[] => [
  { heading: 'Place', cell: (entry) => <PlaceCell at={entry} to={inspectionsPath(project, entry.id)} /> },
  { heading: 'Stage', cell: ({ stage }) => stageNames[stage] },
  {
    heading: 'Readings',
    visibleFrom: 'md',
    cell: ({ measurements, status }) => (
      <Text lineClamp={2} td={status === 'corrected' ? 'line-through' : undefined}>
        {measurements
          .map(({ measure, judged }) => `${measureNames[measure]} ${inUnit(measure, judged)}`)
          .join(', ')}
      </Text>
    ),
  },
  { heading: 'Result', cell: (entry) => <EntryBadges entry={entry} /> },
  { heading: 'Observed', visibleFrom: 'sm', cell: ({ observedAt }) => <DateTime value={observedAt} /> },
  { heading: 'Received', visibleFrom: 'lg', cell: ({ received }) => <WhoWhen act={received} stacked /> },
];

export function InspectionsPage() {
  const project = useProject();
  const { hasRole } = useSession();
  const [recording, setRecording] = useState(false);
  const list = useListState({
    hull: hullFilter(project),
    stage: { label: 'Stage', options: stageNames },
    verdict: { label: 'Result', options: verdictNames },
    status: {
      label: 'Standing',
      options: { counts: 'Counts', unconfirmed: stageStatusNames.unconfirmed, corrected: 'Corrected' },
    },
  });
  const path = { projectId: project.id };
  const query = api.useQuery('get', '/api/v1/projects/{projectId}/inspections', {
    params: { path, query: list.query },
  });
  const requested = api.useQuery('get', '/api/v1/projects/{projectId}/inspection-requests', {
    params: { path, query: { status: 'open', limit: 1 } },
  }).data?.total;
  return (
    <>
      <PageHeader
        title="Inspections"
        description="Each result is as judged when the entry arrived. Progress shows where a place stands today."
        actions={
          <>
            <Button variant="default" component={Link} to={inspectionsPath(project, 'requests')}>
              Requests{requested ? ` (${requested} open)` : ''}
            </Button>
            <RequestButton />
            {hasRole('surveyor') && <Button onClick={() => setRecording(true)}>Record an inspection</Button>}
          </>
        }
      />
      <DataTable
        label="Inspections"
        list={list}
        query={query}
        search="Search by place or note"
        columns={columnsIn(project)}
        empty={
          <EmptyState title="Nothing has been inspected yet">
            The yard offers a place, and the surveyor records what is found.
          </EmptyState>
        }
      />
      {recording && <EntryDialog onClose={() => setRecording(false)} />}
    </>
  );
}

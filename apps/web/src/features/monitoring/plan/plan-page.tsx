import { Alert, Stack } from '@mantine/core';
import type { ReactNode } from 'react';
import { RowsTable } from '../../../components/data-table';
import { PageHeader } from '../../../components/page-header';
import { Panel } from '../../../components/panel';
import { EmptyState, QueryBoundary } from '../../../components/query-boundary';
import { RevisionLink } from '../../documents/links';
import { useProject } from '../../projects/project';
import { locationColumns } from './location-columns';
import { planPath, useApprovedLocations, useWorkingList, type WorkingList } from './plan';
import { ProposalsPanel } from './proposals-panel';
import { UncoveredAlert } from './source-links';
import { WorkingListPanel } from './working-list-panel';

function ApprovedPanel({ revision }: { revision: ReactNode }) {
  const project = useProject();
  const columns = locationColumns((id) => planPath(project, 'approved', id));
  return (
    <Panel title="Approved locations" actions={revision} flush>
      <QueryBoundary
        query={useApprovedLocations()}
        empty={
          <EmptyState title="No plan is approved">
            Inspections are judged against the approved plan.
          </EmptyState>
        }
      >
        {(rows) => <RowsTable label="Approved locations" columns={columns} rows={rows} />}
      </QueryBoundary>
    </Panel>
  );
}

function Work({ list }: { list: WorkingList }) {
  const { approved, submitted, unread } = list;
  return (
    <Stack>
      {approved && <UncoveredAlert plan={approved} />}
      {submitted && submitted.id !== approved?.id && <UncoveredAlert plan={submitted} />}
      {unread.map((revision) => (
        <Alert key={revision.id} role="status" color="yellow">
          <RevisionLink revision={revision} /> has no sheet, so its hot spots are not known.
        </Alert>
      ))}
      <ApprovedPanel revision={approved && <RevisionLink revision={approved} />} />
      <ProposalsPanel list={list} />
      <WorkingListPanel list={list} />
    </Stack>
  );
}

export function PlanPage() {
  return (
    <>
      <PageHeader
        title="Monitoring plan"
        description="The critical locations, and what each is to be built and tested to."
      />
      <QueryBoundary query={useWorkingList()}>{(list) => <Work list={list} />}</QueryBoundary>
    </>
  );
}

import { Button, Text } from '@mantine/core';
import { useState } from 'react';
import { api } from '../../api/client';
import { type Column, DataTable } from '../../components/data-table';
import { useListState } from '../../components/list-state';
import { PageHeader } from '../../components/page-header';
import { EmptyState } from '../../components/query-boundary';
import { useSession } from '../../session/session';
import { RevisionLink } from '../documents/links';
import { notationNames } from '../projects/particulars';
import { useProject } from '../projects/project';
import { Readiness } from './readiness';
import { groundNames, type Requirement, SOCIETY_NAME, statusNames } from './requirement';
import { AddRequirementDialog } from './requirement-dialogs';
import { RequirementLink } from './requirement-link';
import { RequirementBadge } from './status-badge';

function Status({ status, steps }: Pick<Requirement, 'status' | 'steps'>) {
  const ground = steps.at(-1)?.ground;
  return (
    <>
      <RequirementBadge status={status} />
      {ground && (
        <Text size="xs" c="dimmed">
          {groundNames[ground]}
        </Text>
      )}
    </>
  );
}

const columns: Column<Requirement>[] = [
  {
    heading: 'Requirement',
    width: '55%',
    cell: (requirement) => <RequirementLink requirement={requirement} />,
  },
  { heading: 'Serves', cell: ({ notations }) => notations.join(', '), visibleFrom: 'sm' },
  {
    heading: 'Documents',
    visibleFrom: 'sm',
    cell: ({ documents }) =>
      documents.map(({ id, revision }) => (
        <div key={id}>
          <RevisionLink revision={revision} />
        </div>
      )),
  },
  { heading: 'Status', cell: ({ status, steps }) => <Status status={status} steps={steps} /> },
];

export function RequirementsPage() {
  const project = useProject();
  const { hasRole } = useSession();
  const [adding, setAdding] = useState(false);
  const sources: Record<string, string> = {
    ...Object.fromEntries(project.rulePacks.map(({ id }) => [id, id])),
    society: SOCIETY_NAME,
  };
  const list = useListState({
    status: { label: 'Status', options: statusNames },
    notation: {
      label: 'Notation',
      options: Object.fromEntries(
        Object.keys(notationNames).map((each) => [each, each]),
      ) as typeof notationNames,
    },
    source: { label: 'Source', options: sources },
  });
  const query = api.useQuery('get', '/api/v1/projects/{projectId}/requirements', {
    params: { path: { projectId: project.id }, query: list.query },
  });
  return (
    <>
      <PageHeader
        title="Requirements"
        description="What the guidelines ask to be submitted for this ship and its notations."
        actions={
          hasRole('reviewer', 'approver') && (
            <Button onClick={() => setAdding(true)}>Add a requirement</Button>
          )
        }
      />
      <Readiness />
      <DataTable
        label="Requirements"
        list={list}
        query={query}
        search="Search by words, clause or document"
        columns={columns}
        empty={
          <EmptyState title="Nothing is asked yet">
            None of this project's rule packs covers a ship of this length and tank type. The society can add
            items of its own.
          </EmptyState>
        }
      />
      {adding && <AddRequirementDialog onClose={() => setAdding(false)} />}
    </>
  );
}

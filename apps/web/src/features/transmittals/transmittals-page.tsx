import { Stack, Text } from '@mantine/core';
import { api } from '../../api/client';
import type { Schema } from '../../api/types';
import { type Column, DataTable } from '../../components/data-table';
import { WhoWhen } from '../../components/dates';
import { useListState } from '../../components/list-state';
import { PageHeader } from '../../components/page-header';
import { Prose } from '../../components/prose';
import { EmptyState } from '../../components/query-boundary';
import { RevisionLink } from '../documents/links';
import { useProject } from '../projects/project';
import { SubmitButton } from './submit-button';

const columns: Column<Schema<'TransmittalView'>>[] = [
  { heading: 'No.', width: 60, cell: ({ number }) => number },
  { heading: "Yard's reference", cell: ({ reference }) => <Text fw={600}>{reference}</Text> },
  {
    heading: 'Documents',
    cell: ({ revisions }) => (
      <Stack gap={2}>
        {revisions.map((revision) => (
          <RevisionLink key={revision.id} revision={revision} titled />
        ))}
      </Stack>
    ),
  },
  { heading: 'Note', width: '28%', cell: ({ note }) => <Prose>{note}</Prose>, visibleFrom: 'md' },
  { heading: 'Submitted', cell: ({ submitted }) => <WhoWhen act={submitted} stacked />, visibleFrom: 'sm' },
];

export function TransmittalsPage() {
  const list = useListState();
  const query = api.useQuery('get', '/api/v1/projects/{projectId}/transmittals', {
    params: { path: { projectId: useProject().id }, query: list.query },
  });
  return (
    <>
      <PageHeader
        title="Transmittals"
        description="What the yard has submitted, newest first."
        actions={<SubmitButton />}
      />
      <DataTable
        label="Transmittals"
        list={list}
        query={query}
        search="Search by reference, note or document"
        columns={columns}
        empty={
          <EmptyState title="No transmittals yet">
            A transmittal submits drawings and analyses together.
          </EmptyState>
        }
      />
    </>
  );
}

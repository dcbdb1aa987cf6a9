import { Checkbox, Stack, TextInput } from '@mantine/core';
import { useForm } from '@mantine/form';
import { useDebouncedValue } from '@mantine/hooks';
import { keepPreviousData } from '@tanstack/react-query';
import { useState } from 'react';
import { api } from '../../api/client';
import { LARGEST_PAGE, type Schema } from '../../api/types';
import { FormDialog } from '../../components/dialogs';
import { EmptyState, QueryBoundary } from '../../components/query-boundary';
import { listRoles } from '../../session/roles';
import { useOrganisationNames } from '../admin/organisations';
import { useProject } from './project';

const TYPING_MS = 250;

export function AddMembersDialog({ members, onClose }: { members: { id: string }[]; onClose: () => void }) {
  const { id: projectId, yardId } = useProject();
  const [search, setSearch] = useState('');
  const [q] = useDebouncedValue(search, TYPING_MS);
  const people = api.useQuery(
    'get',
    '/api/v1/people',
    { params: { query: { q, limit: LARGEST_PAGE } } },
    { placeholderData: keepPreviousData },
  );
  const organisationNames = useOrganisationNames();
  const add = api.useMutation('put', '/api/v1/projects/{projectId}/members/{personId}');
  const form = useForm<{ people: string[] }>({
    initialValues: { people: [] },
    validate: { people: (ids) => (ids.length === 0 ? 'Choose at least one person.' : null) },
  });

  const mayJoin = ({ id, active, roles, organisationId }: Schema<'PersonView'>) =>
    active &&
    !roles.includes('admin') &&
    (!roles.includes('yard') || organisationId === yardId) &&
    !members.some((member) => member.id === id);

  async function submit(values: { people: string[] }): Promise<void> {
    for (const personId of values.people)
      await add.mutateAsync({ params: { path: { projectId, personId } } });
  }

  return (
    <FormDialog title="Add members" form={form} submit={submit} action="Add" onClose={onClose}>
      <TextInput
        type="search"
        label="Search"
        maxLength={200}
        data-autofocus
        value={search}
        onChange={(event) => setSearch(event.currentTarget.value)}
      />
      <Checkbox.Group
        label={`People (${form.values.people.length} chosen)`}
        {...form.getInputProps('people')}
      >
        <QueryBoundary
          query={{ data: people.data?.items.filter(mayJoin), error: people.error, refetch: people.refetch }}
          empty={
            <EmptyState title="Nobody to add">Admins and other yards' people cannot be members.</EmptyState>
          }
        >
          {(candidates) => (
            <Stack gap="xs" p={4} mah="45vh" style={{ overflowY: 'auto' }}>
              {candidates.map(({ id, name, roles, organisationId }) => (
                <Checkbox
                  key={id}
                  value={id}
                  label={name}
                  description={`${listRoles(roles)} · ${organisationNames[organisationId] ?? ''}`}
                />
              ))}
            </Stack>
          )}
        </QueryBoundary>
      </Checkbox.Group>
    </FormDialog>
  );
}

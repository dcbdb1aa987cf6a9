import { Anchor, Button, NativeSelect, TextInput } from '@mantine/core';
import { useForm } from '@mantine/form';
import { useState } from 'react';
import { Link } from 'react-router';
import { api } from '../../api/client';
import { type Column, DataTable } from '../../components/data-table';
import { FormDialog } from '../../components/dialogs';
import { useListState } from '../../components/list-state';
import { notifyDone } from '../../components/notify';
import { PageHeader } from '../../components/page-header';
import { EmptyState } from '../../components/query-boundary';
import { actionsColumn, RowAction } from '../../components/row-action';
import { AddressInput, linesOf } from './address-input';
import { kindNames, type Organisation } from './organisations';

/** An installation has its one society from the start. */
const newKinds = (['yard', 'owner', 'auditor'] as const).map((value) => ({ value, label: kindNames[value] }));

function OrganisationDialog({ known, onClose }: { known?: Organisation; onClose: () => void }) {
  const register = api.useMutation('post', '/api/v1/organisations');
  const change = api.useMutation('put', '/api/v1/organisations/{organisationId}');
  const form = useForm({
    initialValues: {
      kind: known?.kind ?? 'yard',
      name: known?.name ?? '',
      addressLines: known?.addressLines.join('\n') ?? '',
    },
  });

  async function submit({ kind, name, addressLines }: typeof form.values): Promise<void> {
    const body = { name, addressLines: linesOf(addressLines) };
    const saved = known
      ? await change.mutateAsync({ params: { path: { organisationId: known.id } }, body })
      : await register.mutateAsync({ body: { ...body, kind } });
    notifyDone(`${saved.name} is saved.`);
  }

  return (
    <FormDialog
      title={known ? `Change ${known.name}` : 'Add an organisation'}
      form={form}
      submit={submit}
      action="Save"
      fieldOfCode={{ 'organisation-name-taken': 'name' }}
      onClose={onClose}
    >
      <TextInput label="Name" required data-autofocus {...form.getInputProps('name')} />
      {!known && (
        <NativeSelect
          label="Kind"
          description="This cannot be changed afterwards."
          data={newKinds}
          {...form.getInputProps('kind')}
        />
      )}
      <AddressInput {...form.getInputProps('addressLines')} />
    </FormDialog>
  );
}

export function OrganisationsPage() {
  const list = useListState();
  const query = api.useQuery('get', '/api/v1/organisations', { params: { query: list.query } });
  const [editing, setEditing] = useState<{ known?: Organisation }>();
  const columns: Column<Organisation>[] = [
    {
      heading: 'Name',
      cell: ({ id, name }) => (
        <Anchor component={Link} to={`/admin/people?organisationId=${id}`} fw={600}>
          {name}
        </Anchor>
      ),
    },
    { heading: 'Kind', cell: ({ kind }) => kindNames[kind] },
    { heading: 'Address', cell: ({ addressLines }) => addressLines.join(', '), visibleFrom: 'sm' },
    actionsColumn((known) => (
      <RowAction label="Change" subject={known.name} onClick={() => setEditing({ known })} />
    )),
  ];
  return (
    <>
      <PageHeader
        title="Organisations"
        description="The society, its yards, and the owners and auditors who may read what is issued."
        actions={<Button onClick={() => setEditing({})}>Add organisation</Button>}
      />
      <DataTable
        label="Organisations"
        list={list}
        query={query}
        search="Search by name"
        columns={columns}
        empty={<EmptyState title="No organisations yet" />}
      />
      {editing && <OrganisationDialog {...editing} onClose={() => setEditing(undefined)} />}
    </>
  );
}

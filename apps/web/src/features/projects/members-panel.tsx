import { Badge, Button, Text } from '@mantine/core';
import { useState } from 'react';
import { api, http } from '../../api/client';
import { LARGEST_PAGE, type Schema } from '../../api/types';
import { type Column, RowsTable } from '../../components/data-table';
import { ConfirmDialog } from '../../components/dialogs';
import { Panel } from '../../components/panel';
import { EmptyState, QueryBoundary } from '../../components/query-boundary';
import { actionsColumn, RowAction } from '../../components/row-action';
import { listRoles } from '../../session/roles';
import { useSession } from '../../session/session';
import { AddMembersDialog } from './add-members-dialog';
import { useProject } from './project';

type Member = Schema<'MemberView'>;

const columns: Column<Member>[] = [
  {
    heading: 'Name',
    cell: ({ name, title, active }) => (
      <>
        {name} {!active && <Badge color="gray">Deactivated</Badge>}
        <Text size="xs" c="dimmed">
          {title}
        </Text>
      </>
    ),
  },
  { heading: 'Roles', cell: ({ roles }) => listRoles(roles) },
  { heading: 'Organisation', cell: ({ organisationName }) => organisationName, visibleFrom: 'sm' },
];

export function MembersPanel() {
  const projectId = useProject().id;
  const admin = useSession().hasRole('admin');
  const [adding, setAdding] = useState(false);
  const [leaver, setLeaver] = useState<Member>();
  const members = api.useQuery('get', '/api/v1/projects/{projectId}/members', {
    params: { path: { projectId }, query: { limit: LARGEST_PAGE } },
  });
  const actions = actionsColumn<Member>((member) => (
    <RowAction label="Remove" subject={member.name} onClick={() => setLeaver(member)} />
  ));
  return (
    <Panel
      title="Members"
      flush
      actions={
        admin && (
          <Button size="xs" onClick={() => setAdding(true)}>
            Add members
          </Button>
        )
      }
    >
      <QueryBoundary
        query={members}
        empty={<EmptyState title="No members yet">Only members can see or work on a project.</EmptyState>}
      >
        {({ items }) => (
          <RowsTable label="Members" columns={admin ? [...columns, actions] : columns} rows={items} />
        )}
      </QueryBoundary>
      {adding && <AddMembersDialog members={members.data?.items ?? []} onClose={() => setAdding(false)} />}
      {leaver && (
        <ConfirmDialog
          title={`Remove ${leaver.name}?`}
          action="Remove"
          confirm={() =>
            http.DELETE('/api/v1/projects/{projectId}/members/{personId}', {
              params: { path: { projectId, personId: leaver.id } },
            })
          }
          onClose={() => setLeaver(undefined)}
        >
          They will no longer see this project. What they did stays on its record.
        </ConfirmDialog>
      )}
    </Panel>
  );
}

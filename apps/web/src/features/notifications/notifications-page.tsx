import { Anchor, Button, Switch, Text } from '@mantine/core';
import { Link } from 'react-router';
import { api } from '../../api/client';
import type { Schema } from '../../api/types';
import { type Column, DataTable } from '../../components/data-table';
import { DateTime } from '../../components/dates';
import { useListState } from '../../components/list-state';
import { notifyFailed } from '../../components/notify';
import { PageBody } from '../../components/page-body';
import { PageHeader } from '../../components/page-header';
import { EmptyState } from '../../components/query-boundary';
import { RowAction } from '../../components/row-action';

const columnsWith = (markRead: (id: string) => void): Column<Schema<'NotificationView'>>[] => [
  {
    heading: 'What happened',
    cell: ({ id, subject, body, path, read }) => (
      <>
        <Anchor
          component={Link}
          to={path}
          underline="always"
          fw={read ? 400 : 600}
          onClick={() => markRead(id)}
        >
          {subject}
        </Anchor>
        <Text size="xs" c="dimmed" lineClamp={3} style={{ whiteSpace: 'pre-line', overflowWrap: 'anywhere' }}>
          {body}
        </Text>
      </>
    ),
  },
  { heading: 'Project', width: 110, visibleFrom: 'sm', cell: ({ projectReference }) => projectReference },
  {
    heading: 'When',
    width: 170,
    visibleFrom: 'xs',
    cell: ({ occurredAt }) => <DateTime value={occurredAt} />,
  },
  {
    heading: 'Unread',
    unheaded: true,
    align: 'right',
    width: 120,
    cell: ({ id, subject, read }) =>
      !read && <RowAction label="Mark read" subject={subject} onClick={() => markRead(id)} />,
  },
];

function MailSwitch() {
  const { data } = api.useQuery('get', '/api/v1/notifications/preferences');
  const save = api.useMutation('put', '/api/v1/notifications/preferences', { onError: notifyFailed });
  return (
    <Switch
      label="Also by mail"
      mr="sm"
      disabled={!data}
      checked={data?.mail ?? false}
      onChange={({ currentTarget }) => save.mutate({ body: { mail: currentTarget.checked } })}
    />
  );
}

export function NotificationsPage() {
  const list = useListState({ read: { label: 'Show', options: { false: 'Unread', true: 'Read' } } });
  const read = list.query.read && list.query.read === 'true';
  const query = api.useQuery('get', '/api/v1/notifications', { params: { query: { ...list.query, read } } });
  const mark = api.useMutation('post', '/api/v1/notifications/read', { onError: notifyFailed });
  return (
    <PageBody width={1040}>
      <PageHeader
        title="Notifications"
        actions={
          <>
            <MailSwitch />
            <Button variant="default" onClick={() => mark.mutate({ body: {} })}>
              Mark all read
            </Button>
          </>
        }
      />
      <DataTable
        label="Notifications"
        list={list}
        query={query}
        search="Search notifications"
        columns={columnsWith((id) => mark.mutate({ body: { ids: [id] } }))}
        empty={
          <EmptyState title="No notifications yet">
            You are told here when someone else does something in your projects that concerns you.
          </EmptyState>
        }
      />
    </PageBody>
  );
}

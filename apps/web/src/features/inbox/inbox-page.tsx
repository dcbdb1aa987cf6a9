import { Anchor, Switch, Text } from '@mantine/core';
import { Link, useSearchParams } from 'react-router';
import { api } from '../../api/client';
import { LARGEST_PAGE } from '../../api/types';
import { type Column, DataTable } from '../../components/data-table';
import { Day } from '../../components/dates';
import { useListState } from '../../components/list-state';
import { PageBody } from '../../components/page-body';
import { PageHeader } from '../../components/page-header';
import { EmptyState } from '../../components/query-boundary';
import { roleNames, societyRoles } from '../../session/roles';
import { useSession } from '../../session/session';
import { revisionName } from '../documents/document';
import { SiteTurnsPanel } from '../monitoring/inspections/site-turns-panel';
import { projectPath } from '../projects/project';
import { describeTask, DueDate, taskNames, type Turn, yardTaskNames } from './turn';

const columns: Column<Turn>[] = [
  {
    heading: 'Document',
    cell: ({ project, revision }) => (
      <>
        <Anchor component={Link} to={projectPath(project, 'documents', revision.documentId)} fw={600}>
          {revisionName(revision.number, revision.label)}
        </Anchor>
        <Text size="xs" c="dimmed">
          {revision.title}
        </Text>
      </>
    ),
  },
  {
    heading: 'Project',
    visibleFrom: 'sm',
    cell: ({ project }) => (
      <>
        {project.reference}
        <Text size="xs" c="dimmed">
          {project.name}
        </Text>
      </>
    ),
  },
  { heading: 'To do', cell: describeTask },
  { heading: 'Since', cell: ({ since }) => <Day value={since} />, visibleFrom: 'md' },
  { heading: 'Due', cell: (turn) => <DueDate turn={turn} /> },
];

const whoseColumn: Column<Turn> = {
  heading: 'Whose turn',
  visibleFrom: 'sm',
  cell: ({ role, assignee }) => (role === 'reviewer' ? (assignee?.name ?? 'Any reviewer') : roleNames[role]),
};

const assigned = {
  label: 'Assigned',
  options: { me: 'Assigned to me', others: 'Assigned to others', nobody: 'Unassigned' },
};

export function InboxPage() {
  const society = useSession().hasRole(...societyRoles);
  const everyone = useSearchParams()[0].get('whose') === 'everyone';
  const projects = api.useQuery('get', '/api/v1/projects', { params: { query: { limit: LARGEST_PAGE } } });
  const references = (projects.data?.items ?? []).map(({ id, reference }) => [id, reference] as const);
  const list = useListState({
    projectId: { label: 'Project', options: Object.fromEntries(references) },
    task: { label: 'To do', options: society ? taskNames : yardTaskNames },
    overdue: { label: 'Due', options: { true: 'Overdue', false: 'Not overdue' } },
    ...(society && { assigned }),
  });
  const projectId = list.query.projectId?.toString();
  const overdue = list.query.overdue && list.query.overdue === 'true';
  const query = api.useQuery(
    'get',
    '/api/v1/inbox',
    { params: { query: { ...list.query, projectId, overdue, whose: everyone ? 'everyone' : 'mine' } } },
    // The project in the address counts only once the projects are known.
    { enabled: !projects.isPending },
  );
  return (
    <PageBody width={1280}>
      <PageHeader
        title="Inbox"
        description={`What waits for ${everyone ? 'anyone' : 'you'} in your projects, the soonest due first.`}
        actions={
          society && (
            <Switch
              label="Show everyone's turns"
              checked={everyone}
              onChange={({ currentTarget }) => list.narrow('whose', currentTarget.checked ? 'everyone' : '')}
            />
          )
        }
      />
      <SiteTurnsPanel projectId={projectId} />
      <DataTable
        label="Inbox"
        list={list}
        query={query}
        search="Search by document or project"
        columns={society ? [...columns, whoseColumn] : columns}
        empty={
          <EmptyState title="No document is waiting">
            A document appears here when it is your turn. The rest are under{' '}
            <Anchor component={Link} to="/projects" underline="always">
              your projects
            </Anchor>
            .
          </EmptyState>
        }
      />
    </PageBody>
  );
}

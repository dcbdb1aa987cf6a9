import { Anchor, Button, Text } from '@mantine/core';
import { Link } from 'react-router';
import { api } from '../../api/client';
import { type Column, DataTable } from '../../components/data-table';
import { Day } from '../../components/dates';
import { useListState } from '../../components/list-state';
import { PageBody } from '../../components/page-body';
import { PageHeader } from '../../components/page-header';
import { EmptyState } from '../../components/query-boundary';
import { useSession } from '../../session/session';
import { type Project, projectPath } from './project';

const detailColumns: Column<Project>[] = [
  {
    heading: 'Project',
    cell: (project) => (
      <>
        <Anchor component={Link} to={projectPath(project)} fw={600}>
          {project.name}
        </Anchor>
        <Text size="xs" c="dimmed">
          {project.reference}
        </Text>
      </>
    ),
  },
  { heading: 'Yard', cell: ({ yardName }) => yardName, visibleFrom: 'sm' },
  { heading: 'Hulls', cell: ({ hulls }) => hulls.join(', '), visibleFrom: 'md' },
  { heading: 'Contract', cell: ({ contractDate }) => <Day value={contractDate} />, visibleFrom: 'md' },
];

const countColumns: Column<Project>[] = [
  {
    heading: 'Decided',
    align: 'right',
    cell: ({ counts }) => counts && `${counts.decided} of ${counts.documents}`,
  },
  { heading: 'Open comments', align: 'right', cell: ({ counts }) => counts?.openComments },
  { heading: 'Letters', align: 'right', cell: ({ counts }) => counts?.letters, visibleFrom: 'sm' },
];

export function ProjectsPage() {
  const admin = useSession().hasRole('admin');
  const list = useListState();
  const query = api.useQuery('get', '/api/v1/projects', { params: { query: list.query } });
  return (
    <PageBody width={1280}>
      <PageHeader
        title="Projects"
        actions={
          admin && (
            <Button component={Link} to="/projects/new">
              New project
            </Button>
          )
        }
      />
      <DataTable
        label="Projects"
        list={list}
        query={query}
        search="Search by name or reference"
        columns={admin ? detailColumns : [...detailColumns, ...countColumns]}
        empty={
          <EmptyState title="No projects yet">
            {admin
              ? 'Register the yard under Administration, then create its project here.'
              : "A project appears here once the society's admin makes you a member."}
          </EmptyState>
        }
      />
    </PageBody>
  );
}

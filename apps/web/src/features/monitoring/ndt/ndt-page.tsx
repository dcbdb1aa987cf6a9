import { endOf, ndtMethods } from '@hullmark/survey';
import { Anchor, Button, Text } from '@mantine/core';
import { IconPlus, IconUpload } from '@tabler/icons-react';
import { Link } from 'react-router';
import { api } from '../../../api/client';
import { Aside } from '../../../components/aside';
import { type Column, DataTable } from '../../../components/data-table';
import { useListState } from '../../../components/list-state';
import { PageHeader } from '../../../components/page-header';
import { EmptyState } from '../../../components/query-boundary';
import { useSession } from '../../../session/session';
import { type Project, useProject } from '../../projects/project';
import { hullFilter } from '../inspections/inspection';
import { ndtPath, type NdtRecord, reportingRoles, verdictNames } from './ndt';
import { VerdictBadges, YardTime } from './ndt-parts';

const columnsIn = (project: Project): Column<NdtRecord>[] => [
  {
    heading: 'Report',
    cell: ({ id, method, reportNumber, start, length }) => (
      <>
        <Anchor component={Link} to={ndtPath(project, 'records', id)} fw={600}>
          {reportNumber}
        </Anchor>
        <Aside>{`${method}, ${start} to ${endOf({ start, length })} mm`}</Aside>
      </>
    ),
  },
  {
    heading: 'Place',
    cell: ({ hull, locationId, place }) => (
      <>
        {place}
        <Aside>{`${hull}, ${locationId}`}</Aside>
      </>
    ),
  },
  { heading: 'Tested', visibleFrom: 'sm', cell: ({ testedAt }) => <YardTime moment={testedAt} /> },
  {
    heading: 'Operator',
    visibleFrom: 'md',
    cell: ({ operator, witnessed }) => (
      <>
        {operator}
        {witnessed && <Aside>{`Witnessed by ${witnessed.by}`}</Aside>}
      </>
    ),
  },
  {
    heading: 'Verdict',
    width: '30%',
    cell: ({ verdict, counts, correctedBy, reasons, shortcomings }) => (
      <>
        <VerdictBadges verdict={verdict} counts={counts} corrected={Boolean(correctedBy)} />
        <Text size="xs" c="dimmed" lineClamp={2}>
          {[...reasons, ...shortcomings.map(({ reason }) => reason)].join(' ')}
        </Text>
      </>
    ),
  },
];

export function NdtPage() {
  const project = useProject();
  const { hasRole } = useSession();
  const list = useListState({
    hull: hullFilter(project),
    method: { label: 'Method', options: Object.fromEntries(ndtMethods.map((name) => [name, name])) },
    verdict: { label: 'Verdict', options: verdictNames },
    counts: { label: 'Coverage', options: { true: 'Counts', false: 'Does not count' } },
    witnessed: { label: 'Witness', options: { true: 'Witnessed', false: 'Not witnessed' } },
  });
  const { method, counts, witnessed, ...chosen } = list.query;
  const query = api.useQuery('get', '/api/v1/projects/{projectId}/ndt-records', {
    params: {
      path: { projectId: project.id },
      query: {
        ...chosen,
        method: ndtMethods.find((each) => each === method),
        counts: counts && counts === 'true',
        witnessed: witnessed && witnessed === 'true',
      },
    },
  });
  return (
    <>
      <PageHeader
        title="NDT"
        description={
          <>
            Judged by the approved plan. Some of the{' '}
            <Anchor component={Link} to={ndtPath(project, 'limits')} underline="always">
              acceptance limits
            </Anchor>{' '}
            are unconfirmed defaults.
          </>
        }
        actions={
          hasRole(...reportingRoles) && (
            <>
              <Button
                component={Link}
                to={ndtPath(project, 'import')}
                variant="default"
                leftSection={<IconUpload size={16} aria-hidden />}
              >
                Import
              </Button>
              <Button
                component={Link}
                to={ndtPath(project, 'new')}
                leftSection={<IconPlus size={16} aria-hidden />}
              >
                Report a test
              </Button>
            </>
          )
        }
      />
      <DataTable
        label="NDT records"
        list={list}
        query={query}
        search="Search by report, place or operator"
        columns={columnsIn(project)}
        empty={
          <EmptyState title="No tests yet">
            The yard or a surveyor reports them, one at a time or from a spreadsheet.
          </EmptyState>
        }
      />
    </>
  );
}

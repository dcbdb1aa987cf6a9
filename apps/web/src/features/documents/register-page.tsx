import { Anchor, Group, Text } from '@mantine/core';
import { Link } from 'react-router';
import { api } from '../../api/client';
import { type Column, DataTable } from '../../components/data-table';
import { useListState } from '../../components/list-state';
import { PageHeader } from '../../components/page-header';
import { EmptyState } from '../../components/query-boundary';
import { societyRoles, workingRoles } from '../../session/roles';
import { useSession } from '../../session/session';
import { SheetBadges, Utilisation } from '../calculations/sheet-status';
import { StaleBadge } from '../calculations/stale';
import { OutcomeBadge } from '../decisions/outcome-badge';
import { outcomeNames } from '../decisions/outcomes';
import { assigneeColumn } from '../inbox/assignee-column';
import { type Project, useProject } from '../projects/project';
import { SubmitButton } from '../transmittals/submit-button';
import { AsOfInput, AsOfNotice, useAsOf } from './as-of';
import { type Document, documentPath, kindNames, stateNames } from './document';
import { StateBadge } from './state-badge';

const columnsIn = (project: Project): Column<Document>[] => [
  {
    heading: 'Number',
    cell: ({ id, number }) => (
      <Anchor component={Link} to={documentPath(project, id)} fw={600} style={{ whiteSpace: 'nowrap' }}>
        {number}
      </Anchor>
    ),
  },
  { heading: 'Title', cell: ({ title }) => title },
  { heading: 'Kind', cell: ({ kind }) => kindNames[kind], visibleFrom: 'xl' },
  { heading: 'Rev.', cell: ({ revision }) => revision.label },
  { heading: 'State', cell: ({ state }) => <StateBadge state={state} /> },
  {
    heading: 'Decision',
    cell: ({ revision: { decision } }) =>
      decision && (
        <Group gap={4} wrap="nowrap">
          <OutcomeBadge outcome={decision.outcome} />
          <StaleBadge reasons={decision.staleReasons} />
        </Group>
      ),
  },
  {
    heading: 'Sheet',
    cell: ({ revision: { calculation } }) => calculation && <SheetBadges calculation={calculation} />,
  },
  {
    heading: 'Utilisation',
    align: 'right',
    visibleFrom: 'sm',
    cell: ({ revision: { calculation } }) => calculation && <Utilisation calculation={calculation} />,
  },
  {
    heading: 'Open comments',
    align: 'right',
    cell: ({ openComments }) => (
      <Text span {...(openComments > 0 ? { fw: 600 } : { c: 'dimmed' })}>
        {openComments}
      </Text>
    ),
  },
];

/** A recommendation is the society's own, so nobody else has a document in that state. */
const { recommended, ...openStateNames } = stateNames;

export function RegisterPage() {
  const project = useProject();
  const { hasRole } = useSession();
  const list = useListState({
    kind: { label: 'Kind', options: kindNames },
    state: { label: 'State', options: hasRole(...societyRoles) ? stateNames : openStateNames },
    outcome: { label: 'Decision', options: outcomeNames },
    stale: { label: 'Staleness', options: { true: 'Stale', false: 'Not stale' } },
  });
  const asOf = useAsOf();
  const stale = list.query.stale && list.query.stale === 'true';
  const query = api.useQuery('get', '/api/v1/projects/{projectId}/documents', {
    params: { path: { projectId: project.id }, query: { ...list.query, stale, asOf } },
  });
  return (
    <>
      <PageHeader
        title="Documents"
        description="The register, with each document at its latest revision."
        actions={
          <>
            <AsOfInput list={list} />
            <SubmitButton />
          </>
        }
      />
      {asOf && <AsOfNotice list={list} asOf={asOf} />}
      <DataTable
        label="Documents"
        list={list}
        query={query}
        search="Search by number, title or check"
        columns={[...columnsIn(project), ...(hasRole(...societyRoles) ? [assigneeColumn] : [])]}
        empty={
          <EmptyState title="No documents yet">
            {hasRole(...workingRoles)
              ? 'Drawings and analyses appear here as the yard submits them.'
              : 'A document appears here once the society has decided on it.'}
          </EmptyState>
        }
      />
    </>
  );
}

import { Anchor, Badge, Button } from '@mantine/core';
import { Link } from 'react-router';
import { api } from '../../api/client';
import { type Column, DataTable } from '../../components/data-table';
import { WhoWhen } from '../../components/dates';
import { useListState } from '../../components/list-state';
import { PageHeader } from '../../components/page-header';
import { EmptyState } from '../../components/query-boundary';
import { useSession } from '../../session/session';
import { type Project, projectPath, useProject } from '../projects/project';
import { type Letter, letterPdfUrl, pollWhileRendering } from './letter';
import { LetterLines } from './letter-lines';
import { StatusBadge } from './status-badge';

const columnsIn = (project: Project): Column<Letter>[] => [
  {
    heading: 'Number',
    cell: ({ id, number }) => (
      <Anchor component={Link} to={projectPath(project, 'letters', id)} fw={600}>
        {number}
      </Anchor>
    ),
  },
  { heading: 'Status', cell: (letter) => <StatusBadge letter={letter} /> },
  { heading: 'Decisions', cell: (letter) => <LetterLines letter={letter} /> },
  { heading: "Yard's reference", cell: ({ yardReference }) => yardReference, visibleFrom: 'lg' },
  { heading: 'Issued', cell: ({ issued }) => <WhoWhen act={issued} stacked />, visibleFrom: 'sm' },
  {
    heading: 'PDF',
    cell: (letter) =>
      letter.file ? (
        <Anchor
          href={letterPdfUrl(project, letter)}
          download={letter.file.name}
          aria-label={`Download ${letter.number}`}
        >
          Download
        </Anchor>
      ) : letter.rendering === 'failed' ? (
        <Badge display="grid" color="red">
          Failed
        </Badge>
      ) : (
        <Badge display="grid" color="gray">
          Rendering
        </Badge>
      ),
  },
];

export function LettersPage() {
  const project = useProject();
  const { hasRole } = useSession();
  const list = useListState();
  const query = api.useQuery(
    'get',
    '/api/v1/projects/{projectId}/letters',
    {
      params: { path: { projectId: project.id }, query: list.query },
    },
    { refetchInterval: ({ state }) => pollWhileRendering(state.data?.items) },
  );
  return (
    <>
      <PageHeader
        title="Letters"
        description="The society's decisions as issued, newest first."
        actions={
          hasRole('approver') && (
            <Button component={Link} to={projectPath(project, 'letters', 'new')}>
              New letter
            </Button>
          )
        }
      />
      <DataTable
        label="Letters"
        list={list}
        query={query}
        search="Search by letter or document"
        columns={columnsIn(project)}
        empty={<EmptyState title="No letters yet">One is issued whenever the approver decides.</EmptyState>}
      />
    </>
  );
}

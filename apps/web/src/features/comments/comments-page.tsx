import { Anchor, Text } from '@mantine/core';
import { Link } from 'react-router';
import { api } from '../../api/client';
import { type Column, DataTable } from '../../components/data-table';
import { WhoWhen } from '../../components/dates';
import { useListState } from '../../components/list-state';
import { PageHeader } from '../../components/page-header';
import { EmptyState } from '../../components/query-boundary';
import { societyRoles, workingRoles } from '../../session/roles';
import { useSession } from '../../session/session';
import { documentPath, revisionName } from '../documents/document';
import { type Project, useProject } from '../projects/project';
import { type Comment, commentKindNames, commentName, statusNames } from './comment';
import { HullProgress, StatusBadge } from './comment-status';
import { ListActions } from './list-actions';

const columnsIn = (project: Project): Column<Comment>[] => [
  {
    heading: 'Comment',
    width: '45%',
    cell: (comment) => (
      <>
        <Anchor
          component={Link}
          to={documentPath(project, comment.revision.documentId, { comment: comment.id })}
          fw={600}
        >
          {commentName(comment)}
        </Anchor>
        <Text lineClamp={2} style={{ overflowWrap: 'anywhere' }}>
          {comment.text}
        </Text>
      </>
    ),
  },
  {
    heading: 'Raised on',
    cell: ({ revision: { number, label, title } }) => (
      <>
        {revisionName(number, label)}
        <Text size="xs" c="dimmed">
          {title}
        </Text>
      </>
    ),
  },
  { heading: 'Kind', cell: ({ kind }) => commentKindNames[kind], visibleFrom: 'sm' },
  {
    heading: 'Status',
    cell: (comment) => (
      <>
        <StatusBadge comment={comment} />
        <HullProgress comment={comment} />
      </>
    ),
  },
  {
    heading: 'Last word',
    visibleFrom: 'md',
    cell: ({ thread, written }) => <WhoWhen act={thread.at(-1)?.written ?? written} stacked />,
  },
];

/** Drafts are the society's own. */
const { draft, ...raisedStatusNames } = statusNames;

export function CommentsPage() {
  const project = useProject();
  const { hasRole } = useSession();
  const list = useListState({
    kind: { label: 'Kind', options: commentKindNames },
    status: { label: 'Status', options: hasRole(...societyRoles) ? statusNames : raisedStatusNames },
  });
  const query = api.useQuery('get', '/api/v1/projects/{projectId}/comments', {
    params: { path: { projectId: project.id }, query: list.query },
  });
  return (
    <>
      <PageHeader
        title="Comments"
        description="Each opens beside its document."
        actions={<ListActions filters={list.query} comments={query.data?.items ?? []} />}
      />
      <DataTable
        label="Comments"
        list={list}
        query={query}
        search="Search by text or document"
        columns={columnsIn(project)}
        empty={
          <EmptyState title="No comments yet">
            {hasRole(...workingRoles)
              ? "The reviewer raises them on a document's page."
              : 'A comment appears here once a letter has printed it.'}
          </EmptyState>
        }
      />
    </>
  );
}

import { Box, Button, Divider, Stack } from '@mantine/core';
import { IconPlus } from '@tabler/icons-react';
import { useQuery } from '@tanstack/react-query';
import { useRef, useState } from 'react';
import { useSearchParams } from 'react-router';
import { http } from '../../api/client';
import { everyItem } from '../../api/every-item';
import { Panel } from '../../components/panel';
import { EmptyState, QueryBoundary } from '../../components/query-boundary';
import { societyRoles } from '../../session/roles';
import { useSession } from '../../session/session';
import type { Revision } from '../documents/document';
import { useProject } from '../projects/project';
import type { Comment } from './comment';
import { CommentCard } from './comment-card';
import { NewCommentForm } from './comment-editor';
import { InternalNotesPanel } from './internal-notes';
import { RaiseDraftsButton } from './raise-drafts';

const route = '/api/v1/projects/{projectId}/comments';

export function useDocumentComments(documentId: string) {
  const path = { projectId: useProject().id };
  return useQuery({
    queryKey: ['every', route, { params: { path, query: { documentId } } }],
    queryFn: ({ signal }) =>
      everyItem((page) => http.GET(route, { params: { path, query: { ...page, documentId } }, signal })),
  });
}

const closedLast = (a: Comment, b: Comment): number =>
  Number(a.status === 'closed') - Number(b.status === 'closed');

/** The comments of every revision, since they outlive the one that they were raised on. */
export function CommentsPanel({ documentId, revision }: { documentId: string; revision: Revision }) {
  const query = useDocumentComments(documentId);
  const currentId = useSearchParams()[0].get('comment');
  const { hasRole } = useSession();
  // Held from when the writing starts, so that a revision arriving meanwhile does not take the comment over.
  const [subject, setSubject] = useState<Revision>();
  const opener = useRef<HTMLButtonElement>(null);

  function finish(): void {
    setSubject(undefined);
    opener.current?.focus();
  }

  const actions = hasRole('reviewer') && (
    <>
      <RaiseDraftsButton comments={query.data ?? []} size="xs" />
      <Button
        ref={opener}
        size="xs"
        variant="default"
        aria-expanded={subject !== undefined}
        leftSection={<IconPlus size={14} aria-hidden />}
        onClick={() => setSubject(revision)}
      >
        New comment
      </Button>
    </>
  );
  return (
    <Stack>
      <Panel title="Comments" actions={actions} flush>
        {subject && (
          <>
            <Box p="md" bg="gray.0">
              <NewCommentForm revision={subject} onDone={finish} />
            </Box>
            <Divider />
          </>
        )}
        <QueryBoundary query={query} empty={<EmptyState title="No comments" />}>
          {(comments) =>
            comments
              .toSorted(closedLast)
              .map((comment) => (
                <CommentCard key={comment.id} comment={comment} current={comment.id === currentId} />
              ))
          }
        </QueryBoundary>
      </Panel>
      {hasRole(...societyRoles) && <InternalNotesPanel documentId={documentId} />}
    </Stack>
  );
}

import { Anchor, Badge, Button, Textarea } from '@mantine/core';
import { useForm } from '@mantine/form';
import { useState } from 'react';
import { Link } from 'react-router';
import { api } from '../../../api/client';
import { LARGEST_PAGE } from '../../../api/types';
import { type Column, RowsTable } from '../../../components/data-table';
import { FormDialog } from '../../../components/dialogs';
import { Panel } from '../../../components/panel';
import { Prose } from '../../../components/prose';
import { EmptyState, QueryBoundary } from '../../../components/query-boundary';
import { useSession } from '../../../session/session';
import { type Comment, commentName } from '../../comments/comment';
import { writing } from '../../comments/message-form';
import { documentPath } from '../../documents/document';
import { useProject } from '../../projects/project';

function CloseDialog({ comment, hull, onClose }: { comment: Comment; hull: string; onClose: () => void }) {
  const params = { path: { projectId: useProject().id, commentId: comment.id } };
  const close = api.useMutation('post', '/api/v1/projects/{projectId}/comments/{commentId}/close');
  const form = useForm({ initialValues: { reason: '' } });
  return (
    <FormDialog
      title={`${commentName(comment)}, on hull ${hull}`}
      action="Close for this hull"
      form={form}
      submit={({ reason }) => close.mutateAsync({ params, body: { reason, hull } })}
      onClose={onClose}
    >
      <Prose>{comment.text}</Prose>
      <Textarea label="What you verified" {...writing} {...form.getInputProps('reason')} />
    </FormDialog>
  );
}

export function SurveyCommentsPanel({ hull }: { hull: string }) {
  const project = useProject();
  const surveys = useSession().hasRole('surveyor');
  const [closing, setClosing] = useState<Comment>();
  const query = api.useQuery('get', '/api/v1/projects/{projectId}/comments', {
    params: { path: { projectId: project.id }, query: { kind: 'survey', limit: LARGEST_PAGE } },
  });

  function standing(comment: Comment) {
    if (comment.status === 'draft')
      return (
        <Badge display="inline-grid" color="gray">
          Draft
        </Badge>
      );
    if (comment.closedHulls.includes(hull))
      return (
        <Badge display="inline-grid" color="green">
          Closed
        </Badge>
      );
    if (!surveys)
      return (
        <Badge display="inline-grid" color="orange">
          Open
        </Badge>
      );
    return (
      <Button
        size="xs"
        variant="default"
        aria-label={`Close ${commentName(comment).toLowerCase()}`}
        onClick={() => setClosing(comment)}
      >
        Close
      </Button>
    );
  }

  const columns: Column<Comment>[] = [
    {
      heading: 'Comment',
      width: '22%',
      cell: (comment) => (
        <Anchor
          component={Link}
          to={documentPath(project, comment.revision.documentId, { comment: comment.id })}
        >
          {commentName(comment)} on {comment.revision.number}
        </Anchor>
      ),
    },
    { heading: 'To verify', cell: ({ text }) => <Prose>{text}</Prose> },
    { heading: 'On this hull', width: 110, cell: standing },
  ];
  return (
    <Panel flush title="Survey comments">
      <QueryBoundary query={query} empty={<EmptyState title="Plan approval has raised none" />}>
        {({ items }) => <RowsTable label="Survey comments" columns={columns} rows={items} />}
      </QueryBoundary>
      {closing && <CloseDialog comment={closing} hull={hull} onClose={() => setClosing(undefined)} />}
    </Panel>
  );
}

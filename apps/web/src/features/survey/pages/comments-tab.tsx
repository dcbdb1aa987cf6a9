import { Button, Stack, Text, Textarea } from '@mantine/core';
import { useMutation } from '@tanstack/react-query';
import { useState } from 'react';
import { newId } from '../../../api/new-id';
import { Panel } from '../../../components/panel';
import { Prose } from '../../../components/prose';
import { EmptyState } from '../../../components/query-boundary';
import { NotSaved } from '../entry/not-saved';
import { enqueue } from '../store/outbox';
import { usePhone } from '../store/phone';
import type { KeptComment, QueuedClosure } from '../store/records';
import { sync } from '../sync/sync';
import { useHull } from './hull-page';
import { QueueBadge } from './queue-badge';

function CloseForm({ comment, refused }: { comment: KeptComment; refused?: QueuedClosure }) {
  const { project, hull } = useHull();
  const { personId, signIn } = usePhone().holder;
  const [id] = useState(newId);
  const [note, setNote] = useState(refused?.note ?? '');
  const close = useMutation({
    mutationFn: () =>
      enqueue({
        kind: 'closure',
        id: refused?.id ?? id,
        personId,
        signIn,
        projectId: project.id,
        projectReference: project.reference,
        hull,
        queuedAt: new Date().toISOString(),
        state: 'waiting',
        commentId: comment.id,
        commentNumber: comment.number,
        note,
      }),
    onSuccess: () => void sync(),
  });
  return (
    <>
      {refused && <Text c="red">{refused.reason}</Text>}
      <Textarea
        label="What you verified"
        rows={2}
        value={note}
        onChange={({ target }) => setNote(target.value)}
      />
      <NotSaved error={close.error} />
      <Button disabled={!note.trim()} loading={close.isPending} onClick={() => close.mutate()}>
        Close for hull {hull}
      </Button>
    </>
  );
}

export function CommentsTab() {
  const { hull, comments } = useHull();
  const closures = usePhone().outbox.filter((item) => item.kind === 'closure');
  if (comments.length === 0) return <EmptyState title="No survey comment was open at the last fetch" />;
  return (
    <Stack gap="xs">
      {comments.map((comment) => {
        const queued = closures.find((each) => each.commentId === comment.id && each.hull === hull);
        return (
          <Panel
            key={comment.id}
            title={`Comment ${comment.number ?? ''}`}
            actions={queued && <QueueBadge state={queued.state} of="closed" />}
          >
            <Stack gap="xs">
              <Text c="dimmed">{comment.document}</Text>
              <Prose>{comment.text}</Prose>
              {queued && queued.state !== 'refused' ? (
                <Prose>{`Verified: ${queued.note}`}</Prose>
              ) : (
                <CloseForm comment={comment} refused={queued} />
              )}
            </Stack>
          </Panel>
        );
      })}
    </Stack>
  );
}

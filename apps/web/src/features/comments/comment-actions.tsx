import { Button, Group } from '@mantine/core';
import { useState } from 'react';
import { api } from '../../api/client';
import { ConfirmDialog } from '../../components/dialogs';
import { notifyFailed } from '../../components/notify';
import { societyRoles, workingRoles } from '../../session/roles';
import { useSession } from '../../session/session';
import { useProject } from '../projects/project';
import { closingRole, type Comment } from './comment';
import { EditDraftForm } from './comment-editor';
import { CloseForm, NoteForm, ReopenForm, ReplyForm } from './thread-forms';

const forms = {
  Edit: EditDraftForm,
  Reply: ReplyForm,
  Close: CloseForm,
  Reopen: ReopenForm,
  'Internal note': NoteForm,
};
type Action = keyof typeof forms;

interface Props {
  comment: Comment;
  /** Called when the control that had the focus goes away. */
  onDone: () => void;
}

function useThreadActions({ status, kind }: Comment): Action[] {
  const { hasRole } = useSession();
  const closes = hasRole(closingRole[kind]);
  if (status === 'draft') return hasRole('reviewer') ? ['Edit'] : [];
  if (status === 'closed') return closes ? ['Reopen'] : [];
  if (closes) return ['Reply', 'Close'];
  return hasRole(...workingRoles) ? ['Reply'] : [];
}

function DraftButtons({ comment, onDone }: Props) {
  const params = { path: { projectId: useProject().id, commentId: comment.id } };
  const [discarding, setDiscarding] = useState(false);
  const discard = api.useMutation('delete', '/api/v1/projects/{projectId}/comments/{commentId}');
  const raise = api.useMutation('post', '/api/v1/projects/{projectId}/comments/{commentId}/raise', {
    onSuccess: onDone,
    onError: notifyFailed,
  });
  return (
    <>
      <Button size="xs" variant="default" onClick={() => setDiscarding(true)}>
        Discard
      </Button>
      <Button size="xs" loading={raise.isPending} onClick={() => raise.mutate({ params })}>
        Raise
      </Button>
      {discarding && (
        <ConfirmDialog
          title="Discard this draft?"
          action="Discard draft"
          confirm={() => discard.mutateAsync({ params })}
          onClose={() => setDiscarding(false)}
        >
          The yard has not seen it, and it leaves no gap in the numbers.
        </ConfirmDialog>
      )}
    </>
  );
}

/** A form stays open, with its text, even if someone else changes the comment meanwhile. */
export function CommentActions({ comment, onDone }: Props) {
  const offered = useThreadActions(comment);
  if (useSession().hasRole(...societyRoles)) offered.push('Internal note');
  const [action, setAction] = useState<Action>();
  if (action) {
    const Form = forms[action];
    const finish = () => {
      setAction(undefined);
      onDone();
    };
    return <Form comment={comment} onDone={finish} />;
  }
  if (offered.length === 0) return null;
  return (
    <Group gap="xs">
      {offered.map((name) => (
        <Button key={name} size="xs" variant="default" onClick={() => setAction(name)}>
          {name}
        </Button>
      ))}
      {offered.includes('Edit') && <DraftButtons comment={comment} onDone={onDone} />}
    </Group>
  );
}

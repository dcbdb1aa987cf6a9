import { NativeSelect, Textarea } from '@mantine/core';
import { useForm } from '@mantine/form';
import { api } from '../../api/client';
import { CommandForm } from '../../components/command-form';
import { useSession } from '../../session/session';
import { useProject } from '../projects/project';
import type { Comment } from './comment';
import { noteWording } from './internal-notes';
import { MessageForm, writing } from './message-form';

interface Props {
  comment: Comment;
  onDone: () => void;
}

const useParamsOf = ({ id }: Comment) => ({ path: { projectId: useProject().id, commentId: id } });

export function ReplyForm({ comment, onDone }: Props) {
  const params = useParamsOf(comment);
  const yard = useSession().hasRole('yard');
  const reply = api.useMutation('post', '/api/v1/projects/{projectId}/comments/{commentId}/replies');
  return (
    <MessageForm
      label="Your reply"
      description={
        yard ? 'It marks the comment as answered.' : 'The yard sees it, and the comment stands as open.'
      }
      action="Send reply"
      send={(body) => reply.mutateAsync({ params, body })}
      onDone={onDone}
    />
  );
}

export function NoteForm({ comment, onDone }: Props) {
  const params = useParamsOf(comment);
  const add = api.useMutation('post', '/api/v1/projects/{projectId}/comments/{commentId}/internal-notes');
  return <MessageForm {...noteWording} send={(body) => add.mutateAsync({ params, body })} onDone={onDone} />;
}

export function CloseForm({ comment, onDone }: Props) {
  const params = useParamsOf(comment);
  const hulls = useProject().hulls.filter((hull) => !comment.closedHulls.includes(hull));
  const perHull = comment.kind === 'survey';
  const form = useForm({ initialValues: { reason: '', hull: '' } });
  const close = api.useMutation('post', '/api/v1/projects/{projectId}/comments/{commentId}/close', {
    onSuccess: onDone,
  });
  return (
    <CommandForm
      form={form}
      action={perHull ? 'Close for this hull' : 'Close comment'}
      submit={({ reason, hull }) =>
        close.mutateAsync({ params, body: perHull ? { reason, hull } : { reason } })
      }
      onCancel={onDone}
    >
      <Textarea label="Reason for closing" {...writing} {...form.getInputProps('reason')} />
      {perHull && (
        <NativeSelect
          label="Hull"
          required
          data={[{ value: '', label: 'Choose a hull' }, ...hulls]}
          {...form.getInputProps('hull')}
        />
      )}
    </CommandForm>
  );
}

export function ReopenForm({ comment, onDone }: Props) {
  const params = useParamsOf(comment);
  const form = useForm({ initialValues: { reason: '' } });
  const reopen = api.useMutation('post', '/api/v1/projects/{projectId}/comments/{commentId}/reopen', {
    onSuccess: onDone,
  });
  return (
    <CommandForm
      form={form}
      action="Reopen comment"
      submit={(body) => reopen.mutateAsync({ params, body })}
      onCancel={onDone}
    >
      <Textarea
        label="Reason for reopening"
        description={comment.kind === 'survey' && 'It reopens for every hull.'}
        {...writing}
        {...form.getInputProps('reason')}
      />
    </CommandForm>
  );
}

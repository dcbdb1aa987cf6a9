import { NativeSelect, Textarea } from '@mantine/core';
import { useForm } from '@mantine/form';
import { api } from '../../api/client';
import { CommandForm } from '../../components/command-form';
import { useSession } from '../../session/session';
import { useProject } from '../projects/project';
import type { Comment } from './comment';

interface Props {
  comment: Comment;
  onDone: () => void;
}

const writing = { required: true, autosize: true, minRows: 3, autoFocus: true };

const useParamsOf = ({ id }: Comment) => ({ path: { projectId: useProject().id, commentId: id } });

export function ReplyForm({ comment, onDone }: Props) {
  const params = useParamsOf(comment);
  const yard = useSession().hasRole('yard');
  const form = useForm({ initialValues: { text: '' } });
  const reply = api.useMutation('post', '/api/v1/projects/{projectId}/comments/{commentId}/replies', {
    onSuccess: onDone,
  });
  return (
    <CommandForm
      form={form}
      action="Send reply"
      submit={(body) => reply.mutateAsync({ params, body })}
      onCancel={onDone}
    >
      <Textarea
        label="Your reply"
        description={
          yard ? 'It marks the comment as answered.' : 'The yard sees it, and the comment stands as open.'
        }
        {...writing}
        {...form.getInputProps('text')}
      />
    </CommandForm>
  );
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

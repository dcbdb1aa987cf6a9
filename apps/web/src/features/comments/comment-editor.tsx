import { Checkbox, Group, Radio, Textarea } from '@mantine/core';
import { useForm, type UseFormReturnType } from '@mantine/form';
import { api } from '../../api/client';
import { CommandForm } from '../../components/command-form';
import type { Revision } from '../documents/document';
import { useProject } from '../projects/project';
import { type Attachment, AttachmentsField, withUploads } from './attachments';
import { type Comment, commentKindNames } from './comment';

type Values = Pick<Comment, 'kind' | 'text'> & { draft: boolean; attachments: Attachment[] };

const meanings: Record<Comment['kind'], string> = {
  design: 'The yard answers it, and the reviewer closes it.',
  survey: 'The surveyor verifies and closes it for each hull.',
  note: 'It needs no answer.',
};

const ContentFields = ({ form, label }: { form: UseFormReturnType<Values>; label: string }) => (
  <>
    <Radio.Group label="Kind" description={meanings[form.values.kind]} {...form.getInputProps('kind')}>
      <Group mt={6}>
        {Object.entries(commentKindNames).map(([kind, name]) => (
          <Radio key={kind} value={kind} label={name} />
        ))}
      </Group>
    </Radio.Group>
    <Textarea label={label} required autosize minRows={4} autoFocus {...form.getInputProps('text')} />
    <AttachmentsField form={form} />
  </>
);

interface NewCommentProps {
  revision: Revision;
  /** The place on the revision that the comment is pinned to. */
  anchor?: Comment['anchor'];
  onDone: () => void;
}

export function NewCommentForm({ revision, anchor, onDone }: NewCommentProps) {
  const path = { projectId: useProject().id };
  const form = useForm<Values>({
    initialValues: { kind: 'design', text: '', draft: false, attachments: [] },
  });
  const write = api.useMutation('post', '/api/v1/projects/{projectId}/comments', { onSuccess: onDone });
  return (
    <CommandForm
      form={form}
      action={form.values.draft ? 'Save draft' : 'Raise comment'}
      submit={async (values) =>
        write.mutateAsync({
          params: { path },
          body: { ...(await withUploads(path.projectId, values)), revisionId: revision.id, anchor },
        })
      }
      onCancel={onDone}
    >
      <ContentFields form={form} label={`Comment on revision ${revision.label}`} />
      <Checkbox
        label="Keep as a draft, unseen by the yard"
        {...form.getInputProps('draft', { type: 'checkbox' })}
      />
    </CommandForm>
  );
}

export function EditDraftForm({ comment, onDone }: { comment: Comment; onDone: () => void }) {
  const path = { projectId: useProject().id, commentId: comment.id };
  const form = useForm<Values>({
    initialValues: { kind: comment.kind, text: comment.text, draft: true, attachments: comment.attachments },
  });
  const change = api.useMutation('put', '/api/v1/projects/{projectId}/comments/{commentId}', {
    onSuccess: onDone,
  });
  return (
    <CommandForm
      form={form}
      action="Save draft"
      submit={async ({ draft, ...values }) =>
        change.mutateAsync({
          params: { path },
          body: { ...(await withUploads(path.projectId, values)), anchor: comment.anchor },
        })
      }
      onCancel={onDone}
    >
      <ContentFields form={form} label="Draft" />
    </CommandForm>
  );
}

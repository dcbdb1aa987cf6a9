import { Textarea } from '@mantine/core';
import { useForm } from '@mantine/form';
import type { Schema } from '../../api/types';
import { CommandForm } from '../../components/command-form';
import { useProject } from '../projects/project';
import { type Attachment, AttachmentsField, withUploads } from './attachments';

export const writing = { required: true, autosize: true, minRows: 3, autoFocus: true };

interface Props {
  label: string;
  /** Who will see it. */
  description: string;
  action: string;
  send: (body: Schema<'MessageRequest'>) => Promise<unknown>;
  onDone: () => void;
}

/** A text with its files: a reply, or an internal note. */
export function MessageForm({ label, description, action, send, onDone }: Props) {
  const projectId = useProject().id;
  const form = useForm<{ text: string; attachments: Attachment[] }>({
    initialValues: { text: '', attachments: [] },
  });
  return (
    <CommandForm
      form={form}
      action={action}
      submit={(values) => withUploads(projectId, values).then(send).then(onDone)}
      onCancel={onDone}
    >
      <Textarea label={label} description={description} {...writing} {...form.getInputProps('text')} />
      <AttachmentsField form={form} />
    </CommandForm>
  );
}

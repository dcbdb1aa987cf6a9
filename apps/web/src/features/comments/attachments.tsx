import { Anchor, Button, FileButton, Group, Input, Pill } from '@mantine/core';
import type { UseFormReturnType } from '@mantine/form';
import { IconPaperclip } from '@tabler/icons-react';
import { useRef } from 'react';
import type { Schema } from '../../api/types';
import { fileUrl } from '../documents/document';
import { useProject } from '../projects/project';
import { uploadFile } from '../transmittals/upload-file';

type Reference = Schema<'FileReference'>;

/** A file that has just been chosen, or one that a draft already has. */
export type Attachment = File | Reference;

export async function referenceTo(projectId: string, file: Attachment): Promise<Reference> {
  const { sha256, name } = file instanceof File ? await uploadFile(projectId, file) : file;
  return { sha256, name };
}

/** A form's values as a request's body, once its files are uploaded. */
export async function withUploads<Values extends { attachments: Attachment[] }>(
  projectId: string,
  { attachments, ...rest }: Values,
) {
  return { ...rest, attachments: await Promise.all(attachments.map((file) => referenceTo(projectId, file))) };
}

export function AttachmentsField<Values extends { attachments: Attachment[] }>({
  form,
}: {
  form: UseFormReturnType<Values>;
}) {
  const { attachments } = form.values;
  const reset = useRef<() => void>(null);
  function change(files: Attachment[]): void {
    form.setValues((values) => ({ ...values, attachments: files }));
    // So that a file that was removed can be chosen again.
    reset.current?.();
  }
  return (
    <Input.Wrapper error={form.errors.attachments} data-path="attachments">
      <Group gap={6}>
        <FileButton multiple resetRef={reset} onChange={(files) => change([...attachments, ...files])}>
          {(props) => (
            <Button
              {...props}
              size="xs"
              variant="default"
              leftSection={<IconPaperclip size={14} aria-hidden />}
            >
              Attach files
            </Button>
          )}
        </FileButton>
        {attachments.map((file, index) => (
          <Pill
            key={index}
            size="md"
            withRemoveButton
            removeButtonProps={{ 'aria-label': `Remove ${file.name}`, 'aria-hidden': false, tabIndex: 0 }}
            onRemove={() => change(attachments.toSpliced(index, 1))}
          >
            {file.name}
          </Pill>
        ))}
      </Group>
    </Input.Wrapper>
  );
}

export function AttachmentLinks({ files }: { files: Schema<'StoredFile'>[] }) {
  const project = useProject();
  return files.map((file, index) => (
    <Group key={index} gap={4} wrap="nowrap">
      <IconPaperclip size={13} aria-hidden style={{ flex: 'none' }} />
      <Anchor
        href={fileUrl(project, file)}
        target="_blank"
        size="xs"
        py={4}
        style={{ overflowWrap: 'anywhere' }}
      >
        {file.name}
      </Anchor>
    </Group>
  ));
}

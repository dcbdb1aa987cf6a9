import { Button, CloseButton, FileButton, Group, Input, Text } from '@mantine/core';
import { type MouseEvent, type ReactNode, useId } from 'react';
import { FileSize } from '../documents/links';
import type { UploadQueue } from './upload-queue';
import { UploadStatus } from './upload-status';

interface Props<Value> {
  path: string;
  error: ReactNode;
  value: Value;
  queue: UploadQueue;
  onChange: (value: Value) => void;
}

/** Otherwise the browser ignores a file that is chosen again after it has been corrected. */
export const forgetLastChoice = ({ currentTarget }: MouseEvent<HTMLInputElement>): void => {
  currentTarget.value = '';
};

const ChosenFile = ({ file }: { file: File }) => (
  <Text style={{ overflowWrap: 'anywhere' }}>
    {file.name} <FileSize size={file.size} />
  </Text>
);

function Field({
  label,
  description,
  error,
  id,
  children,
}: Record<'label' | 'description' | 'error' | 'children', ReactNode> & { id: string }) {
  return (
    <Input.Wrapper
      id={id}
      role="group"
      aria-labelledby={`${id}-label`}
      label={label}
      labelElement="div"
      description={description}
      error={error}
    >
      <Group gap="xs" my={4}>
        {children}
      </Group>
    </Input.Wrapper>
  );
}

const chooser = (id: string, path: string, error: ReactNode) =>
  ({
    size: 'xs',
    variant: 'default',
    'data-path': path,
    'aria-describedby': error ? `${id}-error` : undefined,
  }) as const;

export function FileField({
  path,
  error,
  value,
  onChange,
  queue,
  description,
}: Omit<Props<File>, 'value'> & { value: File | null; description: string }) {
  const id = useId();
  return (
    <Field id={id} label="File" description={description} error={error}>
      {value && <ChosenFile file={value} />}
      {value && <UploadStatus file={value} queue={queue} quiet={Boolean(error)} />}
      <FileButton onChange={(file) => file && onChange(file)} inputProps={{ onClick: forgetLastChoice }}>
        {(open) => (
          <Button {...open} {...chooser(id, path, error)}>
            {value ? 'Replace file' : 'Choose file'}
          </Button>
        )}
      </FileButton>
    </Field>
  );
}

export function AttachmentsField({
  path,
  error,
  value,
  onChange,
  queue,
  former,
}: Props<File[]> & { former: string[] }) {
  const id = useId();
  const without = (files: File[]) => value.filter(({ name }) => !files.some((file) => file.name === name));
  const reminder =
    former.length > 0 && value.length === 0
      ? ` The previous revision's are not carried over: ${former.join(', ')}.`
      : '';
  return (
    <Field
      id={id}
      label="Attachments"
      description={`The tables that the input names by file.${reminder}`}
      error={error}
    >
      {value.map((file) => (
        <Group key={file.name} gap={6} wrap="nowrap">
          <ChosenFile file={file} />
          <UploadStatus file={file} queue={queue} quiet={Boolean(error)} />
          <CloseButton
            size="sm"
            aria-label={`Remove ${file.name}`}
            onClick={() => onChange(without([file]))}
          />
        </Group>
      ))}
      <FileButton
        multiple
        onChange={(files) => onChange([...without(files), ...files])}
        inputProps={{ onClick: forgetLastChoice }}
      >
        {(open) => (
          <Button {...open} {...chooser(id, path, error)}>
            Attach files
          </Button>
        )}
      </FileButton>
    </Field>
  );
}

import { Button, Group, Modal, type ModalProps, Stack } from '@mantine/core';
import { useMutation } from '@tanstack/react-query';
import { type ReactNode, useEffect, useState } from 'react';
import { CommandForm, type CommandFormProps } from './command-form';
import { ProblemAlert } from './problem-alert';

type DialogProps = Pick<ModalProps, 'title' | 'size' | 'onClose' | 'children'>;

/** Open for as long as it is mounted, so that each opening starts afresh. A stray click does not close it. */
export function Dialog(props: DialogProps) {
  const [opener] = useState(document.activeElement);
  useEffect(() => () => (opener instanceof HTMLElement ? opener.focus() : undefined), [opener]);
  return <Modal opened closeOnClickOutside={false} returnFocus={false} {...props} />;
}

/** Closes once its command has succeeded. */
export function FormDialog<Values>({
  title,
  size,
  onClose,
  submit,
  ...form
}: DialogProps & CommandFormProps<Values>) {
  return (
    <Dialog title={title} size={size} onClose={onClose}>
      <CommandForm {...form} submit={(values) => submit(values).then(onClose)} onCancel={onClose} />
    </Dialog>
  );
}

interface ConfirmProps {
  title: string;
  action: string;
  /** The way out, where "Cancel" could be taken for the action. */
  refrain?: string;
  confirm: () => Promise<unknown>;
  onClose: () => void;
  /** What will follow. */
  children: ReactNode;
}

/** Asks before a command that takes something away. */
export function ConfirmDialog({
  title,
  action,
  refrain = 'Cancel',
  confirm,
  onClose,
  children,
}: ConfirmProps) {
  const command = useMutation({ mutationFn: confirm, onSuccess: onClose });
  return (
    <Dialog title={title} onClose={onClose}>
      <Stack gap="sm">
        <div>{children}</div>
        <ProblemAlert error={command.error} />
        <Group justify="flex-end" gap="xs">
          <Button variant="default" onClick={onClose} data-autofocus>
            {refrain}
          </Button>
          <Button color="red" loading={command.isPending} onClick={() => command.mutate()}>
            {action}
          </Button>
        </Group>
      </Stack>
    </Dialog>
  );
}

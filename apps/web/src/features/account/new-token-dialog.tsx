import { Button, Group, NativeSelect, TextInput } from '@mantine/core';
import { useForm } from '@mantine/form';
import { useClipboard } from '@mantine/hooks';
import { api } from '../../api/client';
import { CommandForm } from '../../components/command-form';
import { Dialog } from '../../components/dialogs';

const lifetimes = [
  { value: '30', label: 'In 30 days' },
  { value: '90', label: 'In 90 days' },
  { value: '365', label: 'In a year' },
  { value: '', label: 'Never' },
];

function ShownOnce({ token, onClose }: { token: string; onClose: () => void }) {
  const clipboard = useClipboard();
  return (
    <>
      <TextInput
        label="Your token"
        description="Copy it now: it is not shown again. Send it as Authorization: Bearer."
        error={clipboard.error && 'The browser did not allow that. Select the token and copy it.'}
        value={token}
        readOnly
        autoFocus
        onFocus={(event) => event.currentTarget.select()}
        styles={{ input: { fontFamily: 'var(--mantine-font-family-monospace)' } }}
      />
      <Group justify="flex-end" gap="xs" mt="md">
        <Button variant="default" onClick={() => clipboard.copy(token)}>
          {clipboard.copied ? 'Copied' : 'Copy'}
        </Button>
        <Button onClick={onClose}>Done</Button>
      </Group>
    </>
  );
}

export function NewTokenDialog({ onClose }: { onClose: () => void }) {
  // The answer holds the secret, so it leaves the cache with the dialog.
  const create = api.useMutation('post', '/api/v1/tokens', { gcTime: 0 });
  const form = useForm({ initialValues: { name: '', expiresInDays: '90' } });
  const submit = ({ name, expiresInDays }: typeof form.values) =>
    create.mutateAsync({ body: { name, expiresInDays: expiresInDays ? Number(expiresInDays) : undefined } });
  return (
    <Dialog title="New API token" size={520} onClose={onClose}>
      {create.data ? (
        <ShownOnce token={create.data.token} onClose={onClose} />
      ) : (
        <CommandForm form={form} submit={submit} action="Create token" onCancel={onClose}>
          <TextInput
            label="Name"
            description="What will use it."
            required
            data-autofocus
            {...form.getInputProps('name')}
          />
          <NativeSelect label="Expires" data={lifetimes} {...form.getInputProps('expiresInDays')} />
        </CommandForm>
      )}
    </Dialog>
  );
}

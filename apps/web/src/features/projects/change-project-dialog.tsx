import { TagsInput, Text, TextInput } from '@mantine/core';
import { useForm } from '@mantine/form';
import { api } from '../../api/client';
import { FormDialog } from '../../components/dialogs';
import { notifyDone } from '../../components/notify';
import { useProject } from './project';
import { ScopeFields, scopeRules } from './scope-fields';

export function ChangeProjectDialog({ onClose }: { onClose: () => void }) {
  const { id, reference, name, notations, rulePacks, hulls } = useProject();
  const change = api.useMutation('patch', '/api/v1/projects/{projectId}');
  const form = useForm({
    initialValues: {
      name,
      notations,
      rulePacks: rulePacks.map((pack) => pack.id),
      addedHulls: [] as string[],
    },
    validate: scopeRules,
  });
  async function submit(body: typeof form.values): Promise<void> {
    await change.mutateAsync({ params: { path: { projectId: id } }, body });
    notifyDone(`${reference} is saved.`);
  }
  return (
    <FormDialog
      title={`Change ${reference}`}
      size="lg"
      form={form}
      submit={submit}
      action="Save"
      onClose={onClose}
    >
      <TextInput label="Name" required data-autofocus {...form.getInputProps('name')} />
      <TagsInput
        label="Add hulls"
        description={`Beside ${hulls.join(', ')}. A hull cannot be removed, and closed survey comments open again for it.`}
        {...form.getInputProps('addedHulls')}
      />
      <ScopeFields inputProps={(field) => form.getInputProps(field)} />
      <Text size="xs" c="dimmed">
        The requirement list follows. An item that leaves it keeps its links and waiver.
      </Text>
    </FormDialog>
  );
}

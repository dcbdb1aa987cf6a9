import { Checkbox, Group, NativeSelect, Select, Textarea, TextInput } from '@mantine/core';
import { useForm } from '@mantine/form';
import { useDebouncedValue } from '@mantine/hooks';
import { useState } from 'react';
import { useNavigate } from 'react-router';
import { api } from '../../api/client';
import { FormDialog } from '../../components/dialogs';
import { optionsOf } from '../../components/options';
import { ProblemAlert } from '../../components/problem-alert';
import { type Project, projectPath, useProject } from '../projects/project';
import { about, type Ground, groundNames, type Requirement } from './requirement';

interface Props {
  requirement: Requirement;
  onClose: () => void;
}

const reasonField = {
  label: 'Reason',
  description: 'It goes on the record, and the yard sees it.',
  required: true,
  rows: 3,
};

export function AddRequirementDialog({ onClose }: Pick<Props, 'onClose'>) {
  const project = useProject();
  const navigate = useNavigate();
  const add = api.useMutation('post', '/api/v1/projects/{projectId}/requirements');
  const form = useForm({
    initialValues: { title: '', clause: '', contents: '', notations: [] as Project['notations'], reason: '' },
  });
  async function submit({ contents, ...values }: typeof form.values): Promise<void> {
    const body = { ...values, contents: contents.split('\n').filter((line) => line.trim()) };
    const { id } = await add.mutateAsync({ params: { path: { projectId: project.id } }, body });
    await navigate(projectPath(project, 'requirements', id));
  }
  return (
    <FormDialog title="Add a requirement" form={form} submit={submit} action="Add" onClose={onClose}>
      <TextInput label="Title" required data-autofocus {...form.getInputProps('title')} />
      <TextInput label="Rule or clause" {...form.getInputProps('clause')} />
      <Textarea
        label="What it holds"
        description="One point a line."
        rows={3}
        {...form.getInputProps('contents')}
      />
      {project.notations.length > 0 && (
        <Checkbox.Group label="Notations that it serves" {...form.getInputProps('notations')}>
          <Group mt={6}>
            {project.notations.map((notation) => (
              <Checkbox key={notation} value={notation} label={notation} />
            ))}
          </Group>
        </Checkbox.Group>
      )}
      <Textarea {...reasonField} {...form.getInputProps('reason')} />
    </FormDialog>
  );
}

export function WaiveDialog({ requirement, onClose }: Props) {
  const params = { path: about(useProject(), requirement) };
  const waive = api.useMutation('post', '/api/v1/projects/{projectId}/requirements/{requirementId}/waive');
  const form = useForm({ initialValues: { ground: '', reason: '' } });
  return (
    <FormDialog
      title="Waive this requirement"
      form={form}
      submit={({ ground, reason }) =>
        waive.mutateAsync({ params, body: { ground: ground as Ground, reason } })
      }
      action="Waive"
      onClose={onClose}
    >
      <NativeSelect
        label="Ground"
        required
        data-autofocus
        data={[{ value: '', label: 'Choose' }, ...optionsOf(groundNames)]}
        {...form.getInputProps('ground')}
      />
      <Textarea {...reasonField} {...form.getInputProps('reason')} />
    </FormDialog>
  );
}

export function ReinstateDialog({ requirement, onClose }: Props) {
  const params = { path: about(useProject(), requirement) };
  const reinstate = api.useMutation(
    'post',
    '/api/v1/projects/{projectId}/requirements/{requirementId}/reinstate',
  );
  const form = useForm({ initialValues: { reason: '' } });
  return (
    <FormDialog
      title="Reinstate this requirement"
      form={form}
      submit={(body) => reinstate.mutateAsync({ params, body })}
      action="Reinstate"
      onClose={onClose}
    >
      <Textarea {...reasonField} data-autofocus {...form.getInputProps('reason')} />
    </FormDialog>
  );
}

const TYPING_MS = 200;

/** The server does the searching, since a register can hold thousands. */
export function LinkDialog({ requirement, onClose }: Props) {
  const project = useProject();
  const link = api.useMutation(
    'put',
    '/api/v1/projects/{projectId}/requirements/{requirementId}/documents/{documentId}',
  );
  const form = useForm({ initialValues: { documentId: '' } });
  const [search, setSearch] = useState('');
  const [q] = useDebouncedValue(search, TYPING_MS);
  const found = api.useQuery(
    'get',
    '/api/v1/projects/{projectId}/documents',
    { params: { path: { projectId: project.id }, query: { q: q.slice(0, 200) } } },
    { placeholderData: (last) => last },
  );
  const choices = (found.data?.items ?? []).map(({ id, number, title }) => ({
    value: id,
    label: `${number} ${title}`,
    disabled: requirement.documents.some((linked) => linked.id === id),
  }));
  return (
    <FormDialog
      title="Link a document"
      form={form}
      submit={({ documentId }) =>
        link.mutateAsync({ params: { path: { ...about(project, requirement), documentId } } })
      }
      action="Link"
      disabled={!form.values.documentId}
      onClose={onClose}
    >
      <Select
        label="Document"
        description="The link follows the document through its revisions."
        placeholder="Search by number or title"
        nothingFoundMessage={found.isPending ? 'Searching' : 'No submitted document matches'}
        required
        searchable
        data-autofocus
        data={choices}
        onSearchChange={setSearch}
        filter={({ options }) => options}
        {...form.getInputProps('documentId')}
      />
      <ProblemAlert error={found.error} />
    </FormDialog>
  );
}

import { NativeSelect, Textarea, TextInput } from '@mantine/core';
import { useForm } from '@mantine/form';
import { api } from '../../../api/client';
import type { Schema } from '../../../api/types';
import { FormDialog } from '../../../components/dialogs';
import { notifyDone } from '../../../components/notify';
import { optionsOf } from '../../../components/options';
import { type Attachment, AttachmentsField, withUploads } from '../../comments/attachments';
import { useProject } from '../../projects/project';
import type { NonConformity } from './non-conformity';

type Method = Schema<'ReportRepairRequest'>['method'];

const methodNames: Record<Method, string> = {
  welding: 'Welding',
  realignment: 'Realignment',
  grinding: 'Grinding only',
};

export function RepairDialog({
  nonConformity,
  onClose,
}: {
  nonConformity: NonConformity;
  onClose: () => void;
}) {
  const path = { projectId: useProject().id, nonConformityId: nonConformity.id };
  const report = api.useMutation(
    'post',
    '/api/v1/projects/{projectId}/non-conformities/{nonConformityId}/repairs',
    {
      onSuccess: () => notifyDone('The repair has been reported.'),
    },
  );
  const form = useForm<{
    method: Method;
    description: string;
    repairedAt: string;
    attachments: Attachment[];
  }>({
    initialValues: { method: 'welding', description: '', repairedAt: '', attachments: [] },
  });
  async function submit(values: typeof form.values): Promise<void> {
    const repairedAt = values.repairedAt ? new Date(values.repairedAt).toISOString() : undefined;
    await report.mutateAsync({
      params: { path },
      body: { ...(await withUploads(path.projectId, values)), repairedAt },
    });
  }
  return (
    <FormDialog
      title={`Repair of non-conformity ${nonConformity.number}`}
      size="lg"
      action="Report repair"
      form={form}
      submit={submit}
      irrevocable
      onClose={onClose}
    >
      <NativeSelect
        label="Method"
        description="After welding or realignment, the whole stage is to be measured again, and the weld tested again."
        data={optionsOf(methodNames)}
        data-autofocus
        {...form.getInputProps('method')}
      />
      <Textarea
        label="What was done"
        required
        maxLength={4000}
        autosize
        minRows={2}
        {...form.getInputProps('description')}
      />
      <TextInput
        label="Finished"
        description="In your own time zone. Blank means now. Only a pass observed after this time counts."
        type="datetime-local"
        step={1}
        {...form.getInputProps('repairedAt')}
      />
      <AttachmentsField form={form} />
    </FormDialog>
  );
}

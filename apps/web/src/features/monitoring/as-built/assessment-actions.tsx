import { Button, Radio, Stack, Textarea } from '@mantine/core';
import { useForm } from '@mantine/form';
import { useState } from 'react';
import { useNavigate } from 'react-router';
import { api } from '../../../api/client';
import type { Schema } from '../../../api/types';
import { FormDialog } from '../../../components/dialogs';
import { ProblemAlert } from '../../../components/problem-alert';
import { projectPath, useProject } from '../../projects/project';

interface Props {
  assessmentId: string;
}

function ReviewDialog({ assessmentId, onClose }: Props & { onClose: () => void }) {
  const path = { projectId: useProject().id, assessmentId };
  const form = useForm<Schema<'AsBuiltReview'>>({
    initialValues: { finding: 'not-acceptable', justification: '' },
  });
  const review = api.useMutation(
    'post',
    '/api/v1/projects/{projectId}/as-built-assessments/{assessmentId}/review',
  );
  return (
    <FormDialog
      title="Judge the misalignment"
      action="Record the finding"
      form={form}
      submit={(body) => review.mutateAsync({ params: { path }, body })}
      onClose={onClose}
      irrevocable
    >
      <Radio.Group label="Finding" required {...form.getInputProps('finding')}>
        <Stack gap="xs" mt={4}>
          <Radio value="acceptable" label="Acceptable in fatigue" />
          <Radio value="not-acceptable" label="Not acceptable: raise a non-conformity" />
        </Stack>
      </Radio.Group>
      <Textarea
        label="Justification"
        required
        autosize
        minRows={3}
        {...form.getInputProps('justification')}
      />
    </FormDialog>
  );
}

export function ReviewButton({ assessmentId }: Props) {
  const [open, setOpen] = useState(false);
  return (
    <>
      <Button onClick={() => setOpen(true)}>Judge</Button>
      {open && <ReviewDialog assessmentId={assessmentId} onClose={() => setOpen(false)} />}
    </>
  );
}

export function RetryButton({ assessmentId }: Props) {
  const project = useProject();
  const navigate = useNavigate();
  const retry = api.useMutation(
    'post',
    '/api/v1/projects/{projectId}/as-built-assessments/{assessmentId}/retry',
    {
      onSuccess: ({ id }) => navigate(projectPath(project, 'monitoring', 'as-built', id)),
    },
  );
  const params = { path: { projectId: project.id, assessmentId } };
  return (
    <>
      <ProblemAlert error={retry.error} />
      <Button loading={retry.isPending} onClick={() => retry.mutate({ params })}>
        Run again
      </Button>
    </>
  );
}

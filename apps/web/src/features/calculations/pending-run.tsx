import { Button, Stack, Text, Textarea } from '@mantine/core';
import { useForm } from '@mantine/form';
import { useState } from 'react';
import { api } from '../../api/client';
import type { Schema } from '../../api/types';
import { FormDialog } from '../../components/dialogs';
import { Panel } from '../../components/panel';
import { useSession } from '../../session/session';
import { useProject } from '../projects/project';
import { polling, RunState } from './run-state';

interface Path {
  projectId: string;
  calculationId: string;
}

function CancelDialog({ path, onClose }: { path: Path; onClose: () => void }) {
  const form = useForm({ initialValues: { reason: '' } });
  const cancel = api.useMutation('post', '/api/v1/projects/{projectId}/calculations/{calculationId}/cancel');
  return (
    <FormDialog
      title="Cancel the calculation"
      action="Stop the calculation"
      form={form}
      onClose={onClose}
      submit={({ reason }) =>
        cancel.mutateAsync({ params: { path }, body: { reason: reason.trim() || undefined } })
      }
    >
      <Text>
        It will give no sheet, and nor will the analyses that wait for it. It can be run again, from the
        beginning.
      </Text>
      <Textarea
        label="Reason (optional)"
        description="This goes on the record."
        autosize
        minRows={2}
        data-autofocus
        {...form.getInputProps('reason')}
      />
    </FormDialog>
  );
}

function stateInWords({ running, stage, waitsFor }: Schema<'ProgressView'>): string {
  if (running) return stage ?? 'The check is running.';
  const numbers = waitsFor.map(({ number }) => number).join(', ');
  return numbers ? `Waiting for the results of ${numbers}.` : 'Waiting to start.';
}

export function PendingRun({ calculationId }: { calculationId: string }) {
  const path = { projectId: useProject().id, calculationId };
  const mayCancel = useSession().hasRole('yard', 'reviewer', 'approver');
  const [cancelling, setCancelling] = useState(false);
  const { data } = api.useQuery(
    'get',
    '/api/v1/projects/{projectId}/calculations/{calculationId}/progress',
    { params: { path } },
    polling,
  );
  const cancelButton = (
    <Button size="xs" variant="default" onClick={() => setCancelling(true)}>
      Cancel the calculation
    </Button>
  );
  return (
    <Panel title="Sheet" actions={mayCancel && cancelButton}>
      <Stack gap="xs" py="xl" px="md" maw={520} mx="auto">
        <RunState fraction={data?.fraction}>{data?.status === 'pending' && stateInWords(data)}</RunState>
        <Text size="xs" c="dimmed" ta="center">
          Its sheet will appear here. The calculation goes on if you leave this page.
        </Text>
      </Stack>
      {cancelling && <CancelDialog path={path} onClose={() => setCancelling(false)} />}
    </Panel>
  );
}

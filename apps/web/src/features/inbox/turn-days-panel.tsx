import { NumberInput } from '@mantine/core';
import { useForm } from '@mantine/form';
import { api } from '../../api/client';
import type { Schema } from '../../api/types';
import { CommandForm } from '../../components/command-form';
import { notifyDone } from '../../components/notify';
import { Panel } from '../../components/panel';
import { QueryBoundary } from '../../components/query-boundary';

const days = { required: true, min: 1, max: 365, allowDecimal: false, hideControls: true };

function TurnDaysForm({ initialValues }: { initialValues: Schema<'TurnDaysSettings'> }) {
  const save = api.useMutation('put', '/api/v1/settings/turn-days', {
    onSuccess: () => notifyDone('The due dates are saved.'),
  });
  const form = useForm({ initialValues });
  return (
    <CommandForm form={form} submit={(body) => save.mutateAsync({ body })} action="Save due dates">
      <NumberInput
        {...days}
        label="Days for the society to review or decide"
        description="Calendar days from when the turn began. Turns already under way follow a change."
        {...form.getInputProps('societyDays')}
      />
      <NumberInput
        {...days}
        label="Days for the yard to answer or resubmit"
        {...form.getInputProps('yardDays')}
      />
    </CommandForm>
  );
}

export function TurnDaysPanel() {
  const query = api.useQuery('get', '/api/v1/settings/turn-days');
  return (
    <Panel title="Due dates">
      <QueryBoundary query={query}>
        {(saved) => <TurnDaysForm key={JSON.stringify(saved)} initialValues={saved} />}
      </QueryBoundary>
    </Panel>
  );
}

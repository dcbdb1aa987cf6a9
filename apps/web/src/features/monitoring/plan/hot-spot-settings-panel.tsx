import { NumberInput, Text } from '@mantine/core';
import { useForm } from '@mantine/form';
import { api } from '../../../api/client';
import type { Schema } from '../../../api/types';
import { CommandForm } from '../../../components/command-form';
import { notifyDone } from '../../../components/notify';
import { Panel } from '../../../components/panel';
import { QueryBoundary } from '../../../components/query-boundary';

function ThresholdsForm({ initialValues }: { initialValues: Schema<'HotSpotSettings'> }) {
  const save = api.useMutation('put', '/api/v1/settings/hot-spots', {
    onSuccess: () => notifyDone('The thresholds are saved.'),
  });
  const form = useForm({ initialValues });
  const submit = ({ strengthUtilisation, fatigueLifeFactor }: typeof initialValues) =>
    save.mutateAsync({ body: { strengthUtilisation, fatigueLifeFactor } });
  return (
    <CommandForm form={form} submit={submit} action="Save thresholds">
      <Text>
        A detail past either threshold needs a location in the monitoring plan, as do the mandatory details. A
        change holds for approved plans too, and can overtake a CM statement.
      </Text>
      <NumberInput
        required
        hideControls
        label="Utilisation in strength, at least"
        description="From 0.1 to 1. A lower figure finds more hot spots."
        {...form.getInputProps('strengthUtilisation')}
      />
      <NumberInput
        required
        hideControls
        label="Fatigue life as a multiple of the required life, at most"
        description="From 1 to 10. A higher figure finds more hot spots."
        {...form.getInputProps('fatigueLifeFactor')}
      />
    </CommandForm>
  );
}

export function HotSpotSettingsPanel() {
  return (
    <Panel title="Hot spots for construction monitoring">
      <QueryBoundary query={api.useQuery('get', '/api/v1/settings/hot-spots')}>
        {(saved) => <ThresholdsForm key={JSON.stringify(saved)} initialValues={saved} />}
      </QueryBoundary>
    </Panel>
  );
}

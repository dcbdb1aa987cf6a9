import { NumberInput } from '@mantine/core';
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
      <NumberInput
        required
        hideControls
        label="Utilisation in strength, at least"
        description="From 0.1 to 1. Plans already approved are held against a change too."
        {...form.getInputProps('strengthUtilisation')}
      />
      <NumberInput
        required
        hideControls
        label="Fatigue life over the required life, at most"
        description="From 1 to 10. The mandatory details are hot spots whatever their figures."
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

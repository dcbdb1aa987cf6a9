import { Checkbox, Stack } from '@mantine/core';
import { useForm } from '@mantine/form';
import { api } from '../../api/client';
import type { Schema } from '../../api/types';
import { CommandForm } from '../../components/command-form';
import { notifyDone } from '../../components/notify';
import { PageHeader } from '../../components/page-header';
import { Panel } from '../../components/panel';
import { QueryBoundary } from '../../components/query-boundary';
import { TurnDaysPanel } from '../inbox/turn-days-panel';
import { HotSpotSettingsPanel } from '../monitoring/plan/hot-spot-settings-panel';
import { LetterheadForm } from './letterhead-form';

function PolicyForm({ policy }: { policy: Schema<'ApprovalPolicy'> }) {
  const save = api.useMutation('put', '/api/v1/settings/policy', {
    onSuccess: () => notifyDone('The policy is saved.'),
  });
  const form = useForm({ initialValues: policy });
  return (
    <CommandForm form={form} submit={(body) => save.mutateAsync({ body })} action="Save policy">
      <Checkbox
        label="One person may both recommend and decide"
        description="Without this, a decision needs an approver other than the person who recommended it."
        {...form.getInputProps('approverMayRecommend', { type: 'checkbox' })}
      />
    </CommandForm>
  );
}

export function SettingsPage() {
  const settings = api.useQuery('get', '/api/v1/settings');
  return (
    <>
      <PageHeader
        title="Letterhead and policy"
        description="These apply from now on, in every project. Letters already issued stay as they are."
      />
      <QueryBoundary query={settings}>
        {({ letterhead, policy }) => (
          // Keyed, so that a form starts again from what someone else has saved.
          <Stack maw={720}>
            <Panel title="Letterhead and wording">
              <LetterheadForm key={JSON.stringify(letterhead)} letterhead={letterhead} />
            </Panel>
            <Panel title="Approval policy">
              <PolicyForm key={JSON.stringify(policy)} policy={policy} />
            </Panel>
            <TurnDaysPanel />
            <HotSpotSettingsPanel />
          </Stack>
        )}
      </QueryBoundary>
    </>
  );
}

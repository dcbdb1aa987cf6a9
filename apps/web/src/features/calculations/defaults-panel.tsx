import { formatNumber } from '@hullmark/checks';
import { Badge, Button, Group, Text, Textarea } from '@mantine/core';
import { useForm } from '@mantine/form';
import { useState } from 'react';
import { api } from '../../api/client';
import type { Schema } from '../../api/types';
import { type Column, RowsTable } from '../../components/data-table';
import { WhoWhen } from '../../components/dates';
import { FormDialog } from '../../components/dialogs';
import { Facts } from '../../components/facts';
import { Panel } from '../../components/panel';
import { Prose } from '../../components/prose';
import { useSession } from '../../session/session';
import { useProject } from '../projects/project';
import type { Calculation } from './calculation';

type UsedDefault = Schema<'UsedDefault'>;

const valueOf = ({ value, unit }: UsedDefault): string => `${formatNumber(value, 8)} ${unit}`.trim();

function AcceptDialog({
  calculationId,
  used,
  onClose,
}: {
  calculationId: string;
  used: UsedDefault;
  onClose: () => void;
}) {
  const path = { projectId: useProject().id, calculationId };
  const form = useForm({ initialValues: { reason: '' } });
  const accept = api.useMutation(
    'post',
    '/api/v1/projects/{projectId}/calculations/{calculationId}/accepted-defaults',
  );
  return (
    <FormDialog
      title="Accept an unconfirmed default"
      action="Accept on the record"
      form={form}
      submit={({ reason }) => accept.mutateAsync({ params: { path }, body: { defaultId: used.id, reason } })}
      onClose={onClose}
    >
      <Facts facts={{ Figure: used.label, Value: valueOf(used), Source: used.source }} />
      <Textarea
        label="Reason"
        description="What you checked it against. The acceptance holds for this sheet only."
        required
        autosize
        minRows={3}
        data-autofocus
        {...form.getInputProps('reason')}
      />
    </FormDialog>
  );
}

const Settlement = ({ kind, reason, settled }: Schema<'Settlement'>) => (
  <>
    <Group gap="xs" fz="xs">
      <Badge color="green">{kind === 'accepted' ? 'Accepted' : 'Confirmed'}</Badge>
      <WhoWhen act={settled} />
    </Group>
    <Prose>{reason}</Prose>
  </>
);

export function DefaultsPanel({ calculation }: { calculation: Calculation }) {
  const mayAccept = useSession().hasRole('reviewer') && !calculation.revision.superseded;
  const [accepting, setAccepting] = useState<UsedDefault>();
  const columns: Column<UsedDefault>[] = [
    {
      heading: 'Figure',
      cell: ({ label, source }) => (
        <>
          {label}
          <Text size="xs" c="dimmed">
            {source}
          </Text>
        </>
      ),
    },
    { heading: 'Value', align: 'right', cell: valueOf },
    {
      heading: 'Standing',
      width: '36%',
      cell: (used) =>
        used.settlement ? (
          <Settlement {...used.settlement} />
        ) : (
          <Group gap="xs" justify="space-between">
            <Badge color="yellow">Not accepted</Badge>
            {mayAccept && (
              <Button
                size="compact-xs"
                variant="default"
                aria-label={`Accept ${used.label}`}
                onClick={() => setAccepting(used)}
              >
                Accept
              </Button>
            )}
          </Group>
        ),
    },
  ];
  return (
    <Panel title="Unconfirmed defaults" flush>
      <RowsTable label="Unconfirmed defaults" columns={columns} rows={calculation.defaults} />
      {accepting && (
        <AcceptDialog
          calculationId={calculation.id}
          used={accepting}
          onClose={() => setAccepting(undefined)}
        />
      )}
    </Panel>
  );
}

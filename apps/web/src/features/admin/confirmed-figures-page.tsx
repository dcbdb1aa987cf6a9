import { Button, Code, Paper, TextInput } from '@mantine/core';
import { useForm } from '@mantine/form';
import { useState } from 'react';
import { api, http } from '../../api/client';
import type { Schema } from '../../api/types';
import { type Column, RowsTable } from '../../components/data-table';
import { WhoWhen } from '../../components/dates';
import { ConfirmDialog, FormDialog } from '../../components/dialogs';
import { PageHeader } from '../../components/page-header';
import { EmptyState, QueryBoundary } from '../../components/query-boundary';
import { actionsColumn, RowAction } from '../../components/row-action';

type Figure = Schema<'ConfirmedFigureView'>;

function ConfirmFigureDialog({ onClose }: { onClose: () => void }) {
  const confirm = api.useMutation('post', '/api/v1/settings/confirmed-figures');
  const form = useForm({ initialValues: { id: '', value: '', source: '' } });
  return (
    <FormDialog
      title="Confirm a figure"
      form={form}
      submit={(body) => confirm.mutateAsync({ body })}
      action="Confirm"
      onClose={onClose}
    >
      <TextInput
        label="Figure"
        description="Its id, as a sheet prints it under “Unconfirmed defaults”."
        required
        data-autofocus
        {...form.getInputProps('id')}
      />
      <TextInput
        label="Value"
        description="Exactly as the sheet gives it, without the unit."
        required
        {...form.getInputProps('value')}
      />
      <TextInput
        label="Source"
        description="The standard, edition and clause in which you read it."
        required
        {...form.getInputProps('source')}
      />
    </FormDialog>
  );
}

export function ConfirmedFiguresPage() {
  const settings = api.useQuery('get', '/api/v1/settings', {}, { select: (view) => view.confirmedFigures });
  const [confirming, setConfirming] = useState(false);
  const [withdrawing, setWithdrawing] = useState<Figure>();
  const columns: Column<Figure>[] = [
    { heading: 'Figure', cell: ({ id }) => <Code>{id}</Code> },
    { heading: 'Value', cell: ({ value }) => value },
    { heading: 'Source', cell: ({ source }) => source },
    { heading: 'Confirmed', cell: ({ confirmed }) => <WhoWhen act={confirmed} stacked />, visibleFrom: 'sm' },
    actionsColumn((figure) => (
      <RowAction label="Withdraw" subject={figure.id} onClick={() => setWithdrawing(figure)} />
    )),
  ];
  return (
    <>
      <PageHeader
        title="Confirmed figures"
        description="Some checks use a default from a standard that their guideline only cites. Once the society has read it there and confirmed it here, approvals in every project may rest on it."
        actions={<Button onClick={() => setConfirming(true)}>Confirm a figure</Button>}
      />
      <Paper withBorder>
        <QueryBoundary
          query={settings}
          empty={
            <EmptyState title="No figure is confirmed">
              Until one is, a reviewer accepts it on the record for each sheet that uses it.
            </EmptyState>
          }
        >
          {(figures) => <RowsTable label="Confirmed figures" columns={columns} rows={figures} />}
        </QueryBoundary>
      </Paper>
      {confirming && <ConfirmFigureDialog onClose={() => setConfirming(false)} />}
      {withdrawing && (
        <ConfirmDialog
          title={`Withdraw ${withdrawing.id}?`}
          action="Withdraw"
          confirm={() =>
            http.DELETE('/api/v1/settings/confirmed-figures/{figureId}', {
              params: { path: { figureId: withdrawing.id } },
            })
          }
          onClose={() => setWithdrawing(undefined)}
        >
          A new approval that rests on it will need the reviewer's acceptance. Letters already issued stand.
        </ConfirmDialog>
      )}
    </>
  );
}

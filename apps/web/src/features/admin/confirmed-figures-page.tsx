import { Code, Stack, Text, TextInput } from '@mantine/core';
import { useForm } from '@mantine/form';
import { useState } from 'react';
import { api, http } from '../../api/client';
import { LARGEST_PAGE, type Schema } from '../../api/types';
import { type Column, RowsTable } from '../../components/data-table';
import { WhoWhen } from '../../components/dates';
import { ConfirmDialog, FormDialog } from '../../components/dialogs';
import { Facts } from '../../components/facts';
import { notifyDone } from '../../components/notify';
import { PageHeader } from '../../components/page-header';
import { Panel } from '../../components/panel';
import { EmptyState, QueryBoundary } from '../../components/query-boundary';
import { actionsColumn, RowAction } from '../../components/row-action';

type Figure = Schema<'ConfirmedFigureView'>;
type Known = Schema<'KnownDefault'>;

const quantityOf = ({ value, unit }: Known): string => `${value} ${unit}`.trimEnd();

function ConfirmFigureDialog({
  figure,
  replaces,
  onClose,
}: {
  figure: Known;
  replaces?: Figure;
  onClose: () => void;
}) {
  const confirm = api.useMutation('post', '/api/v1/settings/confirmed-figures', {
    onSuccess: () => notifyDone('The figure is confirmed, and is listed at the foot of the page.'),
  });
  const form = useForm({ initialValues: { source: '' } });
  return (
    <FormDialog
      title="Confirm a figure"
      form={form}
      submit={({ source }) => confirm.mutateAsync({ body: { id: figure.id, value: figure.value, source } })}
      action="Confirm"
      onClose={onClose}
    >
      <Facts
        facts={{
          Figure: figure.label,
          Value: quantityOf(figure),
          'Said to be from': figure.source,
          Replaces: replaces && `The confirmation of ${replaces.value}`,
        }}
      />
      <TextInput
        label="Source"
        description="The standard, edition and clause in which you read it."
        required
        data-autofocus
        {...form.getInputProps('source')}
      />
    </FormDialog>
  );
}

function AwaitingPanel({ confirmed }: { confirmed: Figure[] }) {
  const known = api.useQuery('get', '/api/v1/settings/unconfirmed-defaults', {
    params: { query: { limit: LARGEST_PAGE } },
  });
  const [confirming, setConfirming] = useState<Known>();
  const rows = known.data?.items
    .filter((figure) => !confirmed.some(({ id, value }) => id === figure.id && value === figure.value))
    .map((figure) => ({ id: `${figure.id} ${figure.value}`, figure }));
  const columns: Column<{ figure: Known }>[] = [
    {
      heading: 'Figure',
      cell: ({ figure }) => (
        <>
          <Text>{figure.label}</Text>
          <Code>{figure.id}</Code>
        </>
      ),
    },
    { heading: 'Value', cell: ({ figure }) => quantityOf(figure) },
    { heading: 'Said to be from', cell: ({ figure }) => figure.source, visibleFrom: 'sm' },
    actionsColumn(({ figure }) => (
      <RowAction label="Confirm" subject={figure.id} onClick={() => setConfirming(figure)} />
    )),
  ];
  return (
    <Panel title="To confirm" flush>
      <QueryBoundary
        query={{ data: rows, error: known.error, refetch: known.refetch }}
        empty={
          <EmptyState title="Nothing awaits confirmation">
            A default is listed here once a check declares it or a sheet uses it.
          </EmptyState>
        }
      >
        {(found) => <RowsTable label="Figures to confirm" columns={columns} rows={found} />}
      </QueryBoundary>
      {confirming && (
        <ConfirmFigureDialog
          figure={confirming}
          replaces={confirmed.find(({ id }) => id === confirming.id)}
          onClose={() => setConfirming(undefined)}
        />
      )}
    </Panel>
  );
}

export function ConfirmedFiguresPage() {
  const settings = api.useQuery('get', '/api/v1/settings', {}, { select: (view) => view.confirmedFigures });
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
      />
      <Stack>
        {settings.data && <AwaitingPanel confirmed={settings.data} />}
        <Panel title="Confirmed" flush>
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
        </Panel>
      </Stack>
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

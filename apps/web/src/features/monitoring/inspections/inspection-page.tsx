import { inUnit, limitsOf, measureNames, stageNames } from '@hullmark/survey';
import { Alert, Anchor, Badge, Button, List, Stack, Text, Textarea } from '@mantine/core';
import { useForm } from '@mantine/form';
import { type ReactNode, useState } from 'react';
import { Link, useParams } from 'react-router';
import { api } from '../../../api/client';
import { LARGEST_PAGE } from '../../../api/types';
import { type Column, RowsTable } from '../../../components/data-table';
import { DateTime, WhoWhen } from '../../../components/dates';
import { NotFoundPage } from '../../../components/dead-ends';
import { FormDialog } from '../../../components/dialogs';
import { Facts } from '../../../components/facts';
import { PageHeader } from '../../../components/page-header';
import { Panel } from '../../../components/panel';
import { Prose } from '../../../components/prose';
import { QueryBoundary } from '../../../components/query-boundary';
import { useSession } from '../../../session/session';
import { revisionName } from '../../documents/document';
import { useProject } from '../../projects/project';
import { AsBuiltPanel } from '../as-built/assessment';
import { nonConformityColumnsIn } from '../non-conformities/non-conformity-columns';
import { VerdictBadge } from '../statuses';
import { EntryDialog } from './entry-dialog';
import { EntryBadges, Photos } from './entry-parts';
import { flagWording, type Inspection, inspectionsPath } from './inspection';

const readingColumns: Column<Inspection['measurements'][number] & { id: string }>[] = [
  { heading: 'Measure', cell: ({ measure }) => measureNames[measure] },
  {
    heading: 'Reading',
    cell: ({ measure, value, line, proud, judged }) =>
      inUnit(measure, value) +
      (line === 'heel'
        ? ` on the heel line${proud ? ` with the ${proud} plate proud` : ''}, or ${inUnit(measure, judged)} on the median`
        : ''),
  },
  { heading: 'Tolerance', cell: (reading) => limitsOf(reading) },
  { heading: 'Result', cell: ({ verdict }) => <VerdictBadge verdict={verdict} /> },
];

const Flags = ({ flags }: Pick<Inspection, 'flags'>) => (
  <List size="sm">
    {flags.map((flag) => (
      <List.Item key={flag}>{flagWording[flag]}</List.Item>
    ))}
  </List>
);

const EntryLink = ({ id, children }: { id: string; children: ReactNode }) => (
  <Anchor component={Link} to={inspectionsPath(useProject(), id)} underline="always">
    {children}
  </Anchor>
);

function ConfirmationDialog({ entry, onClose }: { entry: Inspection; onClose: () => void }) {
  const params = { path: { projectId: useProject().id, inspectionId: entry.id } };
  const confirm = api.useMutation(
    'post',
    '/api/v1/projects/{projectId}/inspections/{inspectionId}/confirmation',
  );
  const form = useForm({ initialValues: { note: '' } });
  return (
    <FormDialog
      title="Confirm this entry"
      action="Confirm entry"
      form={form}
      submit={(body) => confirm.mutateAsync({ params, body })}
      onClose={onClose}
    >
      <Flags flags={entry.flags} />
      <Text>You vouch for its readings all the same. Those within tolerance will then count.</Text>
      <Textarea label="Note" maxLength={4000} autosize data-autofocus {...form.getInputProps('note')} />
    </FormDialog>
  );
}

function NonConformitiesHere({ entry: { hull, locationId, place } }: { entry: Inspection }) {
  const project = useProject();
  const query = api.useQuery('get', '/api/v1/projects/{projectId}/non-conformities', {
    params: { path: { projectId: project.id }, query: { hull, locationId, place, limit: LARGEST_PAGE } },
  });
  return (
    <QueryBoundary query={query}>
      {({ items }) =>
        items.length > 0 && (
          <Panel title="Non-conformities at this place" flush>
            <RowsTable label="Non-conformities" columns={nonConformityColumnsIn(project)} rows={items} />
          </Panel>
        )
      }
    </QueryBoundary>
  );
}

function Entry({ entry }: { entry: Inspection }) {
  const project = useProject();
  const { status, corrects, correctedBy, confirmed, judgedAgainst, planInHand, flags } = entry;
  const mayAct = useSession().hasRole('surveyor') && status !== 'corrected';
  const [dialog, setDialog] = useState<'confirm' | 'correct'>();
  const close = () => setDialog(undefined);
  return (
    <>
      <PageHeader
        title={`${entry.locationId} ${entry.place}`}
        description={`${stageNames[entry.stage]} inspection on hull ${entry.hull}`}
        badges={
          <>
            <EntryBadges entry={entry} />
            {entry.asBuilt.some(({ status }) => status === 'fail') && (
              <Badge color="red">Fails in fatigue</Badge>
            )}
          </>
        }
        back={{ to: inspectionsPath(project), label: 'Inspections' }}
        actions={
          mayAct && (
            <>
              <Button variant="default" onClick={() => setDialog('correct')}>
                Correct
              </Button>
              {status === 'unconfirmed' && <Button onClick={() => setDialog('confirm')}>Confirm</Button>}
            </>
          )
        }
      />
      <Stack>
        {correctedBy && (
          <Alert color="gray" title="This entry no longer counts">
            <EntryLink id={correctedBy}>A correction</EntryLink> has taken its place.
          </Alert>
        )}
        {status === 'unconfirmed' && (
          <Alert color="orange" title="Its misses count now, and its passes once a surveyor confirms it">
            <Flags flags={flags} />
          </Alert>
        )}
        <Panel title="Readings" flush>
          <RowsTable
            label="Readings"
            columns={readingColumns}
            rows={entry.measurements.map((reading, index) => ({ ...reading, id: String(index) }))}
          />
        </Panel>
        <AsBuiltPanel assessments={entry.asBuilt} />
        <Panel title="Entry">
          <Facts
            facts={{
              Observed: <DateTime value={entry.observedAt} />,
              Received: <WhoWhen act={entry.received} />,
              'Judged against': revisionName(judgedAgainst.number, judgedAgainst.label),
              'Plan in hand':
                planInHand.id !== judgedAgainst.id && revisionName(planInHand.number, planInHand.label),
              Note: entry.note !== '' && <Prose>{entry.note}</Prose>,
              Flagged: flags.length > 0 && status !== 'unconfirmed' && <Flags flags={flags} />,
              Confirmed: confirmed && (
                <>
                  <WhoWhen act={confirmed} />
                  <Prose>{entry.confirmationNote ?? ''}</Prose>
                </>
              ),
              Corrects: corrects && (
                <>
                  <EntryLink id={corrects.inspectionId}>An earlier entry</EntryLink>
                  <Prose>{corrects.reason}</Prose>
                </>
              ),
            }}
          />
        </Panel>
        {entry.photos.length > 0 && (
          <Panel title="Photos">
            <Photos files={entry.photos} />
          </Panel>
        )}
        <NonConformitiesHere entry={entry} />
      </Stack>
      {dialog === 'confirm' && <ConfirmationDialog entry={entry} onClose={close} />}
      {dialog === 'correct' && <EntryDialog wrong={entry} onClose={close} />}
    </>
  );
}

export function InspectionPage() {
  const { inspectionId = '' } = useParams();
  const query = api.useQuery('get', '/api/v1/projects/{projectId}/inspections/{inspectionId}', {
    params: { path: { projectId: useProject().id, inspectionId } },
  });
  return (
    <QueryBoundary query={query} notFound={<NotFoundPage />}>
      {(entry) => <Entry key={entry.id} entry={entry} />}
    </QueryBoundary>
  );
}

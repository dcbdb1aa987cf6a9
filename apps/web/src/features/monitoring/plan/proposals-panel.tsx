import { formatUtilisation } from '@hullmark/checks';
import { lifeInWords } from '@hullmark/survey';
import { Button, Checkbox, NativeSelect, Switch, Text } from '@mantine/core';
import { useForm } from '@mantine/form';
import { useState } from 'react';
import { useNavigate } from 'react-router';
import { api } from '../../../api/client';
import { type Column, RowsTable } from '../../../components/data-table';
import { FormDialog } from '../../../components/dialogs';
import { Panel } from '../../../components/panel';
import { EmptyState, QueryBoundary } from '../../../components/query-boundary';
import { useSession } from '../../../session/session';
import { useProject } from '../../projects/project';
import { planPath, reasonNames, sourceName, sourceOf, type Spot, useSpots, type WorkingList } from './plan';
import { SpotLink } from './source-links';

const columns: Column<Spot>[] = [
  { heading: 'Hot spot', cell: (spot) => <SpotLink spot={spot} /> },
  { heading: 'Why', cell: ({ reason }) => reason && reasonNames[reason] },
  {
    heading: 'Utilisation',
    align: 'right',
    cell: ({ utilisation }) => (utilisation === null ? 'No figure' : formatUtilisation(utilisation)),
  },
  { heading: 'Life', align: 'right', cell: ({ life }) => life !== undefined && lifeInWords(life) },
  {
    heading: 'Worst row',
    visibleFrom: 'md',
    cell: ({ worst }) => worst && `${worst.row}${worst.onSheet ? '' : ', in the full table'}`,
  },
  { heading: 'Location', cell: ({ listedIn }) => listedIn.join(', ') || <b>None yet</b> },
];

function AttachDialog({ spots, list, onClose }: { spots: Spot[]; list: WorkingList; onClose: () => void }) {
  const projectId = useProject().id;
  const attach = api.useMutation(
    'post',
    '/api/v1/projects/{projectId}/working-list/locations/{locationId}/sources',
  );
  const form = useForm({ initialValues: { locationId: '' } });
  return (
    <FormDialog
      title="Attach to a location"
      action="Attach"
      form={form}
      onClose={onClose}
      submit={({ locationId }) =>
        attach.mutateAsync({
          params: { path: { projectId, locationId } },
          body: { sources: spots.map(sourceOf) },
        })
      }
    >
      <Text>{spots.map(sourceName).join('; ')}</Text>
      <NativeSelect
        required
        label="Location"
        data={[
          { value: '', label: 'Choose…' },
          ...list.items.map(({ location: { id, title } }) => ({ value: id, label: `${id} ${title}` })),
        ]}
        {...form.getInputProps('locationId')}
      />
    </FormDialog>
  );
}

function Thresholds() {
  const { data } = api.useQuery('get', '/api/v1/settings/hot-spots');
  return (
    data && (
      <Text size="xs" c="dimmed" px="md" py="xs">
        From the latest sheets: a utilisation of {data.strengthUtilisation} or more in strength, a fatigue
        life of at most {data.fatigueLifeFactor} times what is required, and the mandatory details.
      </Text>
    )
  );
}

export function ProposalsPanel({ list }: { list: WorkingList }) {
  const project = useProject();
  const navigate = useNavigate();
  const mayEdit = useSession().hasRole('yard', 'reviewer');
  const query = useSpots();
  const [withTaken, setWithTaken] = useState(false);
  const [chosenIds, setChosenIds] = useState<string[]>([]);
  const [attaching, setAttaching] = useState<Spot[]>();
  const hot = query.data?.filter(({ reason }) => reason) ?? [];
  const shown = hot.filter(({ listedIn }) => withTaken || listedIn.length === 0);
  const chosen = shown.filter(({ id }) => chosenIds.includes(id));

  const choice: Column<Spot> = {
    heading: 'Choose',
    unheaded: true,
    width: 40,
    cell: (spot) => (
      <Checkbox
        aria-label={`Choose ${sourceName(spot)}`}
        checked={chosenIds.includes(spot.id)}
        onChange={({ currentTarget: { checked } }) =>
          setChosenIds(checked ? [...chosenIds, spot.id] : chosenIds.filter((id) => id !== spot.id))
        }
      />
    ),
  };
  const take = () => void navigate(planPath(project, 'new'), { state: chosen });
  const actions = (
    <>
      <Switch label="With those taken" checked={withTaken} onChange={() => setWithTaken(!withTaken)} />
      {mayEdit && (
        <>
          <Button size="xs" variant="default" disabled={chosen.length === 0} onClick={take}>
            Make a location
          </Button>
          <Button
            size="xs"
            variant="default"
            disabled={chosen.length === 0 || list.items.length === 0}
            onClick={() => setAttaching(chosen)}
          >
            Attach to a location
          </Button>
        </>
      )}
    </>
  );
  return (
    <Panel title="Proposals" actions={actions} flush>
      <Thresholds />
      <QueryBoundary query={query}>
        {() =>
          shown.length > 0 ? (
            <RowsTable label="Proposals" columns={mayEdit ? [choice, ...columns] : columns} rows={shown} />
          ) : (
            <EmptyState
              title={hot.length > 0 ? 'Every hot spot is on the working list' : 'No sheet shows a hot spot'}
            >
              {hot.length === 0 &&
                'They come from the fine mesh and fatigue analyses, once those are submitted.'}
            </EmptyState>
          )
        }
      </QueryBoundary>
      {attaching && <AttachDialog spots={attaching} list={list} onClose={() => setAttaching(undefined)} />}
    </Panel>
  );
}

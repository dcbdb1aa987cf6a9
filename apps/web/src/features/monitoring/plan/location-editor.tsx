import type { CriticalLocation } from '@hullmark/survey';
import { Button, NativeSelect, Stack, Textarea } from '@mantine/core';
import { useForm } from '@mantine/form';
import { useState } from 'react';
import { useLocation, useNavigate, useParams } from 'react-router';
import { api } from '../../../api/client';
import { ifMatch } from '../../../api/if-match';
import { CommandForm } from '../../../components/command-form';
import { NotFoundPage } from '../../../components/dead-ends';
import { notifyDone } from '../../../components/notify';
import { PageHeader } from '../../../components/page-header';
import { Panel } from '../../../components/panel';
import { QueryBoundary } from '../../../components/query-boundary';
import { useSession } from '../../../session/session';
import { useProject } from '../../projects/project';
import { LeaveGuard } from '../../transmittals/leave-guard';
import { useRegister } from '../../transmittals/register';
import { JointFields } from './joint-fields';
import {
  type LocationForm,
  locationOf,
  type LocationValues,
  newValues,
  nextMark,
  placeFaultsOf,
  suggestionsFor,
  valuesOf,
} from './location-values';
import { PinView } from './pin-view';
import { planPath, type Spot, useWorkingList, type WorkingList } from './plan';
import { NdtFields, PlaceFields, ToleranceFields } from './row-fields';

function PinField({ form }: { form: LocationForm }) {
  const { id, pin } = form.values;
  const [drawing, setDrawing] = useState(pin?.drawing ?? '');
  const drawings = [...(useRegister('drawing').data?.values() ?? [])];
  const unpin = pin && (
    <Button size="xs" variant="default" onClick={() => form.setFieldValue('pin', undefined)}>
      Remove the pin from {pin.drawing}
    </Button>
  );
  return (
    <Panel title="Pin" actions={unpin}>
      <Stack gap="sm">
        <NativeSelect
          label="Drawing"
          data={[
            { value: '', label: 'Choose…' },
            ...drawings.map(({ number, revision }) => ({
              value: number,
              label: `${number} ${revision.title}`,
            })),
          ]}
          value={drawing}
          onChange={({ currentTarget }) => setDrawing(currentTarget.value)}
        />
        {drawing && (
          <PinView
            drawing={drawing}
            mark={id}
            pin={pin?.drawing === drawing ? pin : undefined}
            onPin={(picked) => form.setFieldValue('pin', picked)}
          />
        )}
      </Stack>
    </Panel>
  );
}

interface Props {
  title: string;
  initialValues: LocationValues;
  isNew: boolean;
  save: (location: CriticalLocation) => Promise<unknown>;
}

function Editor({ title, initialValues, isNew, save }: Props) {
  const back = planPath(useProject());
  const navigate = useNavigate();
  const form: LocationForm = useForm({
    initialValues,
    validate: placeFaultsOf,
    // A list that is still as suggested follows the joint.
    onValuesChange(values, previous) {
      const [before, now] = [suggestionsFor(previous), suggestionsFor(values)];
      for (const list of ['tolerances', 'ndt'] as const) {
        const [held, was, is] = [values[list], before[list], now[list]].map((rows) => JSON.stringify(rows));
        if (held === was && was !== is) form.setValues({ [list]: now[list] });
      }
    },
  });
  async function submit(values: LocationValues): Promise<void> {
    await save(locationOf(values));
    notifyDone(`${values.id} is saved on the working list.`);
    await navigate(back);
  }
  return (
    <>
      <PageHeader back={{ to: back, label: 'Plan' }} title={title} />
      {form.isDirty() && !form.submitting && <LeaveGuard what="location" />}
      <CommandForm
        form={form}
        submit={submit}
        action="Save location"
        irrevocable
        onCancel={() => void navigate(back)}
      >
        <JointFields form={form} isNew={isNew} />
        <PlaceFields form={form} />
        <ToleranceFields form={form} />
        <NdtFields form={form} />
        <Panel title="Procedures">
          <Stack gap="sm">
            <Textarea
              label="Fabrication and welding sequence"
              autosize
              minRows={2}
              {...form.getInputProps('procedure')}
            />
            <Textarea label="Repair plan" autosize minRows={2} {...form.getInputProps('repairPlan')} />
          </Stack>
        </Panel>
        <PinField form={form} />
      </CommandForm>
    </>
  );
}

export function NewLocationPage() {
  const path = { projectId: useProject().id };
  const state: unknown = useLocation().state;
  const spots = Array.isArray(state) ? (state as Spot[]) : [];
  const reason = useSession().hasRole('reviewer') ? 'known-to-crack' : 'hard-to-build';
  const add = api.useMutation('post', '/api/v1/projects/{projectId}/working-list/locations');
  return (
    <QueryBoundary query={useWorkingList()}>
      {({ items }) => (
        <Editor
          isNew
          title="New location"
          initialValues={newValues(nextMark(items.map(({ id }) => id)), spots, reason)}
          save={(body) => add.mutateAsync({ params: { path }, body })}
        />
      )}
    </QueryBoundary>
  );
}

function ChangeEditor({ listed }: { listed: WorkingList['items'][number] }) {
  const projectId = useProject().id;
  const change = api.useMutation('put', '/api/v1/projects/{projectId}/working-list/locations/{locationId}');
  // The version that the form was filled from, whatever comes in meanwhile.
  const [{ location, version }, startFrom] = useState(listed);
  return (
    <>
      <Editor
        key={version}
        isNew={false}
        title={`Change ${location.id} ${location.title}`}
        initialValues={valuesOf(location)}
        save={({ id: locationId, ...body }) =>
          change.mutateAsync({
            params: { path: { projectId, locationId }, header: ifMatch({ version }) },
            body,
          })
        }
      />
      {listed.version !== version && !change.isPending && !change.isSuccess && (
        <Button mt="sm" color="red" variant="light" onClick={() => startFrom(listed)}>
          {listed.changed.by} has changed it meanwhile: start again from that
        </Button>
      )}
    </>
  );
}

export function ChangeLocationPage() {
  const { locationId } = useParams();
  return (
    <QueryBoundary query={useWorkingList()}>
      {({ items }) => {
        const listed = items.find(({ id }) => id === locationId);
        return listed ? <ChangeEditor key={listed.id} listed={listed} /> : <NotFoundPage />;
      }}
    </QueryBoundary>
  );
}

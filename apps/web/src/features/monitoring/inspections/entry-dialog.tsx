import { type HullPlace, type Stage, stageNames } from '@hullmark/survey';
import { NativeSelect, SimpleGrid, Textarea, TextInput } from '@mantine/core';
import { useForm } from '@mantine/form';
import { useRef, useState } from 'react';
import { useNavigate } from 'react-router';
import { api } from '../../../api/client';
import { newId } from '../../../api/new-id';
import { problemOf } from '../../../api/problem';
import type { Schema } from '../../../api/types';
import { CommandForm } from '../../../components/command-form';
import { Dialog } from '../../../components/dialogs';
import { optionsOf } from '../../../components/options';
import { EmptyState, QueryBoundary } from '../../../components/query-boundary';
import { AttachmentsField, withUploads } from '../../comments/attachments';
import { useProject } from '../../projects/project';
import { useApprovedLocations } from '../plan/plan';
import { blankReading, type EntryValues, measurementOf, observedAtOf, valuesOfEntry } from './entry-values';
import { type Inspection, inspectionsPath } from './inspection';
import { ReadingFields } from './reading-fields';

interface Props {
  at?: HullPlace & { stage: Stage };
  /** The entry to correct. */
  wrong?: Inspection;
  onClose: () => void;
}

type Location = Schema<'CriticalLocationView'>;

const plannedReadings = (location: Location | undefined, stage: Stage) =>
  (location?.tolerances ?? [])
    .filter((each) => each.stage === stage)
    .map(({ measure }) => blankReading(measure));

const choices = (names: string[], chosen: string): string[] =>
  names.includes(chosen) ? names : [chosen, ...names];

function EntryForm({ locations, wrong, at = wrong, onClose }: Props & { locations: Location[] }) {
  const project = useProject();
  const navigate = useNavigate();
  const [id] = useState(newId);
  // After a lost answer, the very same entry must go again.
  const unanswered = useRef<string>(undefined);
  const record = api.useMutation('post', '/api/v1/projects/{projectId}/inspections', {
    onError: (error) => {
      if (problemOf(error).refused) unanswered.current = undefined;
    },
  });
  const locationOf = (locationId?: string) => locations.find((each) => each.id === locationId);
  const form = useForm<EntryValues>({
    initialValues: {
      hull: at?.hull ?? '',
      locationId: at?.locationId ?? '',
      place: at?.place ?? '',
      stage: at?.stage ?? 'fit-up',
      observedAt: '',
      measurements: plannedReadings(locationOf(at?.locationId), at?.stage ?? 'fit-up'),
      attachments: [],
      note: '',
      reason: '',
      ...(wrong && valuesOfEntry(wrong)),
    },
    validate: {
      measurements: (rows) => (rows.some(({ value }) => value !== '') ? null : 'Enter at least one reading.'),
    },
    onValuesChange({ locationId, stage, measurements }, before) {
      if (locationId !== before.locationId) form.setFieldValue('place', '');
      const moved = locationId !== before.locationId || stage !== before.stage;
      if (moved && measurements.every(({ value }) => value === ''))
        form.setFieldValue('measurements', plannedReadings(locationOf(locationId), stage));
    },
  });
  const { hull, locationId, place } = form.values;
  const location = locationOf(locationId);
  const placeNames = location?.places.map(({ name }) => name) ?? [];

  async function submit(values: EntryValues): Promise<void> {
    const {
      attachments: photos,
      reason,
      measurements,
      observedAt,
      ...rest
    } = await withUploads(project.id, values);
    unanswered.current ??= observedAtOf('');
    const entry = {
      id,
      ...rest,
      observedAt: observedAt ? observedAtOf(observedAt, wrong) : unanswered.current,
      // A time that was typed is not this device's.
      sentAt: observedAt ? undefined : new Date().toISOString(),
      planRevisionId: placeNames.includes(place) ? location?.revision.id : wrong?.planInHand.id,
      measurements: measurements
        .filter(({ value }) => value !== '')
        .map((each) => measurementOf(each, location)),
      photos,
      corrects: wrong && { inspectionId: wrong.id, reason },
    };
    await record.mutateAsync({ params: { path: { projectId: project.id } }, body: { entries: [entry] } });
    onClose();
    await navigate(inspectionsPath(project, id));
  }

  return (
    <CommandForm
      form={form}
      action={wrong ? 'Record correction' : 'Record'}
      submit={submit}
      irrevocable
      onCancel={onClose}
    >
      <SimpleGrid cols={{ base: 1, sm: 2 }} verticalSpacing="sm">
        <NativeSelect
          label="Hull"
          required
          data={choices(project.hulls, hull)}
          {...form.getInputProps('hull')}
        />
        <NativeSelect label="Stage" required data={optionsOf(stageNames)} {...form.getInputProps('stage')} />
        <NativeSelect
          label="Location"
          required
          data={choices(
            locations.map((each) => each.id),
            locationId,
          ).map((value) => ({ value, label: `${value} ${locationOf(value)?.title ?? ''}` }))}
          {...form.getInputProps('locationId')}
        />
        <NativeSelect
          label="Place"
          required
          data={choices(placeNames, place)}
          {...form.getInputProps('place')}
        />
      </SimpleGrid>
      <ReadingFields form={form} location={location} />
      <TextInput
        label="Observed"
        description="In your own time zone. Blank means now."
        type="datetime-local"
        step={1}
        required={Boolean(wrong)}
        {...form.getInputProps('observedAt')}
      />
      <Textarea label="Note" maxLength={4000} autosize {...form.getInputProps('note')} />
      <AttachmentsField form={form} />
      {wrong && (
        <Textarea
          label="What was wrong"
          description="Both entries stay visible. A correction closes no non-conformity."
          required
          maxLength={4000}
          autosize
          {...form.getInputProps('reason')}
        />
      )}
    </CommandForm>
  );
}

export function EntryDialog(props: Props) {
  const query = useApprovedLocations();
  return (
    <Dialog
      title={props.wrong ? 'Correct this entry' : 'Record an inspection'}
      size="xl"
      onClose={props.onClose}
    >
      <QueryBoundary
        query={query}
        empty={!props.wrong && <EmptyState title="No monitoring plan is approved yet" />}
      >
        {(locations) => <EntryForm {...props} locations={locations} />}
      </QueryBoundary>
    </Dialog>
  );
}

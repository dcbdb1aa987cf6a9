import { type CriticalLocation, ndtMethods, termsOf } from '@hullmark/survey';
import { FileInput, NativeSelect, NumberInput, SimpleGrid, Text, Textarea, TextInput } from '@mantine/core';
import { useForm } from '@mantine/form';
import { useNavigate, useParams } from 'react-router';
import { api } from '../../../api/client';
import { CommandForm } from '../../../components/command-form';
import { NotFoundPage } from '../../../components/dead-ends';
import { PageHeader } from '../../../components/page-header';
import { Panel } from '../../../components/panel';
import { EmptyState, QueryBoundary } from '../../../components/query-boundary';
import { referenceTo } from '../../comments/attachments';
import { useProject } from '../../projects/project';
import { useApprovedLocations } from '../plan/plan';
import { figureProps, IndicationFields } from './indication-fields';
import { ndtPath, type NdtRecord, useNdtRecord } from './ndt';
import { TimeZoneField } from './ndt-parts';
import { type RecordValues, requestOf, valuesOf } from './record-values';

const choices = (options: readonly (string | { value: string; label: string })[]) => [
  { value: '', label: 'Choose' },
  ...options,
];

const planOf = ({ weldLength, ndt }: CriticalLocation): string =>
  `The weld is ${weldLength} mm long. The plan asks for ${ndt.map(({ method, extent, level, delay }) => `${method} over ${extent}% to level ${level}${delay > 0 ? `, after ${delay} h` : ''}`).join('; ')}.`;

function RecordForm({ locations, wrong }: { locations: CriticalLocation[]; wrong?: NdtRecord }) {
  const project = useProject();
  const navigate = useNavigate();
  const form = useForm({ initialValues: valuesOf(wrong) });
  const record = api.useMutation('post', '/api/v1/projects/{projectId}/ndt-records');
  const correct = api.useMutation('post', '/api/v1/projects/{projectId}/ndt-records/{recordId}/correction');
  const location = locations.find(({ id }) => id === form.values.locationId);
  const needed = (name: keyof RecordValues) => ({ required: true, ...form.getInputProps(name) });
  const { reportFile } = form.values;

  async function submit(values: RecordValues): Promise<void> {
    const projectId = project.id;
    const body = {
      ...requestOf(values),
      reportFile: values.reportFile ? await referenceTo(projectId, values.reportFile) : undefined,
    };
    const { id } = await (wrong
      ? correct.mutateAsync({
          params: { path: { projectId, recordId: wrong.id } },
          body: { ...body, reason: values.reason },
        })
      : record.mutateAsync({ params: { path: { projectId } }, body }));
    await navigate(ndtPath(project, 'records', id));
  }

  return (
    <CommandForm
      form={form}
      submit={submit}
      action={wrong ? 'Record the correction' : 'Record the test'}
      irrevocable
    >
      <Panel title="Where">
        <SimpleGrid cols={{ base: 1, sm: 3 }}>
          <NativeSelect label="Hull" data={choices(project.hulls)} {...needed('hull')} />
          <NativeSelect
            label="Location"
            data={choices(locations.map(({ id, title }) => ({ value: id, label: `${id} ${title}` })))}
            {...needed('locationId')}
            onChange={({ currentTarget }) => form.setValues({ locationId: currentTarget.value, place: '' })}
          />
          <NativeSelect
            label="Place"
            data={choices(location?.places.map(({ name }) => name) ?? [])}
            {...needed('place')}
          />
          <NativeSelect label="Method" data={choices(ndtMethods)} {...needed('method')} />
          <NumberInput label="Start along the weld (mm)" {...figureProps} {...needed('start')} />
          <NumberInput label="Length tested (mm)" {...figureProps} {...needed('length')} />
        </SimpleGrid>
        {location && (
          <Text size="xs" c="dimmed" mt="xs">
            {planOf(location)}
          </Text>
        )}
      </Panel>
      <Panel title="When, and by whom">
        <SimpleGrid cols={{ base: 2, sm: 4 }}>
          <TextInput type="date" label="Welded on" {...needed('weldedAt')} />
          <TextInput type="time" label="Welding ended at" {...form.getInputProps('weldedTime')} />
          <TextInput type="date" label="Tested on" {...needed('testedAt')} />
          <TextInput type="time" label="Test began at" {...form.getInputProps('testedTime')} />
          <TimeZoneField {...needed('timeZone')} />
          <TextInput label="Operator" maxLength={100} {...needed('operator')} />
          <NativeSelect label="ISO 9712 level" data={choices(['1', '2', '3'])} {...needed('operatorLevel')} />
          <TextInput type="date" label="Certificate expires" {...needed('certificateExpiresOn')} />
        </SimpleGrid>
        <Text size="xs" c="dimmed" mt="xs">
          Without the times, the wait runs from the end of the day of welding to the start of the day of
          testing.
        </Text>
      </Panel>
      <Panel title="What was found">
        <SimpleGrid cols={{ base: 1, sm: 3 }} mb="md">
          <TextInput label="Report number" maxLength={100} {...needed('reportNumber')} />
          <FileInput
            label="Report file"
            placeholder={reportFile?.name ?? 'Choose a file'}
            {...form.getInputProps('reportFile')}
            value={reportFile instanceof File ? reportFile : null}
          />
          <NativeSelect
            label="Operator's result"
            data={choices([
              { value: 'accepted', label: 'Accepted' },
              { value: 'rejected', label: 'Rejected' },
            ])}
            {...needed('result')}
          />
        </SimpleGrid>
        <IndicationFields
          form={form}
          judgedBy={
            location && { weld: location, level: termsOf(location, requestOf(form.values).method).level }
          }
        />
      </Panel>
      {wrong && <Textarea label="What was wrong" maxLength={1000} {...needed('reason')} />}
    </CommandForm>
  );
}

function FormByPlan({ wrong }: { wrong?: NdtRecord }) {
  const empty = (
    <EmptyState title="No plan is approved">A test is judged by the approved monitoring plan.</EmptyState>
  );
  return (
    <QueryBoundary query={useApprovedLocations()} empty={empty}>
      {(locations) => <RecordForm locations={locations} wrong={wrong} />}
    </QueryBoundary>
  );
}

export const NewRecordPage = () => (
  <>
    <PageHeader title="Report a test" back={{ to: ndtPath(useProject()), label: 'NDT' }} />
    <FormByPlan />
  </>
);

export function CorrectRecordPage() {
  const { recordId = '' } = useParams();
  return (
    <>
      <PageHeader
        title="Correct a record"
        description="Both records stay visible. A correction closes no non-conformity, and a witnessing is not carried over."
        back={{ to: ndtPath(useProject(), 'records', recordId), label: 'The record' }}
      />
      <QueryBoundary query={useNdtRecord(recordId)} notFound={<NotFoundPage />}>
        {(wrong) => <FormByPlan wrong={wrong} />}
      </QueryBoundary>
    </>
  );
}

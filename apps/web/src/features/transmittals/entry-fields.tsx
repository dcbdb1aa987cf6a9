import {
  Autocomplete,
  Button,
  Grid,
  Group,
  NativeSelect,
  Stack,
  Text,
  Textarea,
  TextInput,
} from '@mantine/core';
import type { UseFormReturnType } from '@mantine/form';
import { optionsOf } from '../../components/options';
import { Panel } from '../../components/panel';
import { kindNames } from '../documents/document';
import { type Entry, keyOf, type Model, type Register, type TransmittalValues, withFile } from './entry';
import { AttachmentsField, FileField } from './file-fields';
import { ModelsField } from './models-field';
import type { UploadQueue } from './upload-queue';
import { RepeatWarning } from './upload-status';

const kinds = optionsOf(kindNames);

interface Props {
  form: UseFormReturnType<TransmittalValues>;
  entry: Entry;
  index: number;
  register: Register;
  drawings: Model[];
  queue: UploadQueue;
}

export function EntryFields({ form, entry, index, register, drawings, queue }: Props) {
  const previous = register.get(keyOf(entry.number));
  const analysis = entry.kind === 'analysis';
  const pathOf = (field: keyof Entry): string => `documents.${index}.${field}`;
  const input = (field: keyof Entry) => form.getInputProps(pathOf(field));
  const control = (field: keyof Entry) => ({
    path: pathOf(field),
    error: form.errors[pathOf(field)],
    onChange: (value: unknown) => form.setFieldValue(pathOf(field), value),
  });

  function type(field: Entry['suggested'][number], text: string): void {
    form.setFieldValue(pathOf(field), text);
    form.setFieldValue(
      pathOf('suggested'),
      entry.suggested.filter((other) => other !== field),
    );
  }

  function changeFile(file: File): void {
    form.replaceListItem('documents', index, withFile(entry, file, register));
    form.clearFieldError(pathOf('file'));
  }

  /** A number in the register brings its title, unless one has been typed, and tells a report from a drawing. */
  function changeNumber(number: string): void {
    const known = register.get(keyOf(number));
    type('number', number);
    if (entry.title === (previous?.title ?? '')) form.setFieldValue(pathOf('title'), known?.title ?? '');
    if (known && !analysis && known.kind !== 'analysis') form.setFieldValue(pathOf('kind'), known.kind);
  }

  const remove = (
    <Button
      size="xs"
      variant="subtle"
      aria-label={`Remove document ${index + 1}`}
      onClick={() => form.removeListItem('documents', index)}
    >
      Remove
    </Button>
  );
  return (
    <Panel title={`Document ${index + 1}`} actions={remove}>
      <Stack gap="sm">
        <FileField
          description={analysis ? "The check's input, as JSON, YAML or xlsx." : 'A PDF.'}
          value={entry.file}
          queue={queue}
          {...control('file')}
          onChange={changeFile}
        />
        {entry.file && (
          <RepeatWarning
            file={entry.file}
            queue={queue}
            earlier={form.values.documents.slice(0, index).map(({ file }) => file)}
          />
        )}
        <Grid gap="sm">
          <Grid.Col span={{ base: 12, sm: 3 }}>
            <Autocomplete
              label="Number"
              required
              maxLength={64}
              limit={8}
              openOnFocus={false}
              data={[...register.values()].map(({ number }) => number)}
              {...input('number')}
              onChange={changeNumber}
            />
          </Grid.Col>
          <Grid.Col span={{ base: 12, sm: 5 }}>
            <TextInput label="Title" required maxLength={200} {...input('title')} />
          </Grid.Col>
          <Grid.Col span={{ base: 6, sm: 2 }}>
            <NativeSelect label="Kind" data={kinds} {...input('kind')} />
          </Grid.Col>
          <Grid.Col span={{ base: 6, sm: 2 }}>
            <TextInput
              label="Revision"
              required
              maxLength={16}
              description={previous && `Follows ${previous.revision.label}`}
              inputWrapperOrder={['label', 'input', 'description', 'error']}
              {...input('revision')}
              onChange={({ target }) => type('revision', target.value)}
            />
          </Grid.Col>
        </Grid>
        {entry.suggested.length > 0 && (
          <Group gap="xs" p="xs" bg="blue.0">
            <Text>
              The {entry.suggested.join(' and ')} came from the file's name.{' '}
              <Text span role="alert" c="red.8" fw={600}>
                {form.errors[pathOf('suggested')]}
              </Text>
            </Text>
            <Button
              size="compact-sm"
              variant="default"
              aria-label={`Confirm document ${index + 1}`}
              onClick={() => form.setFieldValue(pathOf('suggested'), [])}
            >
              Confirm
            </Button>
          </Group>
        )}
        <Textarea
          label="Change summary"
          description={previous && `What has changed since revision ${previous.revision.label}.`}
          required={previous !== undefined}
          autosize
          {...input('changeSummary')}
        />
        {analysis && (
          <>
            <ModelsField entry={entry} drawings={drawings} register={register} {...control('models')} />
            <AttachmentsField
              value={entry.attachments}
              queue={queue}
              former={previous?.revision.attachments.map(({ name }) => name) ?? []}
              {...control('attachments')}
            />
          </>
        )}
      </Stack>
    </Panel>
  );
}

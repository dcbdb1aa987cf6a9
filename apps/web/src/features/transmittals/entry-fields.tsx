import { Autocomplete, Button, Grid, NativeSelect, Stack, Textarea, TextInput } from '@mantine/core';
import type { UseFormReturnType } from '@mantine/form';
import { Panel } from '../../components/panel';
import { kindNames } from '../documents/document';
import { type Entry, keyOf, type Model, type Register, type TransmittalValues } from './entry';
import { AttachmentsField, FileField } from './file-fields';
import { ModelsField } from './models-field';

const kinds = Object.entries(kindNames).map(([value, label]) => ({ value, label }));

interface Props {
  form: UseFormReturnType<TransmittalValues>;
  entry: Entry;
  index: number;
  register: Register;
  drawings: Model[];
}

export function EntryFields({ form, entry, index, register, drawings }: Props) {
  const previous = register.get(keyOf(entry.number));
  const analysis = entry.kind === 'analysis';
  const pathOf = (field: keyof Entry): string => `documents.${index}.${field}`;
  const input = (field: keyof Entry) => form.getInputProps(pathOf(field));
  const control = (field: keyof Entry) => ({
    path: pathOf(field),
    error: form.errors[pathOf(field)],
    onChange: (value: unknown) => form.setFieldValue(pathOf(field), value),
  });

  /** A number in the register brings its title, unless one has been typed, and tells a report from a drawing. */
  function changeNumber(number: string): void {
    const known = register.get(keyOf(number));
    form.setFieldValue(pathOf('number'), number);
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
          description={analysis ? "The check's input, as JSON or YAML." : 'A PDF.'}
          value={entry.file}
          {...control('file')}
        />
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
            />
          </Grid.Col>
        </Grid>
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
              former={previous?.revision.attachments.map(({ name }) => name) ?? []}
              {...control('attachments')}
            />
          </>
        )}
      </Stack>
    </Panel>
  );
}

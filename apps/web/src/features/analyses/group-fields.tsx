import {
  type Field,
  type FileField,
  type GroupField,
  isBlank,
  isRecord,
  type TableField as DeclaredTable,
} from '@hullmark/checks';
import { Checkbox, Fieldset, SimpleGrid, Stack, Text } from '@mantine/core';
import { useState } from 'react';
import { AttachedFile } from './attached-file';
import { type FieldProps, messageAt, useFaults } from './form-context';
import { strayNames, textOf, type Values } from './input-values';
import { StrayField } from './stray-field';
import { TableField } from './table-field';
import { ValueField } from './value-field';

function DataFileFields({ field, path, value, onChange }: FieldProps<FileField>) {
  const { file, ...options } = isRecord(value) ? value : { file: value };
  return (
    <>
      <AttachedFile name={textOf(file)} onChange={(name) => onChange({ file: name, ...options })} />
      <GroupFields
        fields={field.fields}
        prefix={`${path}.`}
        values={options}
        onChange={(changed) => onChange({ file, ...changed })}
      />
    </>
  );
}

/** A group, a table or a data file. One that is optional is left out until it is ticked. */
function Part({ field, path, value, onChange }: FieldProps<GroupField | DeclaredTable | FileField>) {
  const [setAside, keep] = useState<unknown>();
  const faults = useFaults(path).filter((fault) => fault.path === path);
  const given = !field.optional || !isBlank(value);

  function include(included: boolean): void {
    if (!included) keep(value);
    onChange(included ? (setAside ?? (field.kind === 'table' ? [] : {})) : undefined);
  }
  const legend = field.optional ? (
    <Checkbox
      size="xs"
      styles={{ body: { alignItems: 'center' } }}
      label={
        <Text span fw={600}>
          {field.label} (optional)
        </Text>
      }
      checked={given}
      onChange={({ target }) => include(target.checked)}
    />
  ) : (
    <Text span fw={600}>
      {field.label}
    </Text>
  );
  const about = [field.description, field.clause && `See ${field.clause}.`].filter(Boolean).join(' ');
  return (
    <Fieldset legend={legend} miw={0} px="sm" pb={given ? 'sm' : 0} variant={given ? 'default' : 'unstyled'}>
      <Stack gap="xs">
        {given && about && (
          <Text size="xs" c="dimmed">
            {about}
          </Text>
        )}
        {field.kind !== 'table' && faults.length > 0 && (
          <Text size="xs" c="red.8">
            {messageAt(path, faults)}
          </Text>
        )}
        {given && field.kind === 'file' && (
          <DataFileFields field={field} path={path} value={value} onChange={onChange} />
        )}
        {given && field.kind === 'table' && (
          <TableField field={field} path={path} value={value} onChange={onChange} />
        )}
        {given &&
          field.kind === 'group' &&
          (isRecord(value) || isBlank(value) ? (
            <GroupFields
              fields={field.fields}
              prefix={`${path}.`}
              values={isRecord(value) ? value : {}}
              onChange={onChange}
            />
          ) : (
            <StrayField name={`${field.name}: ${textOf(value).slice(0, 60)}`} onRemove={() => onChange({})} />
          ))}
      </Stack>
    </Fieldset>
  );
}

interface Props {
  fields: readonly Field[];
  prefix: string;
  values: Values;
  onChange: (values: Values) => void;
}

/** The form of any check, made from its declaration alone. */
export function GroupFields({ fields, prefix, values, onChange }: Props) {
  const bound = (name: string) => ({
    path: prefix + name,
    value: values[name],
    onChange: (value: unknown) => onChange({ ...values, [name]: value }),
  });
  const singles = fields.filter(
    (field) => field.kind !== 'group' && field.kind !== 'table' && field.kind !== 'file',
  );
  const parts = fields.filter(
    (field) => field.kind === 'group' || field.kind === 'table' || field.kind === 'file',
  );
  return (
    <Stack gap="sm">
      {strayNames(fields, values).map((name) => (
        <StrayField
          key={name}
          name={`${name}: ${textOf(values[name]).slice(0, 60)}`}
          onRemove={() => bound(name).onChange(undefined)}
        />
      ))}
      {singles.length > 0 && (
        <SimpleGrid cols={{ base: 1, xs: 2, md: 3, lg: 4 }} spacing="sm">
          {singles.map((field) => (
            <ValueField key={field.name} field={field} {...bound(field.name)} />
          ))}
        </SimpleGrid>
      )}
      {parts.map((field) => (
        <Part key={field.name} field={field} {...bound(field.name)} />
      ))}
    </Stack>
  );
}

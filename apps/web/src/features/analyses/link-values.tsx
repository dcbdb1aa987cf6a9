import { isRecord } from '@hullmark/checks';
import { CloseButton, Group, NativeSelect, TextInput } from '@mantine/core';
import { textOf, type Values } from './input-values';

interface Props {
  /** Reads before a column's name, as in "Only rows with". */
  label: string;
  columns: readonly { name: string; label: string }[];
  values: unknown;
  onChange: (values: Values | undefined) => void;
}

/** A link's `where` or `with`: a value for each of some columns. */
export function LinkValues({ label, columns, values, onChange }: Props) {
  const given = isRecord(values) ? values : {};
  const others = columns.filter(({ name }) => !(name in given));
  function remove(name: string): void {
    const left = Object.entries(given).filter(([each]) => each !== name);
    onChange(left.length > 0 ? Object.fromEntries(left) : undefined);
  }
  return (
    <Group gap="xs" align="flex-end">
      {Object.entries(given).map(([name, value]) => {
        const heading = `${label} ${columns.find((column) => column.name === name)?.label ?? name}`;
        return (
          <TextInput
            key={name}
            size="xs"
            label={heading}
            value={textOf(value)}
            onChange={({ target }) => onChange({ ...given, [name]: target.value })}
            rightSection={
              <CloseButton size="xs" aria-label={`Remove: ${heading}`} onClick={() => remove(name)} />
            }
          />
        );
      })}
      {others.length > 0 && (
        <NativeSelect
          size="xs"
          aria-label={`${label}: add a column`}
          value=""
          data={[
            { value: '', label: `${label} …` },
            ...others.map((column) => ({ value: column.name, label: column.label })),
          ]}
          onChange={({ target }) => onChange({ ...given, [target.value]: '' })}
        />
      )}
    </Group>
  );
}

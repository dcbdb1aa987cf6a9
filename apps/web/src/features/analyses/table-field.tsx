import { isBlank, isLink, isLinkAmongRows, isRecord, type TableField as Declared } from '@hullmark/checks';
import { SegmentedControl, Stack, Text } from '@mantine/core';
import { use, useState } from 'react';
import { AttachedFile } from './attached-file';
import { type FieldProps, FormContext, messageAt, useFaults } from './form-context';
import { GatheredLinks } from './gathered-links';
import { textOf } from './input-values';
import { RowGrid } from './row-grid';
import { StrayField } from './stray-field';

const fresh: Record<string, unknown> = { file: { file: '' }, link: { from: '', table: '' } };

/** A table's rows are typed, or are in an attached file, or come from another analysis. */
export function TableField(props: FieldProps<Declared>) {
  const { field, path, value, onChange } = props;
  const { sources } = use(FormContext);
  // So that a look at another source does not lose what was typed.
  const [setAside, keep] = useState<Record<string, unknown>>({});
  const isLinked =
    isLink(value) || (Array.isArray(value) && value.some((row) => isLinkAmongRows(field, row)));
  const source = isLinked ? 'link' : isRecord(value) ? 'file' : 'rows';
  const rows = isBlank(value)
    ? []
    : Array.isArray(value) && !isLinked && value.every(isRecord)
      ? value
      : undefined;
  const faults = useFaults(path).filter((fault) => !rows || fault.path === path);

  function switchTo(next: string): void {
    keep({ ...setAside, [source]: value });
    onChange(setAside[next] ?? fresh[next]);
  }
  return (
    <Stack gap="xs">
      <SegmentedControl
        size="xs"
        aria-label={`Source of ${field.label}`}
        style={{ alignSelf: 'flex-start' }}
        value={source}
        onChange={switchTo}
        data={[
          { value: 'rows', label: 'Rows' },
          { value: 'file', label: 'From a file' },
          {
            value: 'link',
            label: 'From another analysis',
            disabled: sources.length === 0 && source !== 'link',
          },
        ]}
      />
      {rows ? (
        <RowGrid {...props} value={rows} />
      ) : isLinked ? (
        <GatheredLinks field={field} parts={[value].flat()} onChange={onChange} />
      ) : isRecord(value) ? (
        <>
          <AttachedFile name={textOf(value.file)} onChange={(file) => onChange({ file })} />
          <Text size="xs" c="dimmed">
            CSV, TSV or xlsx, with a header that names the columns:{' '}
            {field.columns.map((column) => column.name).join(', ')}.
          </Text>
        </>
      ) : (
        <StrayField
          name={`${field.name}: ${textOf(value).slice(0, 60)}`}
          onRemove={() => onChange(undefined)}
        />
      )}
      <Text size="xs" c="red.8">
        {messageAt(path, faults)}
      </Text>
    </Stack>
  );
}

import { isLinkAmongRows, type TableField } from '@hullmark/checks';
import { Button, CloseButton, Group, Stack } from '@mantine/core';
import { textOf } from './input-values';
import { LinkFields } from './link-fields';
import { StrayField } from './stray-field';

interface Props {
  field: TableField;
  /** Links, and any rows that a file had among them. */
  parts: unknown[];
  onChange: (value: unknown) => void;
}

/** A table from one other analysis, or from several, whose rows are joined. */
export function GatheredLinks({ field, parts, onChange }: Props) {
  const change = (next: unknown[]) =>
    onChange(next.length === 1 && isLinkAmongRows(field, next[0]) ? next[0] : next);
  return (
    <Stack gap="md">
      {parts.map((part, index) => {
        const remove = () => change(parts.filter((_, at) => at !== index));
        if (!isLinkAmongRows(field, part))
          return <StrayField key={index} name={`Row: ${textOf(part).slice(0, 80)}`} onRemove={remove} />;
        return (
          <Group key={index} gap="xs" align="flex-start" wrap="nowrap">
            <LinkFields
              field={parts.length > 1 ? { ...field, label: `${field.label} ${index + 1}` } : field}
              link={part}
              onChange={(link) => change(parts.map((each, at) => (at === index ? link : each)))}
            />
            {parts.length > 1 && <CloseButton aria-label={`Remove link ${index + 1}`} onClick={remove} />}
          </Group>
        );
      })}
      <Button
        size="xs"
        variant="default"
        style={{ alignSelf: 'flex-start' }}
        onClick={() => change([...parts, { from: '', table: '' }])}
      >
        Add rows from another analysis
      </Button>
    </Stack>
  );
}

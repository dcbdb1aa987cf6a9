import { Alert, Button, Group, Text, TextInput } from '@mantine/core';
import { useState } from 'react';
import { useSearchParams } from 'react-router';
import { DateTime } from '../../components/dates';
import type { ListState } from '../../components/list-state';

const DAY = /^[12]\d{3}-\d\d-\d\d$/;

/** The instant that the address asks for. A date stands for the end of the reader's own day. */
export function useAsOf(): string | undefined {
  const given = useSearchParams()[0].get('asOf') ?? '';
  const instant = new Date(DAY.test(given) ? `${given}T23:59:59.999` : given);
  return Number.isNaN(instant.getTime()) ? undefined : instant.toISOString();
}

export function AsOfInput({ list }: { list: ListState }) {
  const given = useSearchParams()[0].get('asOf') ?? '';
  const [{ typed, resets }, setField] = useState({ typed: given, resets: 0 });
  const [seen, setSeen] = useState(given);
  if (seen !== given) {
    setSeen(given);
    if (given !== typed) setField({ typed: given, resets: resets + 1 });
  }
  return (
    <Group component="label" gap="xs" wrap="nowrap">
      <Text span c="dimmed">
        As it stood on
      </Text>
      {/* Uncontrolled, since a year that is half typed is no date yet. It starts afresh when the address moves on by itself. */}
      <TextInput
        key={resets}
        type="date"
        defaultValue={DAY.test(given) ? given : ''}
        onChange={({ currentTarget: { value } }) => {
          setField({ typed: value, resets });
          if (value === '' || DAY.test(value)) list.narrow('asOf', value);
        }}
      />
    </Group>
  );
}

export const AsOfNotice = ({ list, asOf }: { list: ListState; asOf: string }) => (
  <Alert color="blue" p="xs" mb="sm" role="status">
    <Group justify="space-between">
      <Text>
        This is the register as it stood on <DateTime value={asOf} />. A document opens as it is today.
      </Text>
      <Button size="xs" variant="default" onClick={() => list.narrow('asOf', '')}>
        Back to today
      </Button>
    </Group>
  </Alert>
);

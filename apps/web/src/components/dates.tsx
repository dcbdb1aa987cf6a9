import { Text } from '@mantine/core';
import type { Schema } from '../api/types';

const day = { day: 'numeric', month: 'short', year: 'numeric' } as const;
const calendarDay = new Intl.DateTimeFormat('en-GB', { ...day, timeZone: 'UTC' });
const localDay = new Intl.DateTimeFormat('en-GB', day);
const localTime = new Intl.DateTimeFormat('en-GB', { ...day, hour: '2-digit', minute: '2-digit' });
const inFull = new Intl.DateTimeFormat('en-GB', { dateStyle: 'full', timeStyle: 'long' });

/** A date such as a contract's is the same everywhere. An instant falls on the reader's own day. */
export function Day({ value }: { value: string }) {
  const format = value.includes('T') ? localDay : calendarDay;
  return <time dateTime={value}>{format.format(new Date(value))}</time>;
}

/** In the reader's time zone, which the tooltip names. */
export function DateTime({ value }: { value: string }) {
  const instant = new Date(value);
  return (
    <time dateTime={value} title={inFull.format(instant)}>
      {localTime.format(instant)}
    </time>
  );
}

/** Who did it and when: on one line, or `stacked` for a table's cell. */
export function WhoWhen({ act, stacked }: { act: Schema<'Act'>; stacked?: boolean }) {
  return (
    <span>
      {act.by}
      <Text span c="dimmed" {...(stacked ? { display: 'block', size: 'xs' } : { inherit: true })}>
        {!stacked && ' · '}
        <DateTime value={act.at} />
      </Text>
    </span>
  );
}

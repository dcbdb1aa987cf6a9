export const dateOrders = ['day-first', 'month-first'] as const;
export type DateOrder = (typeof dateOrders)[number];

export interface WrittenDate {
  /** As YYYY-MM-DD. */
  day: string;
  /** As HH:MM:SS. */
  time?: string;
  /** In minutes east of UTC, where the text states its zone. */
  offset?: number;
}

export type DateReading =
  | { date: WrittenDate }
  /** In words that can follow the text. */
  | { fault: string }
  /** It can be read either way, and no order was stated. */
  | { readings: Partial<Record<DateOrder, string>> };

/** A date of three numbers with the year last has a reading for each order that makes a real day of it. */
type Days = string | { byOrder: Partial<Record<DateOrder, string>>; shortYear: boolean } | undefined;

const MONTHS = 'january february march april may june july august september october november december'.split(
  ' ',
);
const WEEKDAY = /^(mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,? /;
const TIME =
  /(?:t|,? )(\d{1,2}):(\d\d)(?::(\d\d)(?:[.,]\d+)?)? ?(?:([ap])\.?m\.?)? ?(z|utc|gmt)?(?:([+-])(\d\d?):?(\d\d)?)?$/;
const YEAR_FIRST = /^(\d{4}) ?[-/.년年] ?(\d\d?) ?[-/.월月] ?(\d\d?)[.일日]?$|^(\d{4})(\d\d)(\d\d)$/;
const YEAR_LAST = /^(\d\d?)([-/.]) ?(\d\d?)\2 ?(\d{4}|\d\d)$/;
const NAMED = [
  /^(?<day>\d\d?)(?:st|nd|rd|th)?[-/. ]*(?<month>[a-z]{3,9})[-/., ]*(?<year>\d{4}|\d\d)$/,
  /^(?<month>[a-z]{3,9})[-/. ]*(?<day>\d\d?)(?:st|nd|rd|th)?[-/., ]+(?<year>\d{4})$/,
  /^(?<year>\d{4})[-/. ]+(?<month>[a-z]{3,9})[-/. ]+(?<day>\d\d?)$/,
];
const EXPECTED = 'expected a date such as 2026-03-02, 2026-03-02 14:30 or 2 Mar 2026';

const twoDigits = (value: number): string => String(value).padStart(2, '0');

function realDay(written = '', month: number, day: number): string | undefined {
  const year = Number(written) + (written.length === 2 ? 2000 : 0);
  const date = new Date(Date.UTC(year, month - 1, day));
  const isReal = year >= 1970 && year < 2200 && date.getUTCMonth() === month - 1 && date.getUTCDate() === day;
  return isReal ? `${year}-${twoDigits(month)}-${twoDigits(day)}` : undefined;
}

function daysIn(text: string): Days {
  const [year, month, day] = YEAR_FIRST.exec(text)?.slice(1).filter(Boolean) ?? [];
  if (year) return realDay(year, Number(month), Number(day));
  const [, first, , second, last] = YEAR_LAST.exec(text) ?? [];
  if (last) {
    const [a, b] = [Number(first), Number(second)];
    const byOrder = { 'day-first': realDay(last, b, a), 'month-first': realDay(last, a, b) };
    return { byOrder, shortYear: last.length === 2 };
  }
  const named = NAMED.map((form) => form.exec(text)?.groups).find(Boolean);
  const index = MONTHS.findIndex((name) => name.startsWith(named?.month ?? '?'));
  return index < 0 ? undefined : realDay(named?.year, index + 1, Number(named?.day));
}

function clockIn(match: RegExpExecArray | null): Omit<WrittenDate, 'day'> | undefined {
  if (!match) return {};
  const [, hours, minutes = '', seconds = '00', half, utc, sign, zoneHours, zoneMinutes = '0'] = match;
  const hour = half ? (Number(hours) % 12) + (half === 'p' ? 12 : 0) : Number(hours);
  if (Number(hours) > (half ? 12 : 23) || Number(minutes) > 59 || Number(seconds) > 59) return undefined;
  if (Number(zoneHours) > 14 || Number(zoneMinutes) > 59) return undefined;
  const stated = sign ? Number(`${sign}1`) * (Number(zoneHours) * 60 + Number(zoneMinutes)) : undefined;
  return { time: `${twoDigits(hour)}:${minutes}:${seconds}`, offset: stated ?? (utc ? 0 : undefined) };
}

function partsOf(written: string) {
  const text = written
    .normalize('NFKC')
    .toLowerCase()
    .replace(/\s+/g, ' ')
    .replace(/[‐-―−]/g, '-')
    .trim();
  const time = TIME.exec(text);
  return { text, clock: clockIn(time), days: daysIn(text.slice(0, time?.index).replace(WEEKDAY, '')) };
}

type Parts = ReturnType<typeof partsOf>;

function readingOf({ text, clock, days }: Parts, order?: DateOrder): DateReading {
  if (/^\d{5}([.,]\d+)?$/.test(text))
    return {
      fault: "which is a spreadsheet's count of days, from 1900 or from 1904. Format the cell as a date",
    };
  if (!days || !clock) return { fault: EXPECTED };
  if (typeof days === 'string') return { date: { day: days, ...clock } };
  const possible = new Set(dateOrders.flatMap((each) => days.byOrder[each] ?? []));
  if (possible.size === 0) return { fault: EXPECTED };
  // 26/03/02 may also begin with its year, so only a stated order settles it.
  if (!order && (possible.size > 1 || days.shortYear)) return { readings: days.byOrder };
  const [day] = order ? [days.byOrder[order]] : possible;
  return day ? { date: { day, ...clock } } : { fault: `which cannot be read ${order ?? ''}, as was stated` };
}

export const readDate = (text: string, order?: DateOrder): DateReading => readingOf(partsOf(text), order);

/** The one order in which it can be read, if there is only one. */
function onlyOrderOf({ days }: Parts): DateOrder | undefined {
  const orders = typeof days === 'object' ? dateOrders.filter((order) => days.byOrder[order]) : [];
  return orders.length === 1 ? orders[0] : undefined;
}

/** A spreadsheet that is set to the other order makes dates of what it can, wrongly, and leaves the rest as text. */
function looksHalfConverted(column: readonly Parts[]): boolean {
  const converted = column.flatMap(({ days }) => (typeof days === 'string' ? days : []));
  const left = column.filter(({ days }) => typeof days === 'object');
  return left.length > 0 && left.every(onlyOrderOf) && converted.every((day) => Number(day.slice(8)) <= 12);
}

/** The reading of each text in a column. One cell never settles the order of another: that is for `order` to say. */
export function readDateColumn(
  texts: readonly string[],
  { order, inWorkbook }: { order?: DateOrder; inWorkbook?: boolean } = {},
): Map<string, DateReading> {
  const column = new Map([...new Set(texts)].map((text) => [text, partsOf(text)]));
  const [dayFirst, monthFirst] = dateOrders.map(
    (each) => [...column].find(([, parts]) => onlyOrderOf(parts) === each)?.[0],
  );
  const isSuspect = inWorkbook && looksHalfConverted([...column.values()]);
  const read = (parts: Parts): DateReading => {
    const { days } = parts;
    if (dayFirst && monthFirst && typeof days === 'object')
      return {
        fault: `in a column that has both "${dayFirst}" (day first) and "${monthFirst}" (month first). Write them all one way`,
      };
    if (isSuspect && typeof days === 'string' && days.slice(5, 7) !== days.slice(8))
      return {
        fault: `but "${dayFirst ?? monthFirst ?? ''}" in this column is text, so the spreadsheet may have swapped this day and month. Write them all one way`,
      };
    return readingOf(parts, order);
  };
  return new Map([...column].map(([text, parts]) => [text, read(parts)]));
}

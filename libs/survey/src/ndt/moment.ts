/**
 * A time on the yard's clock with its offset from UTC (2026-03-02T14:30:00+09:00), or a whole day there
 * (2026-03-02+09:00) where the report gives no time.
 */
export type Moment = string;

export const HOUR_MS = 3_600_000;

export const dayOf = (moment: Moment): string => moment.slice(0, 10);

const hasTime = (moment: Moment): boolean => moment.includes('T');

export const earliestOf = (moment: Moment): number =>
  Date.parse(hasTime(moment) ? moment : `${dayOf(moment)}T00:00:00${moment.slice(10)}`);

export const latestOf = (moment: Moment): number => earliestOf(moment) + (hasTime(moment) ? 0 : 24 * HOUR_MS);

/** The least time that can have passed: from the end of a day of welding to the start of a day of testing. */
export const leastHoursBetween = (first: Moment, second: Moment): number =>
  Math.max(0, earliestOf(second) - latestOf(first)) / HOUR_MS;

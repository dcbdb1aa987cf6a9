import type { WrittenDate } from '@hullmark/formats';
import { invalid } from '@hullmark/refusal';
import { HOUR_MS, type Moment } from '@hullmark/survey';

const MINUTE_MS = 60_000;
const DAY_MS = 24 * HOUR_MS;

function zoneOf(offset: number): string {
  const clock = new Date(Math.abs(offset) * MINUTE_MS).toISOString().slice(11, 16);
  return (offset < 0 ? '-' : '+') + clock;
}

/** Puts dates and times on the clock of the place where the work was done. */
export class YardClock {
  private readonly format: Intl.DateTimeFormat;
  private readonly offsets = new Map<number, number>();

  constructor(timeZone: string) {
    try {
      this.format = new Intl.DateTimeFormat('en-US', { timeZone, timeZoneName: 'longOffset' });
    } catch {
      const message = `timeZone is "${timeZone}"; expected the name of a time zone, such as Asia/Seoul or UTC.`;
      throw invalid('time-zone-unknown', message, [{ path: 'timeZone', message }]);
    }
  }

  /** Where a change of the clocks leaves two readings, `lean` says which is taken. */
  momentOf({ day, time, offset }: WrittenDate, lean: 'earliest' | 'latest'): Moment {
    const shown = Date.parse(`${day}T${time ?? (lean === 'latest' ? '23:59:59' : '00:00:00')}Z`);
    if (offset !== undefined) {
      const instant = shown - offset * MINUTE_MS;
      const local = this.offsetAt(instant);
      return new Date(instant + local * MINUTE_MS).toISOString().slice(0, 19) + zoneOf(local);
    }
    const near = [this.offsetAt(shown - DAY_MS), this.offsetAt(shown + DAY_MS)];
    const fitting = near.filter((each) => this.offsetAt(shown - each * MINUTE_MS) === each);
    const chosen = (lean === 'earliest' ? Math.max : Math.min)(...(fitting.length > 0 ? fitting : near));
    return (time ? `${day}T${time}` : day) + zoneOf(chosen);
  }

  /** In minutes east of UTC. Clocks change on a quarter of an hour, and asking is slow. */
  private offsetAt(instant: number): number {
    const quarter = Math.floor(instant / (15 * MINUTE_MS));
    let offset = this.offsets.get(quarter);
    if (offset === undefined) {
      const [, sign = '+', hours = 0, minutes = 0] =
        /GMT([+-])(\d\d):(\d\d)/.exec(this.format.format(instant)) ?? [];
      offset = Number(`${sign}1`) * (Number(hours) * 60 + Number(minutes));
      this.offsets.set(quarter, offset);
    }
    return offset;
  }
}

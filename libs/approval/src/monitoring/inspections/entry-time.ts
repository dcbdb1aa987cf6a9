import { type Inspection, awaitsConfirmation, timeObserved } from './inspection';

/** How far two honest clocks may differ, in ms. */
export const CLOCK_ALLOWANCE = 5 * 60_000;

interface Timed {
  observedAt: string;
  /** By the same clock as `observedAt`. */
  sentAt?: string;
}

export interface Reckoning {
  /** When it was observed by the server's clock, in ms since the epoch. */
  time: number;
  ahead: boolean;
  behind: boolean;
}

/** `wrong` is the entry that this one corrects. A correction tells of the same visit, so it is no later than that was received. */
export function reckonTime({ observedAt, sentAt }: Timed, now: string, wrong?: Inspection): Reckoning {
  const [observed, received] = [Date.parse(observedAt), Date.parse(now)];
  if (wrong && observed === Date.parse(wrong.observedAt)) {
    const flags = awaitsConfirmation(wrong) ? wrong.flags : [];
    return {
      time: timeObserved(wrong),
      ahead: flags.includes('clock-ahead'),
      behind: flags.includes('clock-behind'),
    };
  }
  const lead = sentAt ? Date.parse(sentAt) - received : 0;
  const behind = lead < -CLOCK_ALLOWANCE;
  // A small lag is the time on the way, but any lead is the clock's.
  const time = observed - (behind ? lead : Math.max(lead, 0));
  const latest = wrong ? Date.parse(wrong.received.at) : received;
  return {
    time: Math.min(time, latest),
    ahead: lead > CLOCK_ALLOWANCE || time > latest + CLOCK_ALLOWANCE,
    behind,
  };
}

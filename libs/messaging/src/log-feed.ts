import type { EventLog } from '@hullmark/event-store';
import type { Inbox } from './inbox';
import type { Step } from './loop';

/** How many events are read from the log at a time. */
export const PAGE = 500;

/** Fills an inbox straight from the log. */
export const feedFromLog =
  (log: EventLog, inbox: Inbox): Step =>
  async () => {
    const events = await log.readAfter(await inbox.checkpoint(), PAGE);
    const last = events.at(-1);
    if (!last) return Infinity;
    await inbox.record(events);
    await inbox.advanceTo(last.position);
    return events.length === PAGE ? 0 : Infinity;
  };

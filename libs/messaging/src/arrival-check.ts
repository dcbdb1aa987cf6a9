import type { EventLog } from '@hullmark/event-store';
import type { Logger } from 'pino';
import type { DataSource } from 'typeorm';
import { toMessage } from './cloud-event';
import type { Inbox } from './inbox';
import type { KafkaTopic } from './kafka-topic';
import { PAGE } from './log-feed';
import type { Step } from './loop';
import { readRelayCheckpoint } from './relay-checkpoint';
import type { Timings } from './timings';

interface ArrivalCheck {
  database: DataSource;
  log: EventLog;
  inbox: Inbox;
  topic: KafkaTopic;
  logger: Logger;
  timings: Timings;
}

/**
 * Holds an inbox against the log, and sends through Kafka again what was published but has not arrived.
 * Offsets cannot show such a loss: retention may have deleted the message, or the group's offsets may be
 * those of an earlier topic, or ahead of a restored database.
 */
export function resendWhatIsLost({ database, log, inbox, topic, logger, timings }: ArrivalCheck): Step {
  let awaited: { position: number; since: number; patienceMs: number } | undefined;

  async function resend(after: number, published: number, stopping: AbortSignal): Promise<void> {
    try {
      for (let position = after; position < published; position += PAGE) {
        stopping.throwIfAborted();
        const lost = await inbox.lacking(await log.readAfter(position, Math.min(PAGE, published - position)));
        if (lost.length === 0) continue;
        await topic.publish(lost.map(toMessage), stopping);
        logger.warn({ events: lost.length }, 'Sent again events that had not arrived');
      }
    } finally {
      topic.disconnect();
    }
  }

  return async (stopping) => {
    const checkpoint = await inbox.checkpoint();
    const events = await log.readAfter(checkpoint, PAGE);
    const [lacking] = await inbox.lacking(events);
    const complete = lacking ? lacking.position - 1 : checkpoint + events.length;
    if (complete > checkpoint) await inbox.advanceTo(complete);
    if (!lacking) return events.length === PAGE ? 0 : timings.checkMs;

    const { position: published } = await readRelayCheckpoint(database.manager, topic.name);
    if (lacking.position > published) {
      awaited = undefined;
    } else if (awaited?.position !== lacking.position) {
      awaited = { position: lacking.position, since: performance.now(), patienceMs: timings.resendAfterMs };
    } else if (performance.now() - awaited.since > awaited.patienceMs) {
      await resend(complete, published, stopping);
      // A consumer that is only far behind must not be buried in copies.
      awaited = { ...awaited, since: performance.now(), patienceMs: awaited.patienceMs * 2 };
    }
    return timings.checkMs;
  };
}

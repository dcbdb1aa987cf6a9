import type { Logger } from 'pino';
import { readMessage } from './cloud-event';
import type { EventName, Inbox } from './inbox';
import type { IncomingMessage, KafkaTopic } from './kafka-topic';
import type { Step } from './loop';

const QUOTED_BYTES = 200;

/** Fills an inbox from the topic, as a member of the subscription's consumer group. */
export function feedFromKafka(topic: KafkaTopic, subscription: string, inbox: Inbox, logger: Logger): Step {
  async function record(messages: readonly IncomingMessage[]): Promise<void> {
    const events: EventName[] = [];
    for (const { partition, offset, value } of messages) {
      const read = readMessage(value);
      if ('fault' in read) {
        const reason = `The message at offset ${offset} of ${topic.name}, partition ${partition}, cannot be read: ${read.fault}.`;
        const beginning = JSON.stringify(value.toString('utf8', 0, QUOTED_BYTES));
        await inbox.recordUnreadable(value, `${reason} It begins ${beginning}.`);
        logger.error({ reason }, 'Parked a message');
      } else {
        events.push(read);
      }
    }
    await inbox.record(events);
  }

  return async (stopping) => {
    await topic.consume(`${topic.name}.${subscription}`, record, stopping);
    return 0;
  };
}

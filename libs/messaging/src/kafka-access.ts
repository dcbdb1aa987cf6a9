import { Refusal } from '@hullmark/refusal';
import { pino } from 'pino';
import { KafkaConnection } from './kafka-connection';
import { settleWithin } from './loop';
import type { KafkaSettings } from './kafka-settings';

const ANSWER_MS = 6000;

/** Refuses settings that a broker turns down, since no wait would mend them. A broker that is only down is let pass. */
export async function checkKafkaAccess(settings: KafkaSettings): Promise<void> {
  const connection = new KafkaConnection(settings, pino({ enabled: false }));
  let failure: unknown;
  const asking = connection.admin().then((admin) => admin.describeCluster());
  await settleWithin(
    ANSWER_MS,
    asking.catch((error: unknown) => (failure = connection.explain(error))),
  );
  connection.close();
  if (failure instanceof Refusal) throw failure;
}

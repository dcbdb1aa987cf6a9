import { setTimeout as sleep } from 'node:timers/promises';
import type { Admin, EachBatchPayload } from 'kafkajs';
import type { Logger } from 'pino';
import { KafkaConnection } from './kafka-connection';
import { settleWithin } from './loop';
import type { KafkaSettings } from './kafka-settings';

export interface OutgoingMessage {
  key: string;
  value: string;
  headers: Record<string, string>;
}

export interface IncomingMessage {
  partition: number;
  offset: string;
  value: Buffer;
}

/** An offset for each partition, by its number. */
export type Offsets = Record<string, number>;

/** Well under the 1 MiB that a broker takes in one batch by default. */
export const LARGEST_SEND_BYTES = 512 * 1024;

const PARTITIONS = 6;
const LEADER_POLLS = 25;
const LEAVE_MS = 2500;
const HEARTBEAT_MS = 1000;

const TOPIC_CONFIG = [
  // A subscriber that comes later finds the whole log.
  { name: 'retention.ms', value: '-1' },
  // kafkajs cannot read past a stranger's batch in Snappy, LZ4 or Zstandard, so the broker unpacks it.
  { name: 'compression.type', value: 'uncompressed' },
];

function* bySize(messages: readonly OutgoingMessage[]): Generator<OutgoingMessage[]> {
  let batch: OutgoingMessage[] = [];
  let bytes = 0;
  for (const message of messages) {
    const size = Buffer.byteLength(message.value);
    if (batch.length > 0 && bytes + size > LARGEST_SEND_BYTES) {
      yield batch;
      [batch, bytes] = [[], 0];
    }
    batch.push(message);
    bytes += size;
  }
  if (batch.length > 0) yield batch;
}

/** One call at a time; after a failure, the next connects afresh. */
export class KafkaTopic {
  readonly name: string;
  private connection?: KafkaConnection;

  constructor(
    private readonly settings: KafkaSettings,
    private readonly logger: Logger,
  ) {
    this.name = settings.topic;
  }

  /** Where each partition ends. Creates the topic if there is none. */
  ends(stopping: AbortSignal): Promise<Offsets> {
    return this.connected(stopping, async (connection) => this.endsOnceLed(await connection.admin()));
  }

  /** Gives the offset at which each batch landed. One batch is in flight at a time, or a retry could reorder them. */
  publish(
    messages: readonly OutgoingMessage[],
    stopping: AbortSignal,
  ): Promise<{ partition: number; offset: number }[]> {
    return this.connected(stopping, async (connection) => {
      const producer = await connection.producer();
      const landed = [];
      for (const batch of bySize(messages)) {
        landed.push(
          ...(await producer.send({ topic: this.name, messages: batch, acks: -1, timeout: 10_000 })),
        );
      }
      return landed.map(({ partition, baseOffset }) => ({ partition, offset: Number(baseOffset) }));
    });
  }

  /** Commits each batch once `receive` has taken it. Ends when stopped, and fails on any crash of the consumer. */
  async consume(
    groupId: string,
    receive: (messages: IncomingMessage[]) => Promise<void>,
    stopping: AbortSignal,
  ): Promise<void> {
    await this.ends(stopping);
    this.disconnect();
    const connection = new KafkaConnection(this.settings, this.logger);
    const consumer = connection.consumer(groupId);
    const eachBatch = async (payload: EachBatchPayload): Promise<void> => {
      const { partition, messages } = payload.batch;
      // kafkajs sends none while we work. One that fails here fails again after the batch, where it is dealt with.
      const beating = setInterval(() => void payload.heartbeat().catch(() => undefined), HEARTBEAT_MS);
      await receive(
        messages.map(({ offset, value }) => ({ partition, offset, value: value ?? Buffer.alloc(0) })),
      ).finally(() => clearInterval(beating));
    };
    const crash = new Promise<Error>((resolve) => {
      consumer.on(consumer.events.CRASH, ({ payload }) => resolve(payload.error));
    });
    try {
      await untilStopped(stopping, async () => {
        await consumer.connect();
        await consumer.subscribe({ topic: this.name, fromBeginning: true });
        await consumer.run({ eachBatch });
        throw await crash;
      });
    } catch (error) {
      throw connection.explain(error);
    } finally {
      // Leaving the group frees its partitions at once.
      await settleWithin(LEAVE_MS, consumer.disconnect());
      connection.close();
    }
  }

  disconnect(): void {
    this.connection?.close();
    this.connection = undefined;
  }

  private async connected<T>(
    stopping: AbortSignal,
    work: (connection: KafkaConnection) => Promise<T>,
  ): Promise<T> {
    const connection = (this.connection ??= new KafkaConnection(this.settings, this.logger));
    try {
      return await untilStopped(stopping, () => work(connection));
    } catch (error) {
      this.disconnect();
      throw connection.explain(error);
    }
  }

  /** kafkajs's own wait for a new topic's leaders gives up on the first answer that does not know the topic. */
  private async endsOnceLed(admin: Admin): Promise<Offsets> {
    for (let poll = 1; ; poll++) {
      try {
        const partitions = await admin.fetchTopicOffsets(this.name);
        return Object.fromEntries(partitions.map(({ partition, high }) => [partition, Number(high)]));
      } catch (error) {
        if (poll === LEADER_POLLS) throw error;
        if (!(await admin.listTopics()).includes(this.name)) await this.create();
        await sleep(100);
      }
    }
  }

  /** By a client of its own: one that has asked after a missing topic fails on every later request for metadata. */
  private async create(): Promise<void> {
    const connection = new KafkaConnection(this.settings, this.logger);
    const topic = {
      topic: this.name,
      numPartitions: PARTITIONS,
      replicationFactor: -1,
      configEntries: TOPIC_CONFIG,
    };
    try {
      await (await connection.admin()).createTopics({ topics: [topic], waitForLeaders: false });
    } finally {
      connection.close();
    }
  }
}

async function untilStopped<T>(stopping: AbortSignal, work: () => Promise<T>): Promise<T> {
  stopping.throwIfAborted();
  const ended = new AbortController();
  const stopped = new Promise<never>((_, reject) => {
    stopping.addEventListener('abort', () => reject(new Error('Stopped.')), { signal: ended.signal });
  });
  return Promise.race([work(), stopped]).finally(() => ended.abort());
}

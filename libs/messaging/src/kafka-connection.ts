import { createRequire } from 'node:module';
import { connect, type Socket } from 'node:net';
import type { Admin, Consumer, Kafka, Producer } from 'kafkajs';
import type { Logger } from 'pino';

interface RequestQueue {
  pending: unknown[];
  scheduleCheckPendingRequests: (this: RequestQueue) => void;
}

let loaded: typeof import('kafkajs') | undefined;

/** Loaded on first use, since the single process has no need of it. */
function kafkajs(): typeof import('kafkajs') {
  if (loaded) return loaded;
  const load = createRequire(import.meta.url);
  // With nothing pending, the queue sets a timer for a moment in the past, and so spins (tulios/kafkajs#1751).
  const { prototype } = load('kafkajs/src/network/requestQueue') as { prototype: RequestQueue };
  const schedule = prototype.scheduleCheckPendingRequests;
  prototype.scheduleCheckPendingRequests = function () {
    if (this.pending.length > 0) schedule.call(this);
  };
  return (loaded = load('kafkajs') as typeof import('kafkajs'));
}

/** Short, because a caller starts afresh on any failure. That is surer than kafkajs's own recovery. */
const RETRY = { retries: 2, initialRetryTime: 100, maxRetryTime: 500 };

/** kafkajs clients that are used until anything fails, and then thrown away together. */
export class KafkaConnection {
  private readonly kafka: Kafka;
  private readonly sockets = new Set<Socket>();
  private closed = false;
  private connectedAdmin?: Admin;
  private connectedProducer?: Producer;

  constructor(brokers: string[], logger: Logger) {
    const { Kafka, logLevel } = kafkajs();
    this.kafka = new Kafka({
      clientId: 'hullmark',
      brokers,
      connectionTimeout: 5000,
      requestTimeout: 15_000,
      retry: RETRY,
      logLevel: logLevel.WARN,
      logCreator:
        () =>
        ({ log: { message, ...details } }) =>
          logger.debug({ kafka: details }, message),
      socketFactory: ({ host, port, onConnect }) => this.openSocket(host, port, onConnect),
    });
  }

  async admin(): Promise<Admin> {
    if (!this.connectedAdmin) await (this.connectedAdmin = this.kafka.admin({ retry: RETRY })).connect();
    return this.connectedAdmin;
  }

  async producer(): Promise<Producer> {
    if (!this.connectedProducer) {
      this.connectedProducer = this.kafka.producer({
        allowAutoTopicCreation: false,
        createPartitioner: kafkajs().Partitioners.DefaultPartitioner,
        maxInFlightRequests: 1,
      });
      await this.connectedProducer.connect();
    }
    return this.connectedProducer;
  }

  consumer(groupId: string): Consumer {
    return this.kafka.consumer({
      groupId,
      allowAutoTopicCreation: false,
      // A killed member holds its partitions for this long. Brokers allow no less by default.
      sessionTimeout: 6000,
      rebalanceTimeout: 12_000,
      heartbeatInterval: 900,
      // Heartbeats go out only between fetches.
      maxWaitTimeInMs: 1000,
      retry: { ...RETRY, restartOnFailure: () => Promise.resolve(false) },
    });
  }

  /** Cuts the sockets: kafkajs's own disconnect waits for answers that a broker in trouble never gives. */
  close(): void {
    this.closed = true;
    for (const socket of this.sockets) socket.destroy(new Error('The connection was closed.'));
  }

  private openSocket(host: string, port: number, onConnect: () => void): Socket {
    if (this.closed) throw new Error('The connection was closed.');
    const socket = connect({ host, port, noDelay: true, keepAlive: true }, onConnect);
    this.sockets.add(socket);
    return socket.on('close', () => this.sockets.delete(socket));
  }
}

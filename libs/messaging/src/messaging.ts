import type { EventLog, LogWatcher } from '@hullmark/event-store';
import type { Logger } from 'pino';
import type { DataSource } from 'typeorm';
import { resendWhatIsLost } from './arrival-check';
import { Claims } from './claims';
import { DUE_CHANNEL, Inbox } from './inbox';
import { feedFromKafka } from './kafka-feed';
import type { KafkaSettings } from './kafka-settings';
import { KafkaTopic } from './kafka-topic';
import { feedFromLog } from './log-feed';
import { Loop } from './loop';
import { Relay } from './relay';
import type { Handling, Subscription } from './subscription';
import { defaultTimings, type Timings } from './timings';
import { Worker } from './worker';

interface MessagingOptions {
  database: DataSource;
  log: EventLog;
  watcher: LogWatcher;
  logger: Logger;
  /** Without it, subscriptions read the log directly. */
  kafka?: KafkaSettings;
  timings?: Partial<Timings>;
  onHandled?: (handling: Handling) => void;
}

/** Carries the log's events to subscriptions. Everything runs in the background, and waits out what is down. */
export class Messaging {
  private readonly timings: Timings;
  private readonly parts: { stop(): Promise<void> }[] = [];
  private readonly watches: (() => void)[] = [];
  private stopped?: Promise<unknown>;

  constructor(private readonly options: MessagingOptions) {
    this.timings = { ...defaultTimings, ...options.timings };
  }

  /** Publishes the log to Kafka whenever no other copy does. */
  startRelay(serviceLogger = this.options.logger): Promise<void> {
    const { database, log, watcher, kafka } = this.options;
    if (kafka && !this.stopped) {
      const logger = serviceLogger.child({ part: 'relay' });
      const relay = new Relay(database, log, new KafkaTopic(kafka, logger), logger, this.timings);
      this.parts.push(relay);
      this.watches.push(watcher.onAppend(relay.wake));
    }
    return Promise.resolve();
  }

  subscribe(subscription: Subscription, serviceLogger = this.options.logger): Promise<void> {
    const { name, concurrency } = subscription;
    if (!Number.isInteger(concurrency) || concurrency < 1) {
      return Promise.reject(
        new Error(`The concurrency of ${name} is ${concurrency}; it must be 1 or more, and whole.`),
      );
    }
    if (!this.stopped) {
      const logger = serviceLogger.child({ subscription: name });
      this.startFeed(subscription, logger);
      this.startWorker(subscription, logger.child({ part: 'worker' }));
    }
    return Promise.resolve();
  }

  /** Aborts running handlers and hands their work back. Close the watcher and the database after this. */
  async stop(): Promise<void> {
    for (const unwatch of this.watches) unwatch();
    await (this.stopped ??= Promise.all(this.parts.map((part) => part.stop())));
  }

  private startFeed(subscription: Subscription, logger: Logger): void {
    const { database, log, watcher, kafka } = this.options;
    const inbox = new Inbox(database, subscription);
    if (kafka) {
      const consuming = logger.child({ part: 'consumer' });
      const checking = logger.child({ part: 'arrival check' });
      const topic = new KafkaTopic(kafka, checking);
      this.parts.push(
        new Loop(
          consuming,
          feedFromKafka(new KafkaTopic(kafka, consuming), subscription.name, inbox, consuming),
        ),
        new Loop(
          checking,
          resendWhatIsLost({ database, log, inbox, topic, logger: checking, timings: this.timings }),
        ),
      );
    } else {
      const feed = new Loop(logger.child({ part: 'feed' }), feedFromLog(inbox));
      this.parts.push(feed);
      this.watches.push(watcher.onAppend(feed.wake));
    }
  }

  private startWorker(subscription: Subscription, logger: Logger): void {
    const { database, log, watcher, onHandled } = this.options;
    const claims = new Claims(database, subscription, this.timings.leaseMs);
    const worker = new Worker(subscription, claims, log, logger, this.timings, onHandled);
    this.parts.push(worker);
    this.watches.push(watcher.onNotify(DUE_CHANNEL, worker.wake));
  }
}

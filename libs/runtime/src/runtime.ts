import { Projects, UploadLimit } from '@hullmark/approval';
import { Calculator } from '@hullmark/calculator';
import { LogWatcher } from '@hullmark/event-store';
import { RequestRates } from '@hullmark/http';
import { SignInPolicy } from '@hullmark/identity';
import { Printer, SigningKeys } from '@hullmark/letters';
import {
  checkKafkaAccess,
  Messaging,
  ParkedMessages,
  readBacklog,
  type Subscription,
} from '@hullmark/messaging';
import { Logs, MonitoringPort, Readiness } from '@hullmark/observability';
import type { DynamicModule, LoggerService, Type } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import type { Logger } from 'pino';
import type { Configuration } from './configuration';
import { runtimeModule } from './runtime.module';
import { openStore, type Store } from './store';

/** What the services of one process share. Threads and the browser start only when first used. */
export class Runtime {
  readonly logs: Logs;
  /** For what concerns the whole process. A service has its own, from `logs`. */
  readonly logger: Logger;
  readonly messaging: Messaging;
  /** Offers the shared parts to a service's Nest module. */
  readonly module: DynamicModule;
  readonly nestLogger: LoggerService;
  private readonly closers: (() => Promise<unknown>)[] = [];

  private constructor(
    name: string,
    readonly configuration: Configuration,
    readonly store: Store,
    signingKeys: SigningKeys,
    private readonly readiness: Readiness,
    readonly monitoring: MonitoringPort | undefined,
  ) {
    const { database, log, files, url } = store;
    const metrics = monitoring?.metrics;
    const logs = new Logs(configuration.logLevel);
    const logger = logs.of(name);
    const watcher = new LogWatcher(url);
    const calculator = new Calculator({
      timeLimitMs: configuration.calculationTimeLimitMs,
      longTimeLimitMs: configuration.longCalculationTimeLimitMs,
      onEnded: ({ seconds, ...labels }) => metrics?.calculations.observe(labels, seconds),
    });
    const printer = new Printer({
      chromiumPath: configuration.chromiumPath,
      sandbox: configuration.chromiumSandbox,
      onInterrupted: (document, error) =>
        logger.warn({ document, err: error }, 'The browser failed while printing'),
    });
    this.logs = logs;
    this.logger = logger;
    this.messaging = new Messaging({
      database,
      log,
      watcher,
      logger,
      kafka: configuration.kafka,
      onHandled: ({ subscription, eventType, outcome, seconds }) =>
        metrics?.handlings.observe({ subscription, event_type: eventType, outcome }, seconds),
    });
    metrics?.reportBacklog(() => readBacklog(database, configuration.kafka?.topic));
    this.nestLogger = logs.forNest(name);

    const parts = { database, log, files, watcher, calculator, printer, readiness };
    this.module = runtimeModule({
      ...parts,
      signingKeys,
      signInPolicy: new SignInPolicy(configuration.provider, configuration.publicUrl),
      projects: new Projects(log),
      uploadLimit: new UploadLimit(configuration.uploadLimitBytes, configuration.unusedUploadBytes),
      requestRates: new RequestRates(configuration.requests),
      parked: new ParkedMessages(database),
    });

    if (monitoring) this.onClose(() => monitoring.close());
    this.onClose(() => store.close());
    this.onClose(() => Promise.all([watcher.close(), calculator.close(), printer.end()]));
    this.onClose(() => this.messaging.stop());
  }

  /** `name` is the service's, or `serve`. The monitoring port opens first, so that a long migration counts as alive. */
  static async open(name: string, configuration: Configuration): Promise<Runtime> {
    const readiness = new Readiness();
    const monitoring =
      configuration.monitoring && (await MonitoringPort.open(configuration.monitoring, name, readiness));
    try {
      if (configuration.kafka) await checkKafkaAccess(configuration.kafka);
      const signingKeys = await SigningKeys.open(configuration);
      const store = await openStore(configuration, 'own', { tryWriting: true });
      return new Runtime(name, configuration, store, signingKeys, readiness, monitoring);
    } catch (error) {
      await monitoring?.close();
      throw error;
    }
  }

  /** Until this is called, /healthz and /readyz answer 503. */
  setReady(): void {
    this.readiness.started(() => this.store.log.head());
    this.logger.info('Ready');
  }

  /** Starts a service that has no routes, and only works on events. */
  async startSubscriber(service: string, module: Type, subscription: Type<Subscription>): Promise<void> {
    const context = await NestFactory.createApplicationContext(
      { module, imports: [this.module] },
      { logger: this.nestLogger, abortOnError: false },
    );
    this.onClose(() => context.close());
    await this.messaging.subscribe(context.get(subscription), this.logs.of(service));
  }

  /** What is registered last closes first. */
  onClose(close: () => Promise<unknown>): void {
    this.closers.push(close);
  }

  async close(): Promise<void> {
    this.readiness.stop();
    this.logger.info('Stopping');
    for (const close of this.closers.splice(0).reverse()) {
      await close().catch((error: unknown) =>
        this.logger.error({ err: error }, 'A part did not close cleanly'),
      );
    }
    this.logger.info('Stopped');
  }
}

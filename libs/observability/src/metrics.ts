import { productVersion } from '@hullmark/installation';
import type { Backlog } from '@hullmark/messaging';
import { collectDefaultMetrics, Gauge, Histogram, Registry } from 'prom-client';
import { promptAnswer } from './prompt-answer';

const REQUEST_BUCKETS = [0.005, 0.01, 0.025, 0.05, 0.1, 0.25, 0.5, 1, 2.5, 10, 60];
const WORK_BUCKETS = [0.025, 0.1, 0.25, 0.5, 1, 2, 5, 15, 60, 600, 3600, 43_200];

/** prom-client's default of 10 ms would wake an idle process a hundred times a second. */
const LOOP_SAMPLE_MS = 500;

/** Gauges whose names say that they are counters, which Prometheus's own checker refuses. */
const MISNAMED = ['handles', 'requests', 'resources'].map((kind) => `nodejs_active_${kind}_total`);

/** These count the time between samples as lag. `nodejs_eventloop_lag_seconds` is measured at each scrape, and stays. */
const SAMPLED = ['min', 'max', 'mean', 'stddev', 'p50', 'p90', 'p99'].map(
  (figure) => `nodejs_eventloop_lag_${figure}_seconds`,
);

/** The database's figures as they are now. Without an answer they are left out, since an old figure would mislead. */
function registryOf(backlog: Backlog | undefined): Registry {
  const registry = new Registry();
  const gauge = (name: string, help: string, labelNames: string[] = []) =>
    new Gauge({ name, help, labelNames, registers: [registry] });
  gauge('hullmark_database_up', 'Whether the database answered this scrape in time.').set(backlog ? 1 : 0);
  if (!backlog) return registry;

  const by = ['subscription'];
  const events = gauge('hullmark_consumer_lag_events', 'Events that a subscription has yet to finish.', by);
  const age = gauge('hullmark_consumer_lag_seconds', 'The age of the oldest such event.', by);
  const parked = gauge('hullmark_parked_messages', 'Messages that are parked.', by);
  for (const { subscription, ...figures } of backlog.subscriptions) {
    events.set({ subscription }, figures.events);
    age.set({ subscription }, figures.seconds);
    parked.set({ subscription }, figures.parked);
  }
  if (backlog.relay) {
    gauge('hullmark_relay_lag_events', 'Events not yet published to Kafka.').set(backlog.relay.events);
    gauge('hullmark_relay_lag_seconds', 'The age of the oldest such event.').set(backlog.relay.seconds);
  }
  return registry;
}

/** Every label's values come from the code, so none names a project or a person. */
export class Metrics {
  private readonly registry = new Registry();
  private backlog?: () => Promise<Backlog | undefined>;

  readonly requests = this.histogram(
    'hullmark_http_request_duration_seconds',
    'The time to answer a request.',
    ['method', 'route', 'status'],
    REQUEST_BUCKETS,
  );
  readonly handlings = this.histogram(
    'hullmark_event_handling_duration_seconds',
    "The time of one attempt at an event by a subscription's handler.",
    ['subscription', 'event_type', 'outcome'],
  );
  readonly calculations = this.histogram(
    'hullmark_calculation_duration_seconds',
    'The time to run a check for the record.',
    ['check', 'outcome'],
  );

  constructor(service: string) {
    collectDefaultMetrics({ register: this.registry, eventLoopMonitoringPrecision: LOOP_SAMPLE_MS });
    for (const name of [...MISNAMED, ...SAMPLED]) this.registry.removeSingleMetric(name);
    new Gauge({
      name: 'hullmark_build_info',
      help: 'Which service and release this process is.',
      labelNames: ['service', 'version'],
      registers: [this.registry],
    }).set({ service, version: productVersion() }, 1);
  }

  get contentType(): string {
    return this.registry.contentType;
  }

  /** `read` is called at each scrape, and at no other time. */
  reportBacklog(read: () => Promise<Backlog>): void {
    this.backlog = promptAnswer(read);
  }

  async text(): Promise<string> {
    return Registry.merge([this.registry, registryOf(await this.backlog?.())]).metrics();
  }

  private histogram<Label extends string>(
    name: string,
    help: string,
    labelNames: Label[],
    buckets = WORK_BUCKETS,
  ): Histogram<Label> {
    return new Histogram({ name, help, labelNames, buckets, registers: [this.registry] });
  }
}

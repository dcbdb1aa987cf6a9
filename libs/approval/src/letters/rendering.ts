import type { RecordedEvent } from '@hullmark/event-store';
import type { Subscription } from '@hullmark/messaging';
import { Injectable } from '@nestjs/common';
import { MonitoringRendering } from '../monitoring/reports/monitoring-rendering';
import { LetterRendering } from './letter-rendering';
import { RENDERING_SUBSCRIPTION } from './rendered-file';

/** The reporting service's work. It has one browser, so one PDF is made at a time. */
@Injectable()
export class Rendering implements Subscription {
  readonly name = RENDERING_SUBSCRIPTION;
  readonly eventTypes = ['LetterIssued', 'StatementIssued', 'MonitoringReportRequested'];
  readonly concurrency = 1;

  constructor(
    private readonly letters: LetterRendering,
    private readonly monitoring: MonitoringRendering,
  ) {}

  handle(event: RecordedEvent): Promise<void> {
    if (event.type === 'LetterIssued') return this.letters.render(event);
    return event.type === 'StatementIssued'
      ? this.monitoring.renderStatement(event)
      : this.monitoring.renderReport(event);
  }
}

export const renderingProviders = [Rendering, LetterRendering, MonitoringRendering];

import { createReadStream } from 'node:fs';
import {
  CalculationFailed,
  Calculator,
  LONG_RUNS,
  type ProgressListener,
  withFullTables,
} from '@hullmark/calculator';
import type { Sheet } from '@hullmark/checks';
import { causedBy, type RecordedEvent } from '@hullmark/event-store';
import { FileStore } from '@hullmark/file-store';
import type { Subscription } from '@hullmark/messaging';
import { Refusal } from '@hullmark/refusal';
import { Injectable } from '@nestjs/common';
import { nameOf } from '../documents/document';
import { readSpots } from '../monitoring/hot-spots/read-spots';
import type { ProjectEvent } from '../record/events';
import { find } from '../record/evolution';
import { Projects } from '../record/projects.service';
import type { Calculation, CalculationEvent } from './calculation';
import { recordResult } from './calculation-deciders';
import { calculationJob } from './calculation-job';
import { dueAt, isLong } from './run-order';
import { RunWatch } from './run-watch';
import { readingsOf } from './sheet-readings';
import { StoredParts } from './stored-parts';

/** The result, and whatever is appended with it. */
type Result = ProjectEvent[];

export const CALCULATION_SERVICE = { id: 'calculation', name: 'Calculation service' };

export const reasonOf = (error: CalculationFailed | Refusal): string =>
  [error, ...(error instanceof Refusal ? error.faults : [])].map(({ message }) => message).join(' ');

/** The calculation service's work: one sheet, or one reason why not, for each request. */
@Injectable()
export class SheetProduction implements Subscription {
  readonly name: string = 'calculation';
  readonly eventTypes = [
    'CalculationRequested',
    'SheetProduced',
    'CalculationFailedToRun',
    'CalculationCancelled',
  ];
  readonly concurrency: number = 2;
  protected readonly long: boolean = false;

  constructor(
    private readonly projects: Projects,
    private readonly files: FileStore,
    private readonly calculator: Calculator,
    private readonly watch: RunWatch,
    private readonly parts: StoredParts,
  ) {}

  /** A run waits for the runs that it links to, so their results set it off as its own request does. */
  async handle(event: RecordedEvent, signal: AbortSignal): Promise<void> {
    const { calculations } = await this.projects.load(event.stream);
    // The service that had the run may be gone, so its parts are also cleared by whichever hears of its end.
    const ended = [...calculations.values()].find(({ endedAt }) => endedAt === event.version);
    if (ended) await this.parts.withdraw(ended.id);
    const due = [...calculations.values()].filter(
      (each) => each.status === 'pending' && dueAt(each) === event.version && isLong(each) === this.long,
    );
    for (const calculation of due) {
      const result = await this.watch.during(event.stream, calculation.id, (cancelled, onProgress) =>
        this.run(calculation, event.correlationId, AbortSignal.any([signal, cancelled]), onProgress),
      );
      if (result) {
        await this.projects.execute(event.stream, causedBy(event, CALCULATION_SERVICE), (project) =>
          recordResult(find(project.calculations, calculation.id, 'calculation'), ...result),
        );
      }
      await this.parts.withdraw(calculation.id);
    }
  }

  /** What the check itself does wrong is a result. A fault of the machine is thrown, to be tried again. */
  private async run(
    calculation: Calculation,
    correlationId: string,
    signal: AbortSignal,
    onProgress: ProgressListener,
  ): Promise<Result> {
    const { revision, sources } = calculation;
    const linked = sources.map((source, index) => [revision.links[index]?.name ?? '', source] as const);
    try {
      return await this.files.locally(async (local) => {
        const job = await calculationJob(local, revision, linked);
        const spread = this.parts.spreaderFor(calculation.id, correlationId);
        return withFullTables(
          (tableFolder) =>
            this.calculator.run(
              { ...job, check: revision.check, tableFolder, long: this.long },
              signal,
              onProgress,
              spread,
            ),
          (sheet, tables) => this.store(calculation, sheet, tables),
        );
      });
    } catch (error) {
      if (signal.aborted || !(error instanceof CalculationFailed || error instanceof Refusal)) throw error;
      return [
        { type: 'CalculationFailedToRun', data: { calculationId: calculation.id, reason: reasonOf(error) } },
      ];
    }
  }

  private async store(
    { id, revision }: Calculation,
    sheet: Sheet,
    fullTables: { name: string; path: string }[],
  ): Promise<Result> {
    const tables = await Promise.all(
      fullTables.map(async ({ name, path }) => ({
        ...(await this.files.put(createReadStream(path))),
        name: `${nameOf(revision)} ${name}.csv`,
        mediaType: 'text/csv',
      })),
    );
    const stored = await this.files.put(Buffer.from(JSON.stringify(sheet)));
    const { title, checkRevision, pack, verdict, verdictOnceAnswered, utilisation, unconfirmed, checklist } =
      sheet;
    const warnings = sheet.notes.filter(({ kind }) => kind === 'warning').map(({ text }) => text);
    const produced: CalculationEvent = {
      type: 'SheetProduced',
      data: {
        calculationId: id,
        file: { ...stored, name: `${nameOf(revision)} sheet.json`, mediaType: 'application/json' },
        tables,
        spots: await readSpots(sheet, fullTables),
        summary: {
          title,
          checkRevision,
          pack,
          verdict,
          verdictOnceAnswered,
          utilisation,
          unconfirmed,
          checklist,
          ...(warnings.length > 0 && { warnings }),
        },
      },
    };
    return [produced, ...readingsOf(id, sheet)];
  }
}

/** The same for checks that declare themselves long, with deliveries and threads of its own. */
@Injectable()
export class LongSheetProduction extends SheetProduction {
  override readonly name = 'long-calculation';
  override readonly concurrency = LONG_RUNS;
  protected override readonly long = true;
}

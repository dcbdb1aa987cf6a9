import type { Sheet } from '@hullmark/checks';
import { type Revision, seesRevision } from '../documents/document';
import { type StoredFile, useFiles } from '../files/stored-file';
import { noteChangeOfSpots } from '../monitoring/hot-spots/hot-spots';
import type { AssessedSpot } from '../monitoring/hot-spots/spot-tables';
import { type Act, actOf, type Evolution, find } from '../record/evolution';
import { type ChecklistAnswer, judgedVerdictOf, type RecordedAnswer } from './checklist';

export const calculationStatuses = ['pending', 'completed', 'failed-to-run', 'cancelled'] as const;

/** What the workflow needs of a sheet. The whole of it is a stored file. */
export type SheetSummary = Pick<
  Sheet,
  | 'title'
  | 'checkRevision'
  | 'pack'
  | 'verdict'
  | 'verdictOnceAnswered'
  | 'utilisation'
  | 'unconfirmed'
  | 'checklist'
> & {
  /** Absent where it has none. */
  warnings?: string[];
};

/** One run of an analysis's check. */
export interface Calculation {
  id: string;
  revision: Revision;
  requested: Act;
  /** The project's versions when it was asked for, and when it ceased to be pending. */
  requestedAt: number;
  endedAt?: number;
  /** The drawing revisions that it stands for: those submitted with it, unless a reviewer has carried it over to later ones. */
  models: Revision[];
  /** Why the reviewer held that the input is true of the later drawings too. */
  carriedOver?: string;
  /** The runs that it takes figures from, in the order of its revision's links. */
  sources: Calculation[];
  /** The project's version when its result was recorded, or last changed by an answer. */
  finishedAt?: number;
  status: (typeof calculationStatuses)[number];
  sheet?: SheetSummary & { file: StoredFile; tables: StoredFile[] };
  /** The details of its sheet among which hot spots are sought. */
  spots?: AssessedSpot[];
  /** Why it failed to run, or who cancelled it. */
  failure?: string;
  /** The latest answer to each item of its checklist. */
  answers: Map<string, RecordedAnswer>;
  acceptedDefaults: Map<string, { reason: string; accepted: Act }>;
}

export type CalculationEvent =
  | {
      type: 'CalculationRequested';
      data: {
        calculationId: string;
        revisionId: string;
        modelledRevisionIds: string[];
        sourceIds: string[];
        carriedOver?: string;
      };
    }
  | {
      type: 'SheetProduced';
      data: {
        calculationId: string;
        file: StoredFile;
        /** Every row of each table that was written or judged in bulk, as CSV. */
        tables?: StoredFile[];
        summary: SheetSummary;
        spots?: AssessedSpot[];
      };
    }
  | { type: 'CalculationFailedToRun'; data: { calculationId: string; reason: string } }
  | { type: 'CalculationCancelled'; data: { calculationId: string; reason?: string } }
  | { type: 'ChecklistAnswered'; data: { calculationId: string; answers: ChecklistAnswer[] } }
  | { type: 'DefaultAccepted'; data: { calculationId: string; defaultId: string; reason: string } };

function end(calculation: Calculation, status: Calculation['status'], version: number): void {
  calculation.status = status;
  calculation.endedAt = calculation.finishedAt = calculation.revision.document.changedAt = version;
}

export const calculationEvolution: Evolution<CalculationEvent> = {
  CalculationRequested(
    project,
    { calculationId: id, revisionId, modelledRevisionIds, sourceIds, carriedOver },
    event,
  ) {
    const revision = find(project.revisions, revisionId, 'revision');
    const calculation: Calculation = {
      id,
      revision,
      requested: actOf(event),
      requestedAt: event.version,
      models: modelledRevisionIds.map((modelled) => find(project.revisions, modelled, 'revision')),
      carriedOver,
      sources: sourceIds.map((source) => find(project.calculations, source, 'calculation')),
      status: 'pending',
      answers: new Map(),
      acceptedDefaults: new Map(),
    };
    revision.calculations.push(calculation);
    revision.document.changedAt = event.version;
    project.calculations.set(id, calculation);
    noteChangeOfSpots(project, revision, event.version);
  },

  SheetProduced(project, { calculationId, file, tables = [], summary, spots }, event) {
    const calculation = find(project.calculations, calculationId, 'calculation');
    end(calculation, 'completed', event.version);
    calculation.sheet = { ...summary, file, tables };
    calculation.spots = spots;
    noteChangeOfSpots(project, calculation.revision, event.version);
    useFiles(project, [file, ...tables], (audience) => seesRevision(audience, calculation.revision));
  },

  CalculationFailedToRun(project, { calculationId, reason }, event) {
    const calculation = find(project.calculations, calculationId, 'calculation');
    end(calculation, 'failed-to-run', event.version);
    calculation.failure = reason;
  },

  CalculationCancelled(project, { calculationId, reason }, event) {
    const calculation = find(project.calculations, calculationId, 'calculation');
    end(calculation, 'cancelled', event.version);
    calculation.failure = `Cancelled by ${event.actor.name}${reason ? `: ${reason}` : '.'}`;
  },

  ChecklistAnswered(project, { calculationId, answers }, event) {
    const calculation = find(project.calculations, calculationId, 'calculation');
    const before = judgedVerdictOf(calculation);
    for (const answer of answers)
      calculation.answers.set(answer.itemId, { ...answer, answered: actOf(event) });
    if (judgedVerdictOf(calculation) !== before) calculation.finishedAt = event.version;
    calculation.revision.document.changedAt = event.version;
  },

  DefaultAccepted(project, { calculationId, defaultId, reason }, event) {
    const calculation = find(project.calculations, calculationId, 'calculation');
    calculation.acceptedDefaults.set(defaultId, { reason, accepted: actOf(event) });
    calculation.revision.document.changedAt = event.version;
  },
};

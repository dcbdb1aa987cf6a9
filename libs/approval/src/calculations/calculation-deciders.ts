import type { Person } from '@hullmark/identity';
import { conflict, forbidden, notFound } from '@hullmark/refusal';
import { type Document, isSuperseded, nameOf, type Revision } from '../documents/document';
import type { ProjectEvent } from '../record/events';
import type { Calculation, CalculationEvent } from './calculation';
import { hasNewerSources } from './staleness';

const latestOf = ({ revisions }: Document): Revision[] => revisions.slice(-1);

function refuseRunning(revision: Revision, last: Calculation, actor: Person, carriedOver?: string): void {
  const name = nameOf(revision);
  if (isSuperseded(revision)) throw conflict('revision-superseded', `${name} has been superseded.`);
  if (last.status === 'pending') throw conflict('calculation-pending', `${name} is being calculated now.`);
  if (carriedOver && !actor.roles.includes('reviewer')) {
    throw forbidden(
      'only-a-reviewer-carries-over',
      'Only a reviewer can hold that an analysis is true of a later drawing.',
    );
  }
  if (carriedOver && !last.models.some(isSuperseded))
    throw conflict('nothing-to-carry-over', `${name} models no superseded drawing.`);
  if (last.status === 'completed' && actor.roles.includes('yard') && !hasNewerSources(last)) {
    throw forbidden(
      'only-the-society-runs-again',
      'Its input and its linked sheets are as they were. For a new sheet, submit a revision.',
    );
  }
}

/** Linked analyses that lag behind their own sources run again first. The last event is the run that was asked for. */
export function runAgain(
  revision: Revision,
  actor: Person,
  newId: () => string,
  carriedOver?: string,
): CalculationEvent[] {
  const last = revision.calculations.at(-1);
  if (!last) throw conflict('not-an-analysis', `${nameOf(revision)} is not an analysis.`);
  refuseRunning(revision, last, actor, carriedOver);

  const events: CalculationEvent[] = [];
  const requested = new Map<Calculation, string>();

  function request(run: Calculation, reason?: string): string {
    const sourceIds = run.revision.links
      .flatMap(({ document }) => latestOf(document))
      .flatMap(({ calculations }) => calculations.slice(-1))
      .map((source) => requested.get(source) ?? (hasNewerSources(source) ? request(source) : source.id));
    const models = reason ? run.models.flatMap(({ document }) => latestOf(document)) : run.models;
    const calculationId = newId();
    requested.set(run, calculationId);
    events.push({
      type: 'CalculationRequested',
      data: {
        calculationId,
        revisionId: run.revision.id,
        modelledRevisionIds: models.map(({ id }) => id),
        sourceIds,
        carriedOver: reason,
      },
    });
    return calculationId;
  }

  request(last, carriedOver);
  return events;
}

export function cancel(calculation: Calculation, actor: Person, reason?: string): CalculationEvent[] {
  const { id, revision, requested, status } = calculation;
  if (status !== 'pending')
    throw conflict('calculation-ended', `The calculation of ${nameOf(revision)} has ended already.`);
  const cameWithSubmission = revision.calculations[0] === calculation;
  if (actor.roles.includes('yard') && !cameWithSubmission && requested.byId !== actor.id)
    throw forbidden(
      'not-your-calculation',
      'Someone else asked for this run. They or the society can cancel it.',
    );
  return [{ type: 'CalculationCancelled', data: { calculationId: id, reason } }];
}

/** A request may be delivered twice; its result is recorded once. */
export const recordResult = (calculation: Calculation, ...result: ProjectEvent[]): ProjectEvent[] =>
  calculation.status === 'pending' ? result : [];

export function acceptDefault(
  calculation: Calculation,
  defaultId: string,
  reason: string,
): CalculationEvent[] {
  if (!calculation.sheet?.unconfirmed.some(({ id }) => id === defaultId))
    throw notFound('unconfirmed default');
  if (calculation.acceptedDefaults.has(defaultId))
    throw conflict('default-already-accepted', 'This default has been accepted.');
  return [{ type: 'DefaultAccepted', data: { calculationId: calculation.id, defaultId, reason } }];
}

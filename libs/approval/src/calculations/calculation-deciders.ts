import type { Person } from '@hullmark/identity';
import { conflict, forbidden, notFound } from '@hullmark/refusal';
import { nameOf, type Revision } from '../documents/document';
import type { Calculation, CalculationEvent } from './calculation';

export function runAgain(revision: Revision, actor: Person, calculationId: string): CalculationEvent[] {
  const last = revision.calculations.at(-1);
  if (!last) throw conflict('not-an-analysis', `${nameOf(revision)} is not an analysis.`);
  if (last.status === 'pending')
    throw conflict('calculation-pending', `${nameOf(revision)} is being calculated now.`);
  if (last.status === 'completed' && actor.roles.includes('yard')) {
    throw forbidden(
      'only-the-society-runs-again',
      'A yard can retry a calculation that failed to run. For a new sheet, submit a revision.',
    );
  }
  return [{ type: 'CalculationRequested', data: { calculationId, revisionId: revision.id } }];
}

type Result = Extract<CalculationEvent, { type: 'SheetProduced' | 'CalculationFailedToRun' }>;

/** A request may be delivered twice; its result is recorded once. */
export const recordResult = (calculation: Calculation, result: Result): CalculationEvent[] =>
  calculation.status === 'pending' ? [result] : [];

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

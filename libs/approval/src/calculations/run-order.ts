import { findCheck } from '@hullmark/rules';
import type { Calculation } from './calculation';

/**
 * The project's version at which a run could start: once it is asked for and its sources have ended, or one of them
 * is cancelled. Only that one event sets it off, so that sources which end together do not start it twice.
 */
export function dueAt({ requestedAt, sources }: Calculation): number {
  const endOf = ({ endedAt = Infinity }: Calculation) => endedAt;
  const cancellations = sources.filter(({ status }) => status === 'cancelled').map(endOf);
  return Math.max(requestedAt, Math.min(Math.max(...sources.map(endOf)), ...cancellations));
}

/** A run that lacks a source's sheet fails at once, so it need not wait among the long ones to say so. */
export const isLong = ({ revision, sources }: Calculation): boolean =>
  findCheck(revision.check ?? '')?.long === true && sources.every(({ sheet }) => sheet);

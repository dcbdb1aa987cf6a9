import type { Calculation } from '../calculations/calculation';
import { judgedVerdictOf } from '../calculations/checklist';
import { replacementOf, staleReasonsOfRun } from '../calculations/staleness';
import { isSuperseded, nameOf, type Revision } from '../documents/document';
import type { Project } from '../record/project';
import { type Decision, isFavourable } from './decision';
import { analysesBehind, versionOf } from './evidence';

/** The last decision, unless its letter has been superseded or withdrawn. An older one never comes back. */
export function standingDecisionOf(revision: Revision): Decision | undefined {
  const last = revision.decisions.at(-1);
  return last?.ended ? undefined : last;
}

function changesToCited(calculation: Calculation, decision: Decision): string[] {
  const name = nameOf(calculation.revision);
  const replacement = replacementOf(calculation);
  if (replacement) return [`It rests on ${name}, which ${replacement}.`];
  // What the approver saw and justified is no news.
  return staleReasonsOfRun(calculation)
    .map((reason) => `The sheet of ${name} is stale. ${reason}`)
    .filter((reason) => !decision.override?.grounds.includes(reason));
}

/** A result that the approver did not have, and that would have stood in the way. */
function laterSetbackOf(analysis: Revision, decision: Decision): string[] {
  const name = nameOf(analysis);
  const refusal = standingDecisionOf(analysis);
  if (
    refusal?.outcome === 'not-approved' &&
    refusal.version > decision.version &&
    refusal.letterId !== decision.letterId
  ) {
    return [`It rests on ${name}, which has since been not approved.`];
  }
  const latest = analysis.calculations.at(-1);
  const verdict = latest && judgedVerdictOf(latest);
  if (!latest?.finishedAt || latest.finishedAt < decision.version) return [];
  const repeats =
    verdict === latest.sheet?.verdict &&
    decision.calculations.some(
      (cited) => cited !== latest && cited.revision === analysis && !replacementOf(cited),
    );
  if (repeats || (verdict && verdict !== 'fail' && verdict !== 'incomplete')) return [];
  const judged = verdict === 'fail' ? 'fails' : 'is incomplete';
  const unfinished = latest.status === 'cancelled' ? 'was cancelled' : 'failed to run';
  return [`The result of ${name} came after it, and ${verdict ? judged : unfinished}.`];
}

/** Why a favourable decision can no longer be relied on. Empty where it can, and for any other outcome. */
export function staleReasonsOfDecision(decision: Decision): string[] {
  const { revision, outcome, calculations } = decision;
  if (!isFavourable(outcome)) return [];
  if (isSuperseded(revision)) return [`${nameOf(revision)} has been superseded.`];
  return [
    ...calculations.flatMap((calculation) => changesToCited(calculation, decision)),
    ...analysesBehind(revision).flatMap((analysis) => laterSetbackOf(analysis, decision)),
  ];
}

/** Whether the revision's sheet or its standing decision is stale. */
export function isStale(revision: Revision): boolean {
  const decision = standingDecisionOf(revision);
  const sheetIsStale = revision.calculations.slice(-1).some((run) => staleReasonsOfRun(run).length > 0);
  return sheetIsStale || (decision !== undefined && staleReasonsOfDecision(decision).length > 0);
}

/** The decisions on latest revisions that are stale, of those that the event at `version` or a later one bears on. */
export const decisionsStaleSince = ({ documents }: Project, version: number): Decision[] =>
  [...documents.values()]
    .flatMap(({ revisions }) => revisions.slice(-1))
    .flatMap((latest) => standingDecisionOf(latest) ?? [])
    .filter((decision) => decision.version < version && versionOf([decision.revision.document]) >= version)
    .filter((decision) => staleReasonsOfDecision(decision).length > 0);

import { isSuperseded, nameOf, type Revision } from '../documents/document';
import type { Calculation } from './calculation';

/** What has taken this run's place, if anything has. A later run with the very same sheet changes nothing. */
export function replacementOf(calculation: Calculation): string | undefined {
  const { revision, sheet } = calculation;
  if (isSuperseded(revision)) return 'has been superseded';
  const latest = revision.calculations.at(-1);
  if (latest === calculation || (sheet && latest?.sheet?.file.sha256 === sheet.file.sha256)) return undefined;
  if (latest?.status === 'cancelled') return 'was to be run again, but that run was cancelled';
  return latest?.status === 'pending' ? 'is being run again' : 'has been run again, with another result';
}

/** Why a sheet no longer describes the design, if it does not: through the drawings that it models, and all its links. */
export function staleReasonsOfRun(calculation: Calculation): string[] {
  const reasons = new Set<string>();
  const upstream = new Set([calculation]);
  for (const run of upstream) {
    const subject = run === calculation ? 'It' : `It rests on ${nameOf(run.revision)}, which`;
    for (const model of run.models.filter(isSuperseded))
      reasons.add(`${subject} models ${nameOf(model)}, now superseded.`);
    for (const source of run.sources) {
      const replacement = replacementOf(source);
      if (replacement) reasons.add(`It rests on ${nameOf(source.revision)}, which ${replacement}.`);
      else upstream.add(source);
    }
  }
  return [...reasons];
}

/** The same, of an analysis's latest run. */
export const staleReasonsOf = (analysis: Revision): string[] =>
  analysis.calculations.slice(-1).flatMap(staleReasonsOfRun);

/** Whether running it again would give it other figures. */
export const hasNewerSources = ({ sources }: Calculation): boolean =>
  sources.some(
    (source) =>
      source !== source.revision.document.revisions.at(-1)?.calculations.at(-1) || hasNewerSources(source),
  );

import { Refusal } from '@hullmark/refusal';
import type { Document, Revision } from '../documents/document';

/**
 * The analysis revisions that a decision on `revision` rests on: itself, or for a drawing the latest revision of every
 * analysis that has ever modelled it, and then all that those link to. An analysis cannot shed a bad sheet by ceasing to name the drawing.
 */
export function analysesBehind(revision: Revision): Revision[] {
  const { kind, modelledBy } = revision.document;
  const behind = new Set(
    kind === 'analysis' ? [revision] : [...modelledBy].flatMap(({ revisions }) => revisions.slice(-1)),
  );
  for (const { links } of behind) {
    for (const source of links.flatMap(({ document }) => document.revisions.slice(-1))) behind.add(source);
  }
  return [...behind];
}

/** Rises whenever anything changes that a judgement on one of `documents` depends on. */
export function versionOf(documents: readonly Document[]): number {
  let version = 0;
  for (const document of documents) {
    const analyses = document.revisions.slice(-1).flatMap(analysesBehind);
    const bearing = analyses
      .flatMap((analysis) => [analysis, ...analysis.models])
      .map((revision) => revision.document);
    for (const { changedAt } of [document, ...bearing]) version = Math.max(version, changedAt);
  }
  return version;
}

export const refuseUnseen = (documents: readonly Document[], seenVersion: number): void =>
  refuseUnlessSeen(versionOf(documents), seenVersion);

export function refuseUnlessSeen(version: number, seenVersion: number): void {
  if (version === seenVersion) return;
  throw new Refusal(
    'out-of-date',
    'changed-since-seen',
    'This has changed since you looked at it. Look again, then decide.',
  );
}

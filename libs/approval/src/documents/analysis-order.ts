import { analysesOf, analysisNamed, unknownLink } from '../calculations/links';
import type { Project } from '../record/project';
import { keyOf } from './document';
import type { SubmittedDocument } from './submit-transmittal';

interface Analysis {
  number: string;
  fileName: string;
  /** The names that its input links to. */
  names: string[];
}

export interface Linking<Entry> {
  /** Drawings and reports first, then each analysis after those that it links to. */
  order: Entry[];
  /** The number of the analysis that a link's name stands for. */
  numberOf: (name: string) => string | undefined;
  problems: Map<Entry, [code: string, message: string]>;
}

/** Works out the links among a transmittal's analyses and the project's, as they will stand once it is in. */
export function linkAnalyses<Entry extends SubmittedDocument>(
  project: Project,
  entries: readonly Entry[],
): Linking<Entry> {
  const submitted = new Map(
    entries.filter(({ kind }) => kind === 'analysis').map((entry) => [keyOf(entry.number), entry]),
  );
  const analyses = new Map<string, Analysis>();
  for (const { number, fileName, latest } of analysesOf(project)) {
    analyses.set(keyOf(number), {
      number,
      fileName,
      names: latest.links.map(({ document }) => document.number),
    });
  }
  for (const [key, { number, file, input }] of submitted)
    analyses.set(key, { number, fileName: file.name, names: input?.links ?? [] });
  const all = [...analyses.values()];

  const order = entries.filter((entry) => submitted.get(keyOf(entry.number)) !== entry);
  const problems: Linking<Entry>['problems'] = new Map();
  const visited = new Set<Analysis>();

  function visit(analysis: Analysis, trail: Analysis[], origin: Entry): void {
    if (trail.includes(analysis)) {
      const circle = [...trail.slice(trail.indexOf(analysis)), analysis]
        .map(({ number }) => number)
        .join(' → ');
      problems.set(origin, ['links-circular', `its links run in a circle: ${circle}`]);
    }
    if (visited.has(analysis)) return;
    visited.add(analysis);
    const entry = submitted.get(keyOf(analysis.number));
    for (const name of analysis.names) {
      const source = analysisNamed(name, all);
      if (source) visit(source, [...trail, analysis], entry ?? origin);
      else problems.set(entry ?? origin, ['linked-analysis-unknown', unknownLink(name)]);
    }
    if (entry) order.push(entry);
  }

  for (const [key, analysis] of analyses) {
    const entry = submitted.get(key);
    if (entry) visit(analysis, [], entry);
  }
  return { order, problems, numberOf: (name) => analysisNamed(name, all)?.number };
}

import { keyOf, type Revision } from '../documents/document';
import type { Project } from '../record/project';

interface Linkable {
  number: string;
  fileName: string;
}

export const analysesOf = (project: Project): (Linkable & { latest: Revision })[] =>
  [...project.documents.values()]
    .filter(({ kind }) => kind === 'analysis')
    .flatMap(({ number, revisions }) =>
      revisions.slice(-1).map((latest) => ({ number, fileName: latest.file.name, latest })),
    );

/** A link names an analysis by its number, or by its file, so that inputs which link on the command line do so here too. */
export function analysisNamed<T extends Linkable>(name: string, analyses: readonly T[]): T | undefined {
  const byNumber = analyses.find(({ number }) => keyOf(number) === keyOf(name));
  const byFile = analyses.filter(({ fileName }) => fileName === name.split(/[\\/]/).at(-1));
  return byNumber ?? (byFile.length === 1 ? byFile[0] : undefined);
}

export const unknownLink = (name: string): string =>
  `it takes figures from "${name}", which is not the number or the file of exactly one analysis in this project`;

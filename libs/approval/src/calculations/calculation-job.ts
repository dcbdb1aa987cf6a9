import type { CalculationJob, Calculator } from '@hullmark/calculator';
import type { FileStore } from '@hullmark/file-store';
import { invalid } from '@hullmark/refusal';
import { nameOf } from '../documents/document';
import type { StoredFile } from '../files/stored-file';
import type { Project } from '../record/project';
import type { Calculation } from './calculation';
import { analysesOf, analysisNamed, unknownLink } from './links';

interface AnalysisFiles {
  file: StoredFile;
  attachments: StoredFile[];
}

/** `sources` has the run that each of the input's links stands for, by the name that the input uses. */
export async function calculationJob(
  files: FileStore,
  analysis: AnalysisFiles,
  sources: (readonly [name: string, source: Calculation])[] = [],
): Promise<CalculationJob> {
  const locate = async ({ name, sha256 }: Pick<StoredFile, 'name' | 'sha256'>) => ({
    name,
    path: await files.localPath(sha256),
  });
  const sheets = sources.map(([name, { sheet, revision }]) => {
    if (!sheet)
      throw invalid('linked-sheet-missing', `It takes figures from ${nameOf(revision)}, which has no sheet.`);
    return { name, sha256: sheet.file.sha256 };
  });
  return {
    file: await locate(analysis.file),
    attachments: await Promise.all(analysis.attachments.map(locate)),
    sheets: await Promise.all(sheets.map(locate)),
  };
}

/** The job for an input that is not on the record, with its links led to the project's latest sheets. */
export async function linkedJob(
  files: FileStore,
  calculator: Pick<Calculator, 'inspect'>,
  project: Project,
  analysis: AnalysisFiles,
): Promise<CalculationJob> {
  const { links } = await calculator.inspect(await calculationJob(files, analysis));
  const sources = links.map((name) => {
    const source = analysisNamed(name, analysesOf(project))?.latest.calculations.at(-1);
    if (!source) throw invalid('linked-analysis-unknown', `${analysis.file.name}: ${unknownLink(name)}.`);
    return [name, source] as const;
  });
  return calculationJob(files, analysis, sources);
}

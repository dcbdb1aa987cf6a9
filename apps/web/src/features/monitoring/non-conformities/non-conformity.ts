import { inUnit } from '@hullmark/survey';
import type { Schema } from '../../../api/types';
import { type Project, projectPath } from '../../projects/project';

export type NonConformity = Schema<'NonConformityView'>;

export const nonConformitiesPath = (project: Project, ...parts: string[]): string =>
  projectPath(project, 'monitoring', 'non-conformities', ...parts);

export const kindNames: Record<NonConformity['cause']['kind'], string> = {
  tolerance: 'Tolerance',
  ndt: 'NDT',
  fatigue: 'As-built fatigue',
};

export function describeRange(
  { cause: { measure } }: NonConformity,
  range?: Schema<'ConcededRangeView'>,
): string | undefined {
  if (!range || !measure) return undefined;
  return (range.least < range.greatest ? `${range.least} to ` : '') + inUnit(measure, range.greatest);
}

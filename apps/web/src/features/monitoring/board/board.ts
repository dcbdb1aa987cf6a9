import type { Schema } from '../../../api/types';
import { type Project, projectPath } from '../../projects/project';

export type Place = Schema<'PlaceView'>;
export type Progress = Schema<'ConstructionProgress'>;

/** Stands in the address for the tank or block of places to which the plan gives none. */
export const NONE = '(none)';

export function boardPath(
  project: Project,
  hull: string,
  filters: Record<string, string | undefined> = {},
): string {
  const query = new URLSearchParams(
    Object.entries(filters).flatMap(([name, value]) => (value ? [[name, value]] : [])),
  );
  return (
    projectPath(project, 'monitoring', 'board', encodeURIComponent(hull)) +
    (query.size > 0 ? `?${String(query)}` : '')
  );
}

export const statementsPath = (project: Project, hull: string): string =>
  `${projectPath(project, 'monitoring', 'statement')}?hull=${encodeURIComponent(hull)}`;

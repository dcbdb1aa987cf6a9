import { createContext, use } from 'react';
import type { Schema } from '../../api/types';

export type Project = Schema<'ProjectView'>;

export const ProjectContext = createContext<Project | undefined>(undefined);

/** The project whose pages these are. */
export function useProject(): Project {
  const project = use(ProjectContext);
  if (!project) throw new Error('useProject is for pages inside a project.');
  return project;
}

/** The address of a page in a project, as `projectPath(project, 'documents', document.id)`. */
export const projectPath = ({ id }: { id: string }, ...parts: string[]): string =>
  ['/projects', id, ...parts].join('/');

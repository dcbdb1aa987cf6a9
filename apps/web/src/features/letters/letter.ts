import type { Schema } from '../../api/types';
import type { Project } from '../projects/project';

export type Letter = Schema<'LetterView'>;

export const letterPdfUrl = (project: Project, { id }: Letter): string =>
  `/api/v1/projects/${project.id}/letters/${id}/pdf`;

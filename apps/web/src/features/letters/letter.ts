import type { Schema } from '../../api/types';
import type { Project } from '../projects/project';

export type Letter = Schema<'LetterView'>;

export const letterPdfUrl = (project: Project, { id }: Letter): string =>
  `/api/v1/projects/${project.id}/letters/${id}/pdf`;

/** A rendering that is parked records no event, so no live update tells of it. */
export const pollWhileRendering = (letters: readonly Letter[] = []): number | false =>
  letters.some(({ rendering }) => rendering === 'pending') && 5000;

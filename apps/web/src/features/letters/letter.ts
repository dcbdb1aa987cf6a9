import type { Schema } from '../../api/types';
import type { Project } from '../projects/project';

export type Letter = Schema<'LetterView'>;

export const letterPdfUrl = (project: Project, { id }: Letter): string =>
  `/api/v1/projects/${project.id}/letters/${id}/pdf`;

/** A rendering that is parked records no event, so no live update tells of it. */
export const pollWhileRendering = (all: readonly Pick<Letter, 'rendering'>[] = []): number | false =>
  all.some(({ rendering }) => rendering === 'pending') && 5000;

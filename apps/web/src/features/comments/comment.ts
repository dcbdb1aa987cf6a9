import type { Schema } from '../../api/types';
import type { Role } from '../../session/roles';

export type Comment = Schema<'CommentView'>;

export const commentKindNames: Record<Comment['kind'], string> = {
  design: 'Design',
  survey: 'Survey',
  note: 'Note',
};

export const statusNames: Record<Comment['status'], string> = {
  draft: 'Draft',
  open: 'Open',
  answered: 'Answered',
  closed: 'Closed',
};

export const closingRole: Record<Comment['kind'], Role> = {
  design: 'reviewer',
  survey: 'surveyor',
  note: 'reviewer',
};

export const commentName = ({ number }: Comment): string =>
  number === undefined ? 'Draft comment' : `Comment ${number}`;

/** Where on its revision a comment points, in words. */
export function placeOf({ anchor }: Comment): string | undefined {
  if (anchor?.page) return `page ${anchor.page.number}`;
  return anchor?.sheet?.row ?? anchor?.sheet?.criterionId;
}

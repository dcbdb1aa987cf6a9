import type { Person, Role } from '@hullmark/identity';

/** Each sees all that the next one does. */
export const audiences = ['society', 'yard', 'observer'] as const;
export type Audience = (typeof audiences)[number];

export const societyRoles = ['reviewer', 'approver', 'surveyor'] as const satisfies Role[];
export const workingRoles = [...societyRoles, 'yard'] as const satisfies Role[];
export const memberRoles = [...workingRoles, 'observer'] as const satisfies Role[];

export function audienceOf({ roles }: Pick<Person, 'roles'>): Audience {
  if (societyRoles.some((role) => roles.includes(role))) return 'society';
  return roles.includes('yard') ? 'yard' : 'observer';
}

/** Whether `reader` may see what is meant for `widest`. */
export const sees = (reader: Audience, widest: Audience): boolean =>
  audiences.indexOf(reader) <= audiences.indexOf(widest);

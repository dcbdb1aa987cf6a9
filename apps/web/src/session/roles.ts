import type { Schema } from '../api/types';

export type Role = Schema<'PersonView'>['roles'][number];

export const roleNames: Record<Role, string> = {
  yard: 'Yard',
  reviewer: 'Reviewer',
  approver: 'Approver',
  surveyor: 'Surveyor',
  observer: 'Observer',
  admin: 'Admin',
};

export const societyRoles = ['reviewer', 'approver', 'surveyor'] as const satisfies Role[];
export const workingRoles = [...societyRoles, 'yard'] as const satisfies Role[];
export const memberRoles = [...workingRoles, 'observer'] as const satisfies Role[];

export const listRoles = (roles: readonly Role[]): string => roles.map((role) => roleNames[role]).join(', ');

import type { Section } from '../components/sections';
import { memberRoles, workingRoles } from '../session/roles';

/** The parts of the app behind the sign-in. Those with a label are in the header. */
export const appSections: Section[] = [
  { path: 'inbox', label: 'Inbox', roles: workingRoles, load: () => import('../features/inbox/routes') },
  { path: 'projects', label: 'Projects', load: () => import('../features/projects/routes') },
  {
    path: 'admin',
    label: 'Administration',
    roles: ['admin'],
    load: () => import('../features/admin/routes'),
  },
  { path: 'notifications', roles: memberRoles, load: () => import('../features/notifications/routes') },
  { path: 'account', load: () => import('../features/account/routes') },
];

/** The survey pages have a frame of their own, outside the sign-in. */
export const surveyLink: Omit<Section, 'load'> = { path: 'survey', label: 'Survey', roles: ['surveyor'] };

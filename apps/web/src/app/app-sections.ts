import type { Section } from '../components/sections';

/** The parts of the app behind the sign-in. Those with a label are in the header. */
export const appSections: Section[] = [
  { path: 'projects', label: 'Projects', load: () => import('../features/projects/routes') },
  {
    path: 'admin',
    label: 'Administration',
    roles: ['admin'],
    load: () => import('../features/admin/routes'),
  },
  { path: 'account', load: () => import('../features/account/routes') },
];

import type { Section } from '../../components/sections';

// prettier-ignore
export const monitoringTabs: Section[] = [
  { path: 'board', label: 'Progress', load: () => import('./board/routes') },
  { path: 'plan', label: 'Plan', load: () => import('./plan/routes') },
  { path: 'inspections', label: 'Inspections', load: () => import('./inspections/routes') },
  { path: 'ndt', label: 'NDT', load: () => import('./ndt/routes') },
  { path: 'non-conformities', label: 'Non-conformities', load: () => import('./non-conformities/routes') },
  { path: 'as-built', label: 'As-built fatigue', load: () => import('./as-built/routes') },
  { path: 'statement', label: 'Statement', load: () => import('./statements/routes') },
];

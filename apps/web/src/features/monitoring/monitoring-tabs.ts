import type { Section } from '../../components/sections';

/** In the order shown: board, plan, inspections, NDT, non-conformities, statement. The section opens on the first. */
// prettier-ignore
export const monitoringTabs: Section[] = [
  { path: 'board', label: 'Progress', load: () => import('./board/routes') },
  { path: 'statement', label: 'Statement', load: () => import('./statements/routes') },
];

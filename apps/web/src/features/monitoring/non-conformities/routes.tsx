import type { RouteObject } from 'react-router';
import { NonConformitiesPage } from './non-conformities-page';
import { NonConformityPage } from './non-conformity-page';

export const routes: RouteObject[] = [
  { index: true, element: <NonConformitiesPage /> },
  { path: ':nonConformityId', element: <NonConformityPage /> },
];

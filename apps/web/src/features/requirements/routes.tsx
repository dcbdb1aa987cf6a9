import type { RouteObject } from 'react-router';
import { RequirementPage } from './requirement-page';
import { RequirementsPage } from './requirements-page';

export const routes: RouteObject[] = [
  { index: true, element: <RequirementsPage /> },
  { path: ':requirementId', element: <RequirementPage /> },
];

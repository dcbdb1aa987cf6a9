import type { RouteObject } from 'react-router';
import { InspectionPage } from './inspection-page';
import { InspectionsPage } from './inspections-page';
import { RequestsPage } from './requests-page';

export const routes: RouteObject[] = [
  { index: true, element: <InspectionsPage /> },
  { path: 'requests', element: <RequestsPage /> },
  { path: ':inspectionId', element: <InspectionPage /> },
];

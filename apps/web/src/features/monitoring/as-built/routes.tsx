import type { RouteObject } from 'react-router';
import { AssessmentPage } from './assessment-page';
import { AssessmentsPage } from './assessments-page';

export const routes: RouteObject[] = [
  { index: true, element: <AssessmentsPage /> },
  { path: ':assessmentId', element: <AssessmentPage /> },
];

import type { RouteObject } from 'react-router';
import { ChangeLocationPage, NewLocationPage } from './location-editor';
import { ApprovedLocationPage, ListedLocationPage } from './location-page';
import { PlanPage } from './plan-page';
import { SubmitPlanPage } from './submit-plan-page';

export const routes: RouteObject[] = [
  { index: true, Component: PlanPage },
  { path: 'new', Component: NewLocationPage },
  { path: 'submit', Component: SubmitPlanPage },
  { path: 'list/:locationId', Component: ListedLocationPage },
  { path: 'list/:locationId/change', Component: ChangeLocationPage },
  { path: 'approved/:locationId', Component: ApprovedLocationPage },
];

import type { RouteObject } from 'react-router';
import { TimelinePage } from './timeline-page';

export const routes: RouteObject[] = [{ index: true, element: <TimelinePage /> }];

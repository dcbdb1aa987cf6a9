import type { RouteObject } from 'react-router';
import { NotificationsPage } from './notifications-page';

export const routes: RouteObject[] = [{ index: true, element: <NotificationsPage /> }];

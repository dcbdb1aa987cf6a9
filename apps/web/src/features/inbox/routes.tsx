import type { RouteObject } from 'react-router';
import { InboxPage } from './inbox-page';

export const routes: RouteObject[] = [{ index: true, element: <InboxPage /> }];

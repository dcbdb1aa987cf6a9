import type { RouteObject } from 'react-router';
import { AccountPage } from './account-page';

export const routes: RouteObject[] = [{ index: true, element: <AccountPage /> }];

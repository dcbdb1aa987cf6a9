import type { RouteObject } from 'react-router';
import { StatementsPage } from './statements-page';

export const routes: RouteObject[] = [{ index: true, element: <StatementsPage /> }];

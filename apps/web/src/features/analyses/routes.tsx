import type { RouteObject } from 'react-router';
import { PreCheckPage } from './pre-check-page';

export const routes: RouteObject[] = [{ index: true, element: <PreCheckPage /> }];

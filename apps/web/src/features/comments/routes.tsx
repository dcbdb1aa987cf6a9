import type { RouteObject } from 'react-router';
import { CommentsPage } from './comments-page';

export const routes: RouteObject[] = [{ index: true, element: <CommentsPage /> }];

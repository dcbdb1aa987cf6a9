import type { RouteObject } from 'react-router';
import { BoardPage } from './board-page';
import { HullPage } from './hull-page';

export const routes: RouteObject[] = [
  { index: true, element: <BoardPage /> },
  { path: ':hull', element: <HullPage /> },
];

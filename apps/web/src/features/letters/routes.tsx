import type { RouteObject } from 'react-router';
import { LetterPage } from './letter-page';
import { LettersPage } from './letters-page';

export const routes: RouteObject[] = [
  { index: true, element: <LettersPage /> },
  { path: ':letterId', element: <LetterPage /> },
];

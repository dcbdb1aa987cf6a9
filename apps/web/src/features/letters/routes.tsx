import type { RouteObject } from 'react-router';
import { RequireRole } from '../../components/sections';
import { LetterPage } from './letter-page';
import { LettersPage } from './letters-page';
import { NewLetterPage } from './new-letter-page';

export const routes: RouteObject[] = [
  { index: true, element: <LettersPage /> },
  {
    path: 'new',
    element: (
      <RequireRole roles={['approver']}>
        <NewLetterPage />
      </RequireRole>
    ),
  },
  { path: ':letterId', element: <LetterPage /> },
];

import type { RouteObject } from 'react-router';
import { RequireRole } from '../../components/sections';
import { SubmitPage } from './submit-page';
import { TransmittalsPage } from './transmittals-page';

export const routes: RouteObject[] = [
  { index: true, element: <TransmittalsPage /> },
  {
    path: 'new',
    element: (
      <RequireRole roles={['yard']}>
        <SubmitPage />
      </RequireRole>
    ),
  },
];

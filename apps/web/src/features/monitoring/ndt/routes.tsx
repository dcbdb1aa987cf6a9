import { Outlet, type RouteObject } from 'react-router';
import { RequireRole } from '../../../components/sections';
import { ImportPage } from './import-page';
import { LimitsPage } from './limits-page';
import { reportingRoles } from './ndt';
import { NdtPage } from './ndt-page';
import { CorrectRecordPage, NewRecordPage } from './record-form';
import { RecordPage } from './record-page';

export const routes: RouteObject[] = [
  { index: true, Component: NdtPage },
  { path: 'limits', Component: LimitsPage },
  { path: 'records/:recordId', Component: RecordPage },
  {
    element: (
      <RequireRole roles={reportingRoles}>
        <Outlet />
      </RequireRole>
    ),
    children: [
      { path: 'new', Component: NewRecordPage },
      { path: 'import', Component: ImportPage },
      { path: 'records/:recordId/correct', Component: CorrectRecordPage },
    ],
  },
];

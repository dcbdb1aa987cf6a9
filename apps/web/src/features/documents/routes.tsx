import type { RouteObject } from 'react-router';
import { DocumentPage } from './document-page';
import { RegisterPage } from './register-page';

export const routes: RouteObject[] = [
  { index: true, element: <RegisterPage /> },
  { path: ':documentId', element: <DocumentPage /> },
];

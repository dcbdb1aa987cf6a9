import type { RouteObject } from 'react-router';
import { VerificationPage } from './verification-page';

export const routes: RouteObject[] = [{ path: ':code', element: <VerificationPage /> }];

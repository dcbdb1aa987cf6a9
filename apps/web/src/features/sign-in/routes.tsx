import type { RouteObject } from 'react-router';
import { SignInPage } from './sign-in-page';

export const routes: RouteObject[] = [{ index: true, element: <SignInPage /> }];

import { createBrowserRouter, Outlet, ScrollRestoration } from 'react-router';
import { CrashPage, NotFoundPage } from '../components/dead-ends';
import { sectionRoutes } from '../components/sections';
import { Home } from '../features/inbox/home';
import { SignedIn } from '../session/signed-in';
import { appSections } from './app-sections';
import { Shell } from './shell';

export const router = createBrowserRouter([
  {
    element: (
      <>
        <Outlet />
        <ScrollRestoration
          getKey={({ pathname, search }) => (pathname.startsWith('/survey/') ? pathname + search : pathname)}
        />
      </>
    ),
    errorElement: <CrashPage />,
    children: [
      // Open to anyone.
      ...sectionRoutes([
        { path: 'sign-in', load: () => import('../features/sign-in/routes') },
        { path: 'verify', load: () => import('../features/verification/routes') },
        // It keeps its own memory of who is signed in, so that it can start without a signal.
        { path: 'survey', load: () => import('../features/survey/routes') },
      ]),
      {
        element: (
          <SignedIn>
            <Shell />
          </SignedIn>
        ),
        children: [
          {
            errorElement: <CrashPage />,
            children: [
              { index: true, element: <Home /> },
              ...sectionRoutes(appSections),
              { path: '*', element: <NotFoundPage /> },
            ],
          },
        ],
      },
    ],
  },
]);

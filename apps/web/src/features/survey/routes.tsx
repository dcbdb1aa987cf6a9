import type { RouteObject } from 'react-router';
import { EntryPage, MendPage } from './entry/entry-page';
import { Frame } from './frame';
import { CommentsTab } from './pages/comments-tab';
import { HullPage } from './pages/hull-page';
import { NonConformitiesTab } from './pages/non-conformities-tab';
import { NotOnPhone } from './pages/not-on-phone';
import { PlacePage } from './pages/place-page';
import { PlacesTab } from './pages/places-tab';
import { QueuePage } from './pages/queue-page';
import { StartPage } from './pages/start-page';

// Nothing below may be imported lazily: the service worker keeps only what this file imports outright.
export const routes: RouteObject[] = [
  {
    element: <Frame />,
    children: [
      { index: true, element: <StartPage /> },
      { path: 'queue', element: <QueuePage /> },
      { path: 'queue/:id', element: <MendPage /> },
      { path: 'place', element: <PlacePage /> },
      { path: 'entry', element: <EntryPage /> },
      {
        path: ':projectId/:hull',
        element: <HullPage />,
        children: [
          { index: true, element: <PlacesTab /> },
          { path: 'non-conformities', element: <NonConformitiesTab /> },
          { path: 'comments', element: <CommentsTab /> },
        ],
      },
      { path: '*', element: <NotOnPhone /> },
    ],
  },
];

import { Text } from '@mantine/core';
import {
  IconBuildingFactory2,
  IconChecks,
  IconMailPause,
  IconSignature,
  IconUsers,
} from '@tabler/icons-react';
import { Navigate, type RouteObject } from 'react-router';
import { SideLayout } from '../../components/side-layout';
import { ConfirmedFiguresPage } from './confirmed-figures-page';
import { OrganisationsPage } from './organisations-page';
import { ParkedMessagesPage } from './parked-messages-page';
import { PeoplePage } from './people-page';
import { SettingsPage } from './settings-page';

const pages = [
  { path: 'people', label: 'People', icon: IconUsers, element: <PeoplePage /> },
  {
    path: 'organisations',
    label: 'Organisations',
    icon: IconBuildingFactory2,
    element: <OrganisationsPage />,
  },
  { path: 'settings', label: 'Letterhead and policy', icon: IconSignature, element: <SettingsPage /> },
  {
    path: 'confirmed-figures',
    label: 'Confirmed figures',
    icon: IconChecks,
    element: <ConfirmedFiguresPage />,
  },
  { path: 'parked-messages', label: 'Parked messages', icon: IconMailPause, element: <ParkedMessagesPage /> },
];

export const routes: RouteObject[] = [
  { index: true, element: <Navigate replace to="/admin/people" /> },
  {
    element: (
      <SideLayout
        label="Administration"
        heading={<Text fw={600}>Administration</Text>}
        base="/admin"
        links={pages}
      />
    ),
    children: pages.map(({ path, element }) => ({ path, element })),
  },
];

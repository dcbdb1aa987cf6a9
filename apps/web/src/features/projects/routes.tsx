import type { RouteObject } from 'react-router';
import { NotFoundPage } from '../../components/dead-ends';
import { RequireRole, sectionRoutes } from '../../components/sections';
import { NewProjectPage } from './new-project-page';
import { OverviewPage } from './overview-page';
import { ProjectLayout } from './project-layout';
import { projectSections } from './project-sections';
import { ProjectsPage } from './projects-page';

export const routes: RouteObject[] = [
  { index: true, element: <ProjectsPage /> },
  {
    path: 'new',
    element: (
      <RequireRole roles={['admin']}>
        <NewProjectPage />
      </RequireRole>
    ),
  },
  {
    path: ':projectId',
    element: <ProjectLayout />,
    children: [
      { index: true, element: <OverviewPage /> },
      ...sectionRoutes(projectSections),
      { path: '*', element: <NotFoundPage /> },
    ],
  },
];

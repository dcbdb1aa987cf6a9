import { Navigate, NavLink, Outlet, type RouteObject } from 'react-router';
import { NotFoundPage } from '../../components/dead-ends';
import { sectionRoutes, useOpenSections } from '../../components/sections';
import { useSession } from '../../session/session';
import { projectPath, useProject } from '../projects/project';
import { monitoringTabs } from './monitoring-tabs';
import classes from './tabs.module.css';

function MonitoringLayout() {
  const { hasRole } = useSession();
  const project = useProject();
  return (
    <>
      <nav aria-label="Monitoring" className={classes.tabs}>
        {useOpenSections(monitoringTabs).map(({ path, label }) => (
          <NavLink key={path} to={projectPath(project, 'monitoring', path)}>
            {label}
          </NavLink>
        ))}
        {hasRole('surveyor') && <NavLink to="/survey">Survey on a phone</NavLink>}
      </nav>
      <Outlet />
    </>
  );
}

function FirstTab() {
  const project = useProject();
  const [first] = useOpenSections(monitoringTabs);
  return first ? <Navigate to={projectPath(project, 'monitoring', first.path)} replace /> : <NotFoundPage />;
}

export const routes: RouteObject[] = [
  {
    element: <MonitoringLayout />,
    children: [{ index: true, element: <FirstTab /> }, ...sectionRoutes(monitoringTabs)],
  },
];

import { Navigate, NavLink, Outlet, type RouteObject } from 'react-router';
import { sectionRoutes } from '../../components/sections';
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
        {monitoringTabs.map(({ path, label }) => (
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

const FirstTab = () => <Navigate to={projectPath(useProject(), 'monitoring', 'board')} replace />;

export const routes: RouteObject[] = [
  {
    element: <MonitoringLayout />,
    children: [{ index: true, element: <FirstTab /> }, ...sectionRoutes(monitoringTabs)],
  },
];

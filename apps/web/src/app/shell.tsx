import { Box } from '@mantine/core';
import { useDebouncedValue } from '@mantine/hooks';
import { Link, NavLink, Outlet } from 'react-router';
import { useLiveUpdates } from '../api/live-updates';
import { CONTENT_ID } from '../components/page-body';
import { useOpenSections } from '../components/sections';
import { Bell } from '../features/notifications/bell';
import { appSections, surveyLink } from './app-sections';
import classes from './shell.module.css';
import { UserMenu } from './user-menu';

/** Longer than one attempt to reconnect, so that a blip shows nothing. */
const PATIENCE_MS = 5000;

export function Shell() {
  const connected = useLiveUpdates();
  const [lately] = useDebouncedValue(connected, PATIENCE_MS);
  const links = useOpenSections([...appSections, surveyLink]);
  return (
    <>
      <a className={classes.skip} href={`#${CONTENT_ID}`}>
        Skip to content
      </a>
      <header className={classes.header}>
        <Link to="/" className={classes.brand} aria-label="Hullmark">
          <img src="/mark.svg" alt="" width={28} height={28} />
          <Box component="span" visibleFrom="xs">
            Hullmark
          </Box>
        </Link>
        <nav aria-label="Main" className={classes.navigation}>
          {links.map(({ path, label }) => (
            <NavLink key={path} to={`/${path}`} className={classes.link}>
              {label}
            </NavLink>
          ))}
        </nav>
        <Bell className={classes.link} />
        <UserMenu />
      </header>
      <div role="status">
        {!connected && !lately && (
          <div className={classes.offline}>No connection to the server. This page may be out of date.</div>
        )}
      </div>
      <Outlet />
    </>
  );
}

import { type ReactNode, useEffect, useRef } from 'react';
import { NavLink, Outlet, useLocation } from 'react-router';
import { PageBody } from './page-body';
import { type Section, useOpenSections } from './sections';
import classes from './side-layout.module.css';

interface Props {
  /** Names the navigation for a screen reader. */
  label: string;
  heading: ReactNode;
  /** The address that the links' paths are under. */
  base: string;
  links: readonly Omit<Section, 'load'>[];
}

/** Navigation beside the page, or above it on a narrow screen. */
export function SideLayout({ label, heading, base, links }: Props) {
  const open = useOpenSections(links);
  const strip = useRef<HTMLDivElement>(null);
  const { pathname } = useLocation();
  // Not scrollIntoView, which would also move where the first Tab lands.
  useEffect(() => {
    const current = strip.current?.querySelector<HTMLElement>('[aria-current]');
    if (current) strip.current?.scrollTo({ left: current.offsetLeft - current.offsetWidth });
  }, [pathname]);

  return (
    <div className={classes.layout}>
      <nav aria-label={label} className={classes.side}>
        <div className={classes.pinned}>
          <div className={classes.heading}>{heading}</div>
          <div className={classes.links} ref={strip}>
            {open.map(({ path, label, icon: Icon }) => (
              <NavLink key={path} to={path ? `${base}/${path}` : base} end={!path} className={classes.link}>
                {Icon && <Icon size={18} stroke={1.6} aria-hidden />}
                {label}
              </NavLink>
            ))}
          </div>
        </div>
      </nav>
      <PageBody>
        <Outlet />
      </PageBody>
    </div>
  );
}

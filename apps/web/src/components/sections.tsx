import type { Icon } from '@tabler/icons-react';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { type RouteObject, useRoutes } from 'react-router';
import type { Role } from '../session/roles';
import { useSession } from '../session/session';
import { ForbiddenPage, NotFoundPage } from './dead-ends';
import { Loading } from './query-boundary';

/** A feature's place in the app: its address, its link, and the code that is fetched on the first visit. */
export interface Section {
  path: string;
  /** Without one, the section has no link in the navigation. */
  label?: string;
  icon?: Icon;
  /** Everyone, unless given. */
  roles?: readonly Role[];
  /** Who has the link, where the others reach its pages another way. */
  linkedFor?: readonly Role[];
  load: () => Promise<{ routes: RouteObject[] }>;
}

export function RequireRole({ roles, children }: { roles: readonly Role[]; children: ReactNode }) {
  return useSession().hasRole(...roles) ? children : <ForbiddenPage roles={roles} />;
}

const Routed = ({ routes }: { routes: RouteObject[] }) =>
  useRoutes([...routes, { path: '*', element: <NotFoundPage /> }]);

/** Without Suspense, which holds each fallback for 300 ms however soon the code arrives. */
function SectionPages({ path, load }: Section) {
  const { data } = useQuery({
    queryKey: ['section', path],
    queryFn: load,
    staleTime: 'static',
    gcTime: Infinity,
    structuralSharing: false,
    throwOnError: true,
  });
  return data ? <Routed routes={data.routes} /> : <Loading />;
}

function sectionRoute(section: Section): RouteObject {
  const { path, roles } = section;
  // The code for the address that was opened need not wait for the sign-in and the project. A failure shows when it is needed.
  if (window.location.pathname.split('/').includes(path)) section.load().catch(() => undefined);
  const pages = <SectionPages key={path} {...section} />;
  return { path: `${path}/*`, element: roles ? <RequireRole roles={roles}>{pages}</RequireRole> : pages };
}

export const sectionRoutes = (sections: readonly Section[]): RouteObject[] => sections.map(sectionRoute);

/** The sections that this person has a link to. */
export function useOpenSections<Link extends Omit<Section, 'load'>>(sections: readonly Link[]): Link[] {
  const { hasRole } = useSession();
  return sections.filter(
    ({ label, roles, linkedFor = roles }) => label && (!linkedFor || hasRole(...linkedFor)),
  );
}
